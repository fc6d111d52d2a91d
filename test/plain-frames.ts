import { readFileSync } from 'node:fs';
import { fromTemplate, parseModel, updateTemplate } from '../src-core';
import { lineLoadOf } from '../src-core/model/area-loads';

/** A template's frame and dead load, as if drawn by hand: no inputs, spacing, snow or wind. */
function plain(kind, inputs) {
  const { template, frameSpacing, ...model } = fromTemplate(kind, { ...inputs, sk: 0, qp: 0 });
  const inLines = ({ loads, ...rest }) => ({ ...rest, loads: loads.map((load) => lineLoadOf(load, { frameSpacing })) });
  return { ...model, loadCases: model.loadCases.map(inLines) };
}

export const portalFrame = (inputs = {}) => plain('portal', inputs);
export const continuousBeam = (inputs = {}) => plain('beam', inputs);

/** The example hall, with some inputs changed. */
export const timberHall = (inputs = {}) =>
  updateTemplate(parseModel(readFileSync('assets/examples/hall.kingpost.json')), inputs).model;

/** The same, left to the Eurocodes: no given combination or buckling lengths. */
export function codeHall() {
  const { analysis, combinations, members, ...hall } = timberHall();
  return { ...hall, members: members.map(({ bucklingLength, ...member }) => member) };
}
