import { alongChain, memberPair, type FrameMember, type MemberChains } from '../../analysis/frame';
import {
  transverseLoads,
  WrittenSteps,
  type DesignMember,
  type Outcome,
  type Rule,
  type SectionForces,
} from '../../design';
import { fromUnit, isSolid, isThinWebbed, layerWidths, type ThinWebbed } from '../../model';
import { highest, maxOf } from '../../numerics';
import { seatsOf, type bearingsByNode, type Seat } from './6.1.5-seats';
import { shortLoadNear, type Side } from './6.1.5-short-loads';
import { compressiveStrength, crossCompressiveStrength } from './stresses';

/** A peak of line load is a concentrated load from this share of the bearing's force on. */
const NOTABLE_PEAK = 0.05;

/** The member that carries this one on beyond the bearing. */
const memberBeyond = ({ design }: SectionForces, { node }: Seat): FrameMember | undefined =>
  design.chain.struts.chains.continuation(design.member, node);

function hasShortLoadNear(p: SectionForces, seat: Seat): boolean {
  const { design, loaded, place } = p;
  const sideOf = (member: FrameMember): Side => {
    const { chain } = design.chain.struts.chains.of(member.index);
    const { lines } = member === design.member ? loaded.chain.transverse : transverseLoads(loaded.state, chain);
    return { lines, at: chain.nodes[0] === seat.node ? 0 : chain.length, length: chain.length };
  };
  const next = memberBeyond(p, seat);
  const longest = 2 * place.section.h;
  const peak = shortLoadNear(sideOf(design.member), next && sideOf(next), seat.edge + longest, longest);
  return peak > NOTABLE_PEAK * Math.abs(seat.force(loaded.state));
}

/** From the bearing's edge to the nearest point load, if that is less than `most`. */
function toPointLoad({ design, loaded }: SectionForces, seat: Seat, most: number): number {
  const at = alongChain(design.part, seat.x);
  const away = loaded.chain.transverse.points.map(({ x }) => Math.abs(x - at)).filter((distance) => distance > 1e-6);
  return Math.max(0, -maxOf(away, (distance) => seat.edge - distance, -most));
}

function isOverhang({ design: { chain } }: SectionForces): boolean {
  const { nodes } = chain.chain;
  return [nodes[0], nodes[nodes.length - 1]].some((node) => chain.struts.chains.isBareTip(node));
}

/** l_1, to the nearest point load or the next support, and the timber beyond. An overhang has its span behind it. */
function clearances(p: SectionForces, seat: Seat): { clear: number; outside: number } {
  const own = Math.max(0, p.design.chain.length - seat.edge);
  const [span, outside] = isOverhang(p) && memberBeyond(p, seat) ? [seat.outside, own] : [own, seat.outside];
  return { clear: toPointLoad(p, seat, span - seat.edge), outside };
}

function bearingFactor(p: SectionForces, s: WrittenSteps, seat: Seat, contact: number, clear: number): number {
  const { material, member } = p.design;
  const { structure, loading, noise } = p.loaded.state;
  const direct = seat.loadedAbove || Math.abs(memberPair(structure.frame, loading.nodal, seat.node, member)[1]) > noise;
  if (material.family !== 'softwood' && material.family !== 'glulam')
    return s.given('kc90', 1, 'the increase is for softwood and glulam', '6.1.5(2)');
  if (seat.onTop) return s.given('kc90', 1, 'no increase is taken under a post', '6.1.5(2)');
  const free = isOverhang(p) ? toPointLoad(p, seat, Infinity) : clear;
  if (direct || free < 2 * p.place.section.h || hasShortLoadNear(p, seat))
    return s.given('kc90', 1, 'a concentrated load stands within 2h of the bearing', '6.1.5(2)');
  if (isSolid(material)) return s.given('kc90', 1.5, 'solid softwood on a discrete support', '6.1.5(4)');
  return contact <= 0.4
    ? s.given('kc90', 1.75, 'glulam on a discrete support', '6.1.5(4)')
    : s.given('kc90', 1, 'the bearing is longer than 400 mm', '6.1.5(4)');
}

const MOST_SPREAD = 0.03;

const isSquare = ({ angle }: Seat): boolean => angle > Math.PI / 2 - 1e-6;

/** The force, and the lengths that it can use. */
function seated(p: SectionForces, s: WrittenSteps, seat: Seat) {
  const force = s.given(isSquare(seat) ? 'F' : 'Falpha', Math.abs(seat.force(p.loaded.state)), seat.note);
  const contact = s.put('contact', seat.contact);
  if (seat.limited) s.note('the contact is no larger than the post');
  const { clear, outside } = clearances(p, seat);
  return { force, contact, clear: s.put('clear', clear), outside: s.put('overhang', outside) };
}

function crushing(p: SectionForces, s: WrittenSteps, stress: number, factor: number): number {
  const strength = factor * crossCompressiveStrength(p, s);
  return s.put('utilisation', stress / strength, '{sigmaC90} / ({kc90} · {fc90d})', '(6.3)');
}

