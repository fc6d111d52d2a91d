import { addLoad, addLoadCase, andThen, updateLoad, type Edit } from '../../../src-core/editing';
import type { Load, Model } from '../../../src-core/model';
import { trimmed, withUnit } from '../../../src-core/text';
import { applyEdit, getState } from '../../state/store';
import { activeLoadCase, memberNear, segmentsOf } from '../view';
import { editEach } from './each';
import { LineLoadIcon, PointLoadIcon } from './icons';
import { describePlace } from './joints';
import { LINE_DIRECTIONS, POINT_DIRECTIONS, useOptions } from './options';
import { roundTo, snap } from './snap';
import type { Tool } from './types';

/** All of a load but its size. */
const placeOf = (load: Load): string =>
  JSON.stringify(
    Object.entries(load)
      .map(([key, value]) => (['q', 'force', 'fx', 'fy', 'm'].includes(key) ? key : `${key}=${value}`))
      .sort(),
  );

function twinIndex(model: Model, load: Load): number {
  const loads = model.loadCases.find(({ id }) => id === activeLoadCase({ ...getState(), model }))?.loads ?? [];
  const place = placeOf(load);
  return loads.findIndex((other) => other.type === load.type && placeOf(other) === place);
}

/** A second click in the same place changes the load there, and so never doubles it unseen. */
function putLoad(model: Model, load: Load): Edit {
  const loadCase = activeLoadCase({ ...getState(), model });
  if (loadCase === undefined) return andThen(addLoadCase(model, 'permanent'), (current) => putLoad(current, load));
  const index = twinIndex(model, load);
  return index < 0 ? addLoad(model, loadCase, load) : updateLoad(model, { loadCase, index }, load);
}

function offerLoad(model: Model, load: Load, amount: string, place: string) {
  const text = twinIndex(model, load) < 0 ? `${amount} ${place}` : `Change the load ${place} to ${amount}`;
  return { text, run: () => applyEdit('add load', putLoad(model, load)) };
}

function lineLoad(member: string): Load {
  const { lineDirection, q } = useOptions.getState();
  const { direction, sign } = LINE_DIRECTIONS[lineDirection];
  return { type: 'line', member, direction, q: sign * q + 0 };
}

export const lineLoadTool: Tool = {
  label: 'Line load',
  shortcut: 'L',
  icon: LineLoadIcon,
  hint: 'Click a member.',
  offer({ model, view, at }) {
    const member = memberNear(segmentsOf(model).values(), view, at, 14)?.segment.member.id;
    const amount = withUnit(trimmed(useOptions.getState().q), 'kN/m');
    return member === undefined ? undefined : { ...offerLoad(model, lineLoad(member), amount, `on ${member}`), member };
  },
  onSelection: {
    applies: ({ members }) => members.length > 0,
    edit: (model, { members }) => editEach(model, members.map(lineLoad), putLoad),
  },
};

function pointLoad(place: { node: string } | { member: string; at: number }): Load {
  const { pointDirection, force } = useOptions.getState();
  const { field, sign } = POINT_DIRECTIONS[pointDirection];
  const value = sign * force + 0;
  if ('node' in place) return { type: 'node', node: place.node, [field]: value };
  const [member, at] = [place.member, roundTo(place.at, 1e-6)];
  if (field === 'm') return { type: 'moment', member, m: value, at };
  return { type: 'point', member, direction: field === 'fx' ? 'x' : 'y', force: value, at };
}

export const pointLoadTool: Tool = {
  label: 'Point load',
  shortcut: 'P',
  icon: PointLoadIcon,
  hint: 'Click a node or a member.',
  offer({ model, view, at }) {
    const target = snap(model, view, at);
    const { node, on } = target;
    const { force, pointDirection } = useOptions.getState();
    const amount = withUnit(trimmed(force), POINT_DIRECTIONS[pointDirection].field === 'm' ? 'kNm' : 'kN');
    if (node !== undefined) return { ...offerLoad(model, pointLoad({ node }), amount, `at ${node}`), snap: target };
    if (!on) return undefined;
    const load = pointLoad({ member: on.segment.member.id, at: on.x });
    return { ...offerLoad(model, load, amount, `at ${describePlace(on)}`), snap: target };
  },
  onSelection: {
    applies: ({ nodes, members }) => nodes.length + members.length > 0,
    edit(model, { nodes, members }) {
      const middles = members.map((member) => ({ member, at: (segmentsOf(model).get(member)?.length ?? 0) / 2 }));
      return editEach(model, [...nodes.map((node) => ({ node })), ...middles].map(pointLoad), putLoad);
    },
  },
};
