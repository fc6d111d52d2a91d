import { decisiveForks } from '../../design';
import { holdsOf } from '../../drawing';
import {
  byId,
  centreLine,
  describeArc,
  describeHold,
  describeRestraint,
  frameSpacingOf,
  HOLD_LABELS,
  HOLD_MEANINGS,
  isTapered,
  LATERAL_HOLDS,
  type Member,
  type Model,
  type ModelNode,
  type Support,
} from '../../model';
import { fixed, significant, trimmed } from '../../text';
import { heading, muted, numeric, paragraph, strong, table, type Block } from '../document';
import { bearingRemarks, floorRemarks } from './floor-remarks';
import type { Subject } from './subject';

const LENGTH_NAMES = {
  inPlane: 'in plane',
  outOfPlane: 'out of plane',
  lateralTorsional: 'lateral-torsional',
  torsional: 'torsional',
};
const LIMIT_NAMES = { instantaneous: 'instantaneous', final: 'final', netFinal: 'net final', sway: 'sway' };

function given<K extends string>(
  names: Record<K, string>,
  values: Partial<Record<NoInfer<K>, number>> = {},
  describe: (name: string, value: string) => string,
): string[] {
  return (Object.keys(names) as K[]).flatMap((key) => {
    const value = values[key];
    return value === undefined ? [] : describe(names[key], trimmed(value));
  });
}

/** What was said of a member beyond its section, ends and edges. */
function memberRemarks(member: Member, tapered: boolean): string[] {
  const { start, end, offsets } = member.restraints ?? {};
  const sideways = (which: string, held?: 'fork' | 'free'): string | undefined =>
    held && `${which} ${held === 'fork' ? 'held sideways and against twist' : 'free sideways'}`;
  return [
    member.tensionOnly && 'tension only',
    tapered && `sawn edge at the ${member.sawnEdge ?? 'top'}`,
    sideways('start', start),
    sideways('end', end),
    ...given({ y: 'y', z: 'z' }, offsets, (axis, value) => `restraint offset ${axis} ${value} mm`),
    ...given(LENGTH_NAMES, member.bucklingLength, (name, value) => `buckling length ${name} ${value} m`),
    ...given({ bow: 'bow', camber: 'camber' }, member, (name, value) => `${name} ${value} mm`),
    ...given(LIMIT_NAMES, member.deflectionLimits, (name, value) => `${name} limit L/${value}`),
    ...floorRemarks(member),
  ].filter((remark) => typeof remark === 'string');
}

function describeSupport({ x, y, rotation, angle, bearing }: Support): string {
  const held = (name: string, fixity: Support['x'], unit: string): string =>
    typeof fixity === 'number'
      ? `${name} on a spring of ${significant(fixity)} ${unit}`
      : `${name} ${fixity ?? 'free'}`;
  return [
    held('x', x, 'kN/m'),
    held('y', y, 'kN/m'),
    held('rotation', rotation, 'kNm/rad'),
    angle && `axes turned ${trimmed(angle)}°`,
    ...bearingRemarks(bearing, 'bearing'),
  ]
    .filter(Boolean)
    .join(', ');
}

function nodes(model: Model): Block[] {
  const supports = new Map(model.supports.map((support) => [support.node, describeSupport(support)]));
  const holds = holdsOf(model);
  const held = ({ id, stiffHinges }: ModelNode): string => {
    const hold = holds.get(id);
    return (hold ? describeHold(hold) : '') + (stiffHinges ? '; hinges stiff sideways' : '');
  };
  return table(
    ['Node', numeric('x', 'm'), numeric('y', 'm'), 'Support', 'Out of the plane'],
    model.nodes.map((node) => [
      strong(node.id),
      fixed(node.x, 3),
      fixed(node.y, 3),
      [supports.get(node.id) ?? [], bearingRemarks(node.bearing, 'contact of beam and post')].flat().join(', '),
      held(node),
    ]),
  );
}

function holdMeanings(model: Model): Block {
  const holds = [...holdsOf(model).values()];
  const meanings = LATERAL_HOLDS.filter((kind) => holds.some(({ hold }) => hold === kind)).map(
    (kind) => `${HOLD_LABELS[kind]}: ${HOLD_MEANINGS[kind]}. `,
  );
  const assumed = holds.some(({ basis }) => basis === 'assumed')
    ? 'Assumed: the model does not say, so the frame is also checked with the joint free.'
    : '';
  const ticks = model.members.some(({ restraints }) => restraints?.top ?? restraints?.bottom)
    ? 'A tick on an edge is a sideways restraint there, and hatching a continuous one. '
    : '';
  return paragraph(muted([meanings, ticks, assumed]));
}

function members(model: Model): Block[] {
  const points = byId(model.nodes);
  const joint = (end: NonNullable<Member['ends']>['start'] = 'rigid'): string =>
    typeof end === 'number' ? `${significant(end)} kNm/rad` : end;
  const rows = model.members.map((member) => {
    const [from, to] = [points.get(member.from), points.get(member.to)];
    const line = from && to && centreLine(from, to, member.rise);
    const lamella = member.lamella ? [`lamellae ${trimmed(member.lamella)} mm`] : [];
    const curve = line?.curvature ? [describeArc(line, member), ...lamella] : [];
    return [
      strong(member.id),
      `${member.from}\u00a0→\u00a0${member.to}`,
      line ? fixed(line.length, 3) : '',
      member.section,
      member.material,
      `${joint(member.ends?.start)}, ${joint(member.ends?.end)}`,
      describeRestraint(member.restraints?.top),
      describeRestraint(member.restraints?.bottom),
      [
        ...curve,
        ...memberRemarks(
          member,
          model.sections.some((section) => section.id === member.section && isTapered(section)),
        ),
      ].join(', '),
    ];
  });
  return table(
    [
      'Member',
      'Nodes',
      numeric('Length', 'm'),
      'Section',
      'Material',
      'Ends',
      'Top edge\nheld',
      'Bottom\nedge held',
      'Also given',
    ],
    rows,
  );
}

function hallText(model: Model): Block[] {
  const [length, spacing] = [model.hall?.length ?? model.climate?.wind?.length, frameSpacingOf(model)];
  if (!spacing) return [];
  const building = length ? `One frame of a building ${trimmed(length)} m long. ` : '';
  return [paragraph(`${building}The frames stand at ${trimmed(spacing)} m centres.`)];
}

export function structure(subject: Subject): Block[] {
  const { model } = subject;
  const scene = { names: true, nodeNames: true, dimensions: true, restraints: true, outlines: true, holdKey: true };
  return [
    heading(1, 'Structure'),
    ...subject.figures(
      1,
      [
        [
          'Nodes, members, supports, hinges, and what holds the frame out of its plane',
          { ...scene, decisiveForks: decisiveForks(subject.design) },
        ],
      ],
      true,
    ),
    ...hallText(model),
    ...nodes(model),
    holdMeanings(model),
    ...members(model),
  ];
}
