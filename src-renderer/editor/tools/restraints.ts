import { sameValues, setHold, setRestraint, toggleRestraintAt, type Edit } from '../../../src-core/editing';
import {
  describeRestraint,
  HOLD_LABELS,
  HOLD_MEANINGS,
  pointBeside,
  restraintPositions,
  type EdgeRestraint,
  type Model,
  type ModelNode,
} from '../../../src-core/model';
import { applyEdit } from '../../state/store';
import { memberNear, nodeNear, segmentsOf, type MemberHit } from '../view';
import { editEach } from './each';
import { RestraintIcon } from './icons';
import { describePlace } from './joints';
import { useOptions } from './options';
import { roundTo } from './snap';
import type { Aim, Offer, Tool } from './types';

/** px. */
const REACH = 26;
const MOST_MARKS = 200;

function wholeEdge(): EdgeRestraint {
  const { restraint, spacing } = useOptions.getState();
  return restraint === 'continuous' ? 'continuous' : { spacing };
}

function offerAt(model: Model, node: ModelNode): Offer {
  const { hold } = useOptions.getState();
  const next = node.lateral === hold ? undefined : hold;
  return {
    text: next ? `${HOLD_LABELS[hold]} at ${node.id}: ${HOLD_MEANINGS[hold]}` : `Leave the hold of ${node.id} unstated`,
    marks: [node],
    run: () => applyEdit('change holds', setHold(model, [node.id], next)),
  };
}

function offerOn({ model, view }: Aim, hit: MemberHit): Omit<Offer, 'run'> & { edit: () => Edit } {
  const { segment, edge } = hit;
  const { member, length, line } = segment;
  const kind = useOptions.getState().restraint;
  const old = member.restraints?.[edge];
  const beside = (x: number) => pointBeside(line, x, (edge === 'top' ? 12 : -12) / view.scale);
  if (kind === 'single') {
    const there = restraintPositions(old, length).find((x) => Math.abs(x - hit.x) * view.scale < 6);
    const x = there ?? Math.min(roundTo(hit.x, view.scale > 400 ? 0.01 : 0.1), length);
    const text = `${there === undefined ? 'Hold' : 'Release'} the ${edge} edge ${describePlace({ ...hit, x })}`;
    return { text, marks: [beside(x)], edit: () => toggleRestraintAt(model, member.id, edge, x, 1e-6) };
  }
  const next = sameValues(old, wholeEdge()) ? undefined : wholeEdge();
  const spacing = Math.max(kind === 'spaced' ? useOptions.getState().spacing : 10 / view.scale, length / MOST_MARKS);
  const text = next ? `Hold the ${edge} edge of ${member.id}, ${describeRestraint(next)}` : `Release the ${edge} edge`;
  const marks = restraintPositions({ spacing }, length).map(beside);
  return { text, marks, edit: () => setRestraint(model, member.id, edge, next) };
}

export const restraintTool: Tool = {
  label: 'Restraint',
  shortcut: 'R',
  icon: RestraintIcon,
  hint: 'Click beside an edge, or on a node.',
  offer(aim) {
    const node = nodeNear(aim.model.nodes, aim.view, aim.at);
    if (node) return offerAt(aim.model, node);
    const hit = memberNear(segmentsOf(aim.model).values(), aim.view, aim.at, REACH);
    if (!hit) return undefined;
    const { edit, ...offer } = offerOn(aim, hit);
    return { ...offer, member: hit.segment.member.id, run: () => applyEdit('change restraints', edit()) };
  },
  // A box around members takes their nodes too, and purlins must not make forks of those.
  onSelection: {
    applies: ({ nodes, members }) =>
      members.length > 0 ? useOptions.getState().restraint !== 'single' : nodes.length > 0,
    edit: (model, { nodes, members }) =>
      members.length > 0
        ? editEach(model, members, (current, id) => setRestraint(current, id, 'top', wholeEdge()))
        : setHold(model, nodes, useOptions.getState().hold),
  },
};
