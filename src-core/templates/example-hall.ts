import { notCovered, onPlan, rounded } from '../actions';
import type { Load, Model } from '../model';
import { trimmed } from '../text';
import type { Frame, Template } from './template';
import { measureTiedFrame, tiedFrame } from './tied-roof';

export type HallInputs = NonNullable<Model['hall']> & { frameSpacing: number };

function frame(inputs: HallInputs): Frame {
  const { span, length, frameSpacing } = inputs;
  if (frameSpacing > length) throw notCovered('The frame spacing is more than the length of the hall.');
  const q = rounded(inputs.windLoad * frameSpacing);
  const wind: Load[] = q === 0 ? [] : [{ type: 'line', member: 'C1', direction: 'x', q }];
  return {
    title: `Timber hall, ${trimmed(span)} × ${trimmed(length)} m`,
    materials: [
      { id: 'Glulam', base: 'GL32c', E0mean: 13700 },
      { id: 'Steel', kind: 'elastic', E: 210000, G: 81000, fd: 355 },
    ],
    sections: [
      { id: 'Rafter', shape: 'rectangle', b: 140, h: 810 },
      { id: 'Column', shape: 'rectangle', b: 140, h: 315 },
      { id: 'Rod', shape: 'circle', d: 50 },
    ],
    ...tiedFrame(inputs, 'Glulam', false, 'Steel'),
    loadCases: [
      { id: 'G', action: 'permanent', loads: onPlan(['R1', 'R2'], inputs.deadLoad * frameSpacing) },
      { id: 'S', action: 'snow', loads: onPlan(['R1', 'R2'], inputs.snowLoad * frameSpacing) },
      { id: 'W', action: 'wind', loads: wind },
    ],
  };
}

/** The hall of Hassan (2021) with the paper's line loads: what a model's `hall` describes. */
export const exampleHall: Template<HallInputs> = {
  label: 'Hall',
  defaults: {
    ...{ span: 18, length: 30, frameSpacing: 6, eavesHeight: 4, pitch: 14, purlinSpacing: 1.2 },
    ...{ deadLoad: 0.6133, snowLoad: 2, windLoad: 0.48 },
  },
  frame,
  measure: measureTiedFrame,
};
