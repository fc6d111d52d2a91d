import { Scissors } from 'lucide-react';
import {
  andThen,
  ensureNode,
  setMemberEnd,
  setSupport,
  splitMember,
  SUPPORT_KINDS,
  supportKind,
  type Edit,
} from '../../../src-core/editing';
import type { Member, Model } from '../../../src-core/model';
import { trimmed, withUnit } from '../../../src-core/text';
import { applyEdit } from '../../state/store';
import { memberNear, nodeNear, pointAlong, segmentsOf, type MemberHit } from '../view';
import { editEach } from './each';
import { HingeIcon, SupportIcon } from './icons';
import { useOptions } from './options';
import { snap } from './snap';
import type { Tool } from './types';

export const describePlace = ({ segment, x }: MemberHit): string =>
  `${withUnit(trimmed(x), 'm')} along ${segment.member.id}`;

export const supportTool: Tool = {
  label: 'Support',
  shortcut: 'S',
  icon: SupportIcon,
  hint: 'Click a node, or a point on a member. Click again to take it away.',
  offer({ model, view, at, region }) {
    const kind = useOptions.getState().support;
    const target = snap(model, view, at);
    const node = target.node ?? (region?.subject.kind === 'support' ? region.subject.node : undefined);
    if (node !== undefined) {
      const same = model.supports.some((support) => support.node === node && supportKind(support) === kind);
      return {
        text: same ? `Remove the support at ${node}` : `Support at ${node}`,
        marks: model.nodes.filter(({ id }) => id === node),
        run: () => applyEdit('change support', setSupport(model, node, same ? null : SUPPORT_KINDS[kind])),
      };
    }
    if (!target.on) return undefined;
    const run = (): void => {
      const split = ensureNode(model, target.point);
      const supported = andThen(split, (current) => setSupport(current, split.node, SUPPORT_KINDS[kind]));
      applyEdit('add support', supported);
    };
    return { text: `Support ${describePlace(target.on)}`, snap: target, run };
  },
  onSelection: {
    applies: ({ nodes }) => nodes.length > 0,
    edit: (model, { nodes }) =>
      editEach(model, nodes, (current, node) =>
        setSupport(current, node, SUPPORT_KINDS[useOptions.getState().support]),
      ),
  },
};

interface MemberEnd {
  member: Member;
  end: 'start' | 'end';
}

const bothEnds = (member: Member): MemberEnd[] => [
  { member, end: 'start' },
  { member, end: 'end' },
];

const endsAt = (model: Model, nodes: string[], members: string[] = []): MemberEnd[] =>
  model.members
    .flatMap(bothEnds)
    .filter(
      ({ member, end }) => members.includes(member.id) || nodes.includes(end === 'start' ? member.from : member.to),
    );

const allHinged = (ends: MemberEnd[]): boolean => ends.every(({ member, end }) => member.ends?.[end] === 'hinge');

function toggleHinges(model: Model, ends: MemberEnd[]): Edit {
  const release = allHinged(ends) ? 'rigid' : 'hinge';
  return editEach(model, ends, (current, { member, end }) => setMemberEnd(current, member.id, end, release));
}

export const toggleBothEnds = (model: Model, members: string[]): Edit =>
  toggleHinges(model, endsAt(model, [], members));

export const hingeTool: Tool = {
  label: 'Hinge',
  shortcut: 'H',
  icon: HingeIcon,
  hint: 'Click a node for all its members, near a member’s end for that end, or its middle for both.',
  offer({ model, view, at }) {
    const offer = (ends: MemberEnd[], what: string) => ({
      text: allHinged(ends) ? `Make ${what} rigid` : `Hinge ${what}`,
      run: () => applyEdit('change hinges', toggleHinges(model, ends)),
    });
    const node = nodeNear(model.nodes, view, at);
    if (node) return { ...offer(endsAt(model, [node.id]), `every member at ${node.id}`), marks: [node] };
    const hit = memberNear(segmentsOf(model).values(), view, at);
    if (!hit) return undefined;
    const { member, length } = hit.segment;
    const ends = bothEnds(member).filter(({ end }) =>
      end === 'start' ? hit.x < 0.67 * length : hit.x > 0.33 * length,
    );
    const inset = Math.min(8 / view.scale, length / 3);
    const marks = ends.map(({ end }) => pointAlong(hit.segment, end === 'start' ? inset : length - inset));
    const what = ends.length === 2 ? `both ends of ${member.id}` : `this end of ${member.id}`;
    return { ...offer(ends, what), member: member.id, marks };
  },
  onSelection: {
    applies: ({ nodes, members }) => nodes.length + members.length > 0,
    edit: (model, { nodes, members }) => toggleHinges(model, endsAt(model, nodes, members)),
  },
};

export const splitInHalf = (model: Model, members: string[]): Edit =>
  editEach(model, members, (current, id) => splitMember(current, id, (segmentsOf(model).get(id)?.length ?? 0) / 2));

export const splitTool: Tool = {
  label: 'Split',
  shortcut: 'X',
  icon: Scissors,
  hint: 'Click where a member is to be divided. Its loads and restraints stay where they are.',
  offer({ model, view, at }) {
    const target = snap(model, view, at);
    const { on } = target;
    if (!on) return undefined;
    const run = (): void => applyEdit('split member', splitMember(model, on.segment.member.id, on.x));
    return { text: `Split ${describePlace(on)}`, snap: target, run };
  },
  onSelection: {
    applies: ({ members }) => members.length > 0,
    edit: (model, { members }) => splitInHalf(model, members),
  },
};
