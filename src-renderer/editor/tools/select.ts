import { boxAround, minus, step, toPixel, visiblePart, type Pixel, type Viewport } from '../../../src-core/drawing';
import { nodesOf, translate } from '../../../src-core/editing';
import type { Model, ModelNode } from '../../../src-core/model';
import { withoutRefits } from '../../../src-core/templates';
import {
  beginGesture,
  edit,
  endGesture,
  getState,
  NOTHING_SELECTED,
  notify,
  select,
  type Selection,
} from '../../state/store';
import { memberNear, nodeNear, segmentsOf, traceOf, type Segment } from '../view';
import { snap, type Snap } from './snap';
import type { Aim } from './types';

export interface Picked {
  selection: Selection;
  /** The node that a drag would hold on to. */
  handle?: ModelNode;
}

const only = (part: Partial<Selection>): Selection => ({ ...NOTHING_SELECTED, ...part });

export function pickAt({ model, view, at, region }: Aim): Picked | undefined {
  const subject = region?.subject;
  const pickNode = (node?: ModelNode) => node && { selection: only({ nodes: [node.id] }), handle: node };
  const node = nodeNear(model.nodes, view, at);
  if (node) return pickNode(node);
  const hit = memberNear(segmentsOf(model).values(), view, at);
  if (hit) {
    const { member, from, to, length } = hit.segment;
    return { selection: only({ members: [member.id] }), handle: hit.x < length / 2 ? from : to };
  }
  if (subject?.kind === 'support') return pickNode(model.nodes.find(({ id }) => id === subject.node));
  if (subject?.kind === 'load')
    return { selection: only({ loads: [{ loadCase: subject.loadCase, index: subject.index }] }) };
  return subject && 'member' in subject ? { selection: only({ members: [subject.member] }) } : undefined;
}

const keyOf = (item: unknown): string => JSON.stringify(item);

function merged(a: Selection, b: Selection, toggling: boolean): Selection {
  const merge = <T>(old: T[], given: T[]): T[] => {
    const [before, now] = [new Set(old.map(keyOf)), new Set(given.map(keyOf))];
    return [
      ...old.filter((item) => !toggling || !now.has(keyOf(item))),
      ...given.filter((item) => !before.has(keyOf(item))),
    ];
  };
  return { nodes: merge(a.nodes, b.nodes), members: merge(a.members, b.members), loads: merge(a.loads, b.loads) };
}

export function selectAt(aim: Aim): void {
  const picked = pickAt(aim)?.selection ?? NOTHING_SELECTED;
  select(aim.adding ? merged(getState().selection, picked, true) : picked);
}

/** Leaves a selection alone if the pick is part of it, so that several items can be dragged or acted on. */
export function ensureSelected({ selection: picked }: Picked, adding = false): void {
  const { selection } = getState();
  const both = merged(selection, picked, false);
  if (keyOf(both) !== keyOf(selection)) select(adding ? both : picked);
}

/** Drawn to the right, a box takes what lies within it; to the left, also the members that it touches. */
export function inBox(model: Model, view: Viewport, from: Pixel, to: Pixel): Selection {
  const { left, top, right, bottom } = boxAround([from, to]);
  const size = { width: right - left, height: bottom - top };
  const touches = (a: Pixel, b = a): boolean =>
    visiblePart(size, minus(a, [left, top]), minus(b, [left, top])) !== null;
  const taken = (segment: Segment): boolean => {
    const trace = traceOf(view, segment);
    return to[0] < from[0] ? trace.slice(1).some((at, i) => touches(trace[i], at)) : trace.every((at) => touches(at));
  };
  const members = [...segmentsOf(model).values()].filter(taken);
  const nodes = model.nodes.filter((node) => touches(toPixel(view, node)));
  return only({ nodes: nodes.map(({ id }) => id), members: members.map(({ member }) => member.id) });
}

export function selectBox(start: Aim, to: Pixel): void {
  const boxed = inBox(start.model, start.view, start.at, to);
  select(start.adding ? merged(getState().selection, boxed, false) : boxed);
}

export interface Drag {
  /** Where it has got to, and what to say of that, if not the point's coordinates. */
  move: (aim: Aim) => Snap & { text?: string };
  drop: () => void;
}

/** Each move starts again from the model as it was, so nothing is lost on the way through a shorter member. */
export function startDrag(start: Aim, handle: ModelNode): Drag {
  const { model } = start;
  const { selection } = getState();
  const moving = nodesOf(model, selection);
  const grip = minus(toPixel(start.view, handle), start.at);
  let [dx, dy] = [0, 0];
  let notices: string[] = [];
  beginGesture('move');
  return {
    move({ view, at, free }) {
      const target = snap(model, view, step(at, grip, 1), { moving, also: [handle], free });
      const [x, y] = [target.point.x - handle.x, target.point.y - handle.y];
      if (x === dx && y === dy) return target;
      [dx, dy] = [x, y];
      const moved = x === 0 && y === 0 ? { model, notices: [] } : translate(model, selection, x, y);
      notices = withoutRefits(moved.notices, model);
      edit('move', moved.model);
      return target;
    },
    drop() {
      endGesture();
      if (notices.length > 0) notify(notices.join('\n'));
    },
  };
}