function crushingAtAngle(p: SectionForces, s: WrittenSteps, stress: number, factor: number, angle: number): number {
  const [along, across] = [compressiveStrength(p, s), factor * crossCompressiveStrength(p, s)];
  const strength = s.put(
    'fcAlphaD',
    along / ((along / across) * Math.sin(angle) ** 2 + Math.cos(angle) ** 2),
    '{fc0d} / ({fc0d} / ({kc90} · {fc90d}) · sin² {grainAngle} + cos² {grainAngle})',
    '(6.16)',
  );
  return s.put('utilisation', stress / strength, '{sigmaCAlpha} / {fcAlphaD}', '(6.16)');
}

const SPREAD = 'min(30 mm, {contact}, {clear} / 2) + min(30 mm, {contact}, {overhang})';

function atTheFace(p: SectionForces, s: WrittenSteps, seat: Seat): Outcome {
  if (p.design.member.build.section.shape === 'circle')
    return { reason: 'A round section has no flat face to bear on.' };
  const { force, contact, clear, outside } = seated(p, s, seat);
  const spread = Math.min(MOST_SPREAD, contact, clear / 2) + Math.min(MOST_SPREAD, contact, outside);
  const { b } = p.place.section;
  const narrower = seat.width < b - 1e-9;
  const width = narrower ? s.given('contactWidth', seat.width, 'the width of the contact') : s.put('b', b);
  const area = `(${narrower ? '{contactWidth}' : '{b}'} · {contactEf})`;
  if (isSquare(seat)) {
    const effective = s.put('contactEf', contact + spread, `{contact} + ${SPREAD}`, '6.1.5(1)');
    const stress = s.put('sigmaC90', force / (width * effective), `{F} / ${area}`, '(6.4)');
    return crushing(p, s, stress, bearingFactor(p, s, seat, contact, clear));
  }
  // The 30 mm run along the grain, so less of them lies across the force.
  const angle = s.given('grainAngle', seat.angle, 'between the force and the grain');
  const effective = s.put(
    'contactEf',
    contact + spread * Math.sin(angle),
    `{contact} + (${SPREAD}) · sin {grainAngle}`,
  );
  const stress = s.put('sigmaCAlpha', force / (width * effective), `{Falpha} / ${area}`);
  return crushingAtAngle(p, s, stress, bearingFactor(p, s, seat, contact, clear), angle);
}

const OTHER_WEB = {
  reason:
    "The reaction must cross a web of another material, which is not covered. Check it with its stiffeners or by the maker's values, and leave out the bearing length.",
};

/** The reaction spreads at 45° through the flange, and must then cross the web alone. */
function inTheWeb(p: SectionForces, s: WrittenSteps, seat: Seat, shape: ThinWebbed): Outcome {
  const { material, web } = p.design.member.build;
  if (material !== web) return OTHER_WEB;
  if (!isSquare(seat)) return { reason: 'A level seat cut into the flange of an I or a box is not covered.' };
  if (shape.shape === 'box' && seat.width < p.place.section.b)
    return { reason: 'The contact is narrower than the box, so it misses the webs. That is not covered.' };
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
  const width = s.given('bw', Math.min(layerWidths(shape).web, seat.width), 'of all the webs');
  const stress = s.put('sigmaC90', force / (width * effective), '{F} / ({bw} · {contactEf})', '(6.4)');
  return crushing(p, s, stress, bearingFactor(p, s, seat, contact, clear));
}

/** The checks of a member that ends at a stated contact. Of several at one end, the worst is shown. */
export function bearingRules(
  { member, situation }: DesignMember,
  chains: MemberChains,
  bearings: ReturnType<typeof bearingsByNode>,
): Rule[] {
  const seats = seatsOf(member, chains, bearings);
  if (seats.length === 0 || situation.charred) return [];
  const rule = (
    id: string,
    title: string,
    check: (p: SectionForces, s: WrittenSteps, seat: Seat) => Outcome,
  ): Rule => ({
    id,
    title,
    clause: 'EN 1995-1-1, 6.1.5',
    local: true,
    idle: () => 'The posts never press on the member.',
    utilisation(p, s) {
      const here = seats.filter(
        ({ x, eitherWay, force }) => x === p.place.x && (eitherWay || force(p.loaded.state) > 0),
      );
      const rank = (one: Seat): number => {
        const outcome = check(p, WrittenSteps.none, one);
        return typeof outcome === 'number' ? outcome : Infinity;
      };
      const seat = here.length > 1 ? highest(here, rank) : here.at(0);
      return seat && check(p, s, seat);
    },
  });
  const { section } = member.build;
  const face = rule('bearing', 'Bearing', atTheFace);
  if (!isThinWebbed(section)) return [face];
  return [face, rule('web-bearing', 'Bearing in the web', (p, s, seat) => inTheWeb(p, s, seat, section))];
}
