import { addLoad, addLoadCase, andThen, startingLoad, updateLoad, type Edit } from '../../../src-core/editing';
import { describeLoad, frameSpacingOf, sensesFor, withPart, type Load, type Model } from '../../../src-core/model';
import { applyEdit, getState } from '../../state/store';
import { activeLoadCase, memberNear, segmentsOf } from '../view';
import { editEach } from './each';
import { LineLoadIcon, PointLoadIcon } from './icons';
import { describePlace } from './joints';
import { useOptions } from './options';
import { roundTo, snap } from './snap';
import type { Tool } from './types';

/** All of a load but its size, which may be per metre or per square metre. */
const placeOf = (load: Load): string =>
  JSON.stringify(
    Object.entries(load.type === 'area' ? { ...load, type: 'line', p: undefined, q: 0 } : load)
      .filter(([, value]) => value !== undefined)
      .map(([key, value]) => (['q', 'force', 'fx', 'fy', 'm'].includes(key) ? key : `${key}=${value}`))
      .sort(),
  );

function twinIndex(model: Model, load: Load): number {
  const loads = model.loadCases.find(({ id }) => id === activeLoadCase({ ...getState(), model }))?.loads ?? [];
  const place = placeOf(load);
  return loads.findIndex((other) => placeOf(other) === place);
}

/** A second click in the same place changes the load there, and so never doubles it unseen. */
function putLoad(model: Model, load: Load): Edit {
  const loadCase = activeLoadCase({ ...getState(), model });
  if (loadCase === undefined) return andThen(addLoadCase(model, 'permanent'), (current) => putLoad(current, load));
  const index = twinIndex(model, load);
  return index < 0 ? addLoad(model, loadCase, load) : updateLoad(model, { loadCase, index }, load);
}

function offerLoad(model: Model, load: Load, place: string) {
  const { size, direction } = describeLoad(load, model);
  const what = `${size} ${direction}`;
  const text = twinIndex(model, load) < 0 ? `${what}, ${place}` : `Change the load ${place} to ${what}`;
  return { text, run: () => applyEdit('add load', putLoad(model, load)) };
}

function lineLoad(member: string): Load {
  const { spread, lineDirection, q, p } = useOptions.getState();
  return withPart(startingLoad(spread, member, 0), spread === 'line' ? q : p, lineDirection);
}

export const lineLoadTool: Tool = {
  label: 'Line load',
  shortcut: 'L',
  icon: LineLoadIcon,
  hint: 'Click a member.',
  offer({ model, view, at }) {
    const member = memberNear(segmentsOf(model).values(), view, at, 14)?.segment.member.id;
    if (member === undefined) return undefined;
    const offer = { ...offerLoad(model, lineLoad(member), `on ${member}`), member };
    const unspaced = useOptions.getState().spread === 'area' && frameSpacingOf(model) === undefined;
    return unspaced ? { ...offer, text: 'Give the frame spacing first, in the bar above' } : offer;
  },
  onSelection: {
    applies: ({ members }) => members.length > 0,
    edit: (model, { members }) => editEach(model, members.map(lineLoad), putLoad),
  },
};

function pointLoad(place: { node: string } | { member: string; at: number }): Load {
  const { pointDirection, force } = useOptions.getState();
  if ('node' in place) return withPart({ type: 'node', node: place.node }, force, pointDirection);
  const type = sensesFor('moment').includes(pointDirection) ? 'moment' : 'point';
  const load = { ...startingLoad(type, place.member, 0), at: roundTo(place.at, 1e-6) };
  return withPart(load, force, pointDirection);
}

export const pointLoadTool: Tool = {
  label: 'Point load',
  shortcut: 'P',
  icon: PointLoadIcon,
  hint: 'Click a node or a member.',
  offer({ model, view, at }) {
    const target = snap(model, view, at);
    const { node, on } = target;
    if (node !== undefined) return { ...offerLoad(model, pointLoad({ node }), `at ${node}`), snap: target };
    if (!on) return undefined;
    const load = pointLoad({ member: on.segment.member.id, at: on.x });
    return { ...offerLoad(model, load, `at ${describePlace(on)}`), snap: target };
  },
  onSelection: {
    applies: ({ nodes, members }) => nodes.length + members.length > 0,
    edit(model, { nodes, members }) {
      const middles = members.map((member) => ({ member, at: (segmentsOf(model).get(member)?.length ?? 0) / 2 }));
      return editEach(model, [...nodes.map((node) => ({ node })), ...middles].map(pointLoad), putLoad);
    },
  },
};
