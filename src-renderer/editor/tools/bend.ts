import { distance, minus, step, toPixel, toWorld, type Viewport } from '../../../src-core/drawing';
import { bendMembers, tangentRises, type Edit } from '../../../src-core/editing';
import { centreLine, placeOn, type Model } from '../../../src-core/model';
import { trimmed, withUnit } from '../../../src-core/text';
import { beginGesture, edit, endGesture, getState, type AppState } from '../../state/store';
import { gridStep, nodeNear, pointAlong, roundStep, segmentsOf, type Segment } from '../view';
import { editEach } from './each';
import type { Drag } from './select';
import { roundTo } from './snap';
import type { Aim } from './types';

/** px. A shorter member has no room for a handle, and is moved by its middle. */
const [SHORTEST, GRIP, SNAP_REACH] = [50, 8, 6];

export const middleOf = (segment: Segment) => pointAlong(segment, segment.length / 2);

/** The member that shows a handle to be curved by: the only one selected. */
export function bendable({ model, selection, tool }: Pick<AppState, 'model' | 'selection' | 'tool'>, view: Viewport) {
  const alone = tool === 'select' && selection.members.length === 1;
  const segment = alone ? segmentsOf(model).get(selection.members[0]) : undefined;
  return segment && segment.length * view.scale >= SHORTEST ? segment : undefined;
}

export function handleAt({ model, view, at, adding }: Aim): Segment | undefined {
  const segment = adding ? undefined : bendable(getState(), view);
  const held = segment && distance(toPixel(view, middleOf(segment)), at) <= GRIP;
  return held && !nodeNear(model.nodes, view, at) ? segment : undefined;
}

/** The rises that mean something. */
function stopsOf(model: Model, { member, line }: Segment): { rise: number; name: string }[] {
  return [
    { rise: 0, name: '' },
    ...tangentRises(model, member).map(({ rise, neighbour }) => ({ rise, name: `, tangent to ${neighbour}` })),
    ...[1, -1].map((side) => ({ rise: (side * line.chord.length) / 2, name: ', a half circle' })),
  ];
}

function describeBend({ member, line }: Segment): string {
  if (line.curvature === 0) return 'Straight';
  const [rise, radius] = [member.rise ?? 0, 1 / line.curvature].map((size) => withUnit(trimmed(Math.abs(size)), 'm'));
  return `Rise ${rise}, radius ${radius}`;
}

/** The arc's middle follows the pointer, and stays at the last rise that is possible. */
export function startBend(start: Aim, segment: Segment): Drag {
  const { model } = start;
  const { member, from, to } = segment;
  const grip = minus(toPixel(start.view, middleOf(segment)), start.at);
  const stops = stopsOf(model, segment);
  let [shown, name] = [segment, ''];
  beginGesture('curve member');
  return {
    move({ view, at, free }) {
      const raw = placeOn(centreLine(from, to), toWorld(view, step(at, grip, 1))).above;
      const gap = ({ rise }: { rise: number }): number => Math.abs(rise - raw) * view.scale;
      const stop = free ? undefined : stops.filter((one) => gap(one) <= SNAP_REACH).sort((a, b) => gap(a) - gap(b))[0];
      const rise = stop?.rise ?? roundTo(raw, free ? 0.001 : Math.max(roundStep(view.scale, 3), 0.001));
      const changed = Math.abs(rise - (shown.member.rise ?? 0)) > 1e-8;
      const bent = changed ? bendMembers(model, new Map([[member.id, rise]])).model : model;
      if (bent !== model) edit('curve member', bent);
      if (bent !== model || !changed)
        [shown, name] = [segmentsOf(getState().model).get(member.id) ?? shown, stop?.name ?? ''];
      return { point: middleOf(shown), kind: stop ? 'midpoint' : 'free', guides: [], text: describeBend(shown) + name };
    },
    drop: endGesture,
  };
}

/** One step of the grid towards the top edge (1) or away from it (−1), or less, to stop at straight or at a tangent. */
export const bendByStep = (model: Model, members: string[], view: Viewport, way: 1 | -1): Edit =>
  editEach(model, members, (current, id) => {
    const segment = segmentsOf(current).get(id);
    if (!segment) return { model: current, notices: [] };
    const [now, pitch] = [way * (segment.member.rise ?? 0) + 1e-6, gridStep(view)];
    const ahead = stopsOf(current, segment)
      .map(({ rise }) => way * rise)
      .filter((rise) => rise > now);
    return bendMembers(current, new Map([[id, way * Math.min((Math.floor(now / pitch) + 1) * pitch, ...ahead)]]));
  });
