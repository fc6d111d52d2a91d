import { alongChain, inLine, memberPair, type Frame, type MemberChains } from '../../analysis/frame';
import type { DesignMember, Outcome, Rule, SectionForces, WrittenSteps } from '../../design';
import { fromUnit, isSolid, isThinWebbed, layerWidths, type Support, type ThinWebbed } from '../../model';
import { maxOf } from '../../numerics';
import { crossCompressiveStrength } from './stresses';

interface Seat {
  x: number;
  node: number;
  bearing: NonNullable<Support['bearing']>;
  /** The length of the member that goes on beyond the support, if any. */
  beyond: number | undefined;
  /** Whether another member stands on the beam here. */
  loadedAbove: boolean;
}

export function bearingsByNode({ supports }: Frame): Map<number, Seat['bearing']> {
  return new Map(supports.flatMap(({ node, source }) => (source.bearing ? [[node, source.bearing] as const] : [])));
}

/** l_1: from the bearing's edge to the nearest point load, or to the next support. */
function clearDistance({ design, loaded }: SectionForces, seat: Seat, contact: number): number {
  const at = alongChain(design.part, seat.x);
  const away = loaded.chain.transverse.points.map(({ x }) => Math.abs(x - at)).filter((distance) => distance > 1e-6);
  return Math.max(0, -maxOf(away, (distance) => contact / 2 - distance, contact - design.chain.length));
}

function bearingFactor(p: SectionForces, s: WrittenSteps, seat: Seat, contact: number, clear: number): number {
  const { material, member } = p.design;
  const { structure, loading, noise } = p.loaded.state;
  const direct = seat.loadedAbove || Math.abs(memberPair(structure.frame, loading.nodal, seat.node, member)[1]) > noise;
  if (material.family !== 'softwood' && material.family !== 'glulam')
    return s.given('kc90', 1, 'the increase is for softwood and glulam', '6.1.5(2)');
  if (direct || clear < 2 * p.place.section.h)
    return s.given('kc90', 1, 'a concentrated load stands within 2h of the bearing', '6.1.5(2)');
  if (isSolid(material)) return s.given('kc90', 1.5, 'solid softwood on a discrete support', '6.1.5(4)');
  return contact <= 0.4
    ? s.given('kc90', 1.75, 'glulam on a discrete support', '6.1.5(4)')
    : s.given('kc90', 1, 'the bearing is longer than 400 mm', '6.1.5(4)');
}

const MOST_SPREAD = 0.03;

/** The reaction, and the lengths along the grain that it can use. */
function seated(p: SectionForces, s: WrittenSteps, seat: Seat) {
  const { structure, equilibrium } = p.loaded.state;
  const force = s.given(
    'F',
    Math.abs(memberPair(structure.frame, equilibrium.reactions, seat.node, p.design.member)[1]),
    'the reaction across the grain',
  );
  const contact = s.put('contact', fromUnit(seat.bearing.length, 'mm'));
  const clear = s.put('clear', clearDistance(p, seat, contact));
  const outside =
    seat.beyond === undefined ? fromUnit(seat.bearing.overhang ?? 0, 'mm') : Math.max(0, seat.beyond - contact / 2);
  return { force, contact, clear, outside: s.put('overhang', outside) };
}

function crushing(p: SectionForces, s: WrittenSteps, stress: number, factor: number): number {
  const strength = factor * crossCompressiveStrength(p, s);
  return s.put('utilisation', stress / strength, '{sigmaC90} / ({kc90} · {fc90d})', '(6.3)');
}

function atTheFace(p: SectionForces, s: WrittenSteps, seat: Seat): Outcome {
  if (p.design.member.build.section.shape === 'circle')
    return { reason: 'A round section has no flat face to bear on.' };
  const { force, contact, clear, outside } = seated(p, s, seat);
  const spread = Math.min(MOST_SPREAD, contact, clear / 2) + Math.min(MOST_SPREAD, contact, outside);
  const effective = s.put(
    'contactEf',
    contact + spread,
    '{contact} + min(30 mm, {contact}, {clear} / 2) + min(30 mm, {contact}, {overhang})',
    '6.1.5(1)',
  );
  const stress = s.put(
    'sigmaC90',
    force / (s.put('b', p.place.section.b) * effective),
    '{F} / ({b} · {contactEf})',
    '(6.4)',
  );
  return crushing(p, s, stress, bearingFactor(p, s, seat, contact, clear));
}

const OTHER_WEB = {
  reason:
    "The reaction must cross a web of another material, which is not covered. Check it with its stiffeners or by the maker's values, and leave out the bearing length.",
};

/** The reaction spreads at 45° through the flange, and must then cross the web alone. */
function inTheWeb(p: SectionForces, s: WrittenSteps, seat: Seat, shape: ThinWebbed): Outcome {
  const { material, web } = p.design.member.build;
  if (material !== web) return OTHER_WEB;
  const { force, contact, clear, outside } = seated(p, s, seat);
  const reach = s.put(
    'spread',
    Math.min(MOST_SPREAD, contact) + s.put('hf', fromUnit(shape.flange, 'mm')),
    'min(30 mm, {contact}) + {hf}',
  );
  s.note('at 45° through the flange, with no stiffener');
  const effective = s.put(
    'contactEf',
    contact + Math.min(reach, clear / 2) + Math.min(reach, outside),
    '{contact} + min({spread}, {clear} / 2) + min({spread}, {overhang})',
  );
  const width = s.given('bw', layerWidths(shape).web, 'of all the webs');
  const stress = s.put('sigmaC90', force / (width * effective), '{F} / ({bw} · {contactEf})', '(6.4)');
  return crushing(p, s, stress, bearingFactor(p, s, seat, contact, clear));
}

/** The checks of a member that ends at a support with a bearing. */
export function bearingRules(
  { member }: DesignMember,
  chains: MemberChains,
  bearings: Map<number, Seat['bearing']>,
): Rule[] {
  const seats = [member.from, member.to].flatMap((node): Seat[] => {
    const bearing = bearings.get(node);
    if (!bearing) return [];
    const others = chains.membersAt[node].filter((other) => other !== member);
    const next = chains.continuation(member, node);
    const loadedAbove = others.some((other) => !inLine(member, other, node) && !other.source.tensionOnly);
    return [
      {
        x: node === member.from ? 0 : member.length,
        node,
        bearing,
        beyond: next && chains.of(next.index).chain.length,
        loadedAbove,
      },
    ];
  });
  if (seats.length === 0) return [];
  const rule = (
    id: string,
    title: string,
    check: (p: SectionForces, s: WrittenSteps, seat: Seat) => Outcome,
  ): Rule => ({
    id,
    title,
    clause: 'EN 1995-1-1, 6.1.5',
    local: true,
    idle: () => '',
    utilisation(p, s) {
      const seat = seats.find(({ x }) => x === p.place.x);
      return seat && check(p, s, seat);
    },
  });
  const { section } = member.build;
  const face = rule('bearing', 'Bearing', atTheFace);
  if (!isThinWebbed(section)) return [face];
  return [face, rule('web-bearing', 'Bearing in the web', (p, s, seat) => inTheWeb(p, s, seat, section))];
}
