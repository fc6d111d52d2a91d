import { sectionAt, type FrameMember } from '../../analysis/frame';
import type { Joist, JoistSpan, Yielding } from '../../analysis/vibration';
import { made, notMade, WrittenSteps, type CheckResult, type DesignSituation, type Heading } from '../../design';
import { axisBetween, fromUnit, toUnit, type Member, type ModelNode } from '../../model';
import { highest, maxOf } from '../../numerics';
import { fixed } from '../../text';
import { impulseVelocity, joistShare, modesBelow40, velocityLimit } from './7.3-floor-formulae';

const clause = 'EN 1995-1-1, 7.3.3';
const FREQUENCY: Heading = { id: 'floor-frequency', title: 'Floor frequency', clause };
const STIFFNESS: Heading = { id: 'floor-stiffness', title: 'Floor stiffness', clause };
const VELOCITY: Heading = { id: 'floor-velocity', title: 'Floor velocity', clause };

/** Hz. At or below it, 7.3.3(1) asks for a special investigation. */
const LOWEST_FREQUENCY = 8;

/** A member of a joist, with the floor that it is part of. */
export interface FloorMember {
  member: FrameMember;
  floor: NonNullable<Member['floor']>;
  joist: Joist;
  spacing: number;
  nodes: readonly ModelNode[];
  situation: DesignSituation;
}

export const floorNotChecked = (reason: string): CheckResult[] =>
  [FREQUENCY, STIFFNESS, VELOCITY].map((heading) => notMade(heading, 'not-checked', reason));

const spanName = ({ nodes }: FloorMember, { isOverhang, from, to }: JoistSpan): string =>
  `${isOverhang ? 'overhang' : 'span'} from ${nodes[from].id} to ${nodes[to].id}`;

/** For a place on another member of the joist, the end that is nearer to it. */
function placeOn({ member, nodes }: FloorMember, place: { member: FrameMember; x: number }): number {
  if (place.member === member) return place.x;
  const at = place.member.geometry.pointAt(place.x);
  return axisBetween(nodes[member.from], at).length < axisBetween(nodes[member.to], at).length ? 0 : member.length;
}

const writeFrequency = ({ joist }: FloorMember, s: WrittenSteps): number =>
  s.given(
    'f1',
    joist.frequency,
    'the lowest vertical mode, with mean stiffness and the permanent loads as mass',
    '7.3.3(4)',
  );

function stiffnessAlong({ spacing }: FloorMember, { member, x }: JoistSpan['softest'], s: WrittenSteps): number {
  const rigidity = s.put('Emean', member.build.material.E) * s.put('Iy', sectionAt(member, x).Iy);
  return s.put('EIl', rigidity / s.put('joistSpacing', spacing), '{Emean} · {Iy} / {joistSpacing}');
}

function nationalLimit({ situation }: FloorMember, key: 'floorLimitA' | 'floorLimitB', s: WrittenSteps): number {
  const { settings, national } = situation;
  const isOwn = settings.national?.[key] !== undefined;
  if (!isOwn && settings.annex === 'DE')
    s.unconfirmed("Germany's annex is taken to set no limits for floors; a = 1.0 mm/kN and b = 120 follow a handbook.");
  const note = isOwn ? 'given' : settings.annex === 'SE' ? 'national value' : 'a usual choice from the figure';
  return key === 'floorLimitA'
    ? s.given('floorA', fromUnit(national[key], 'mm/kN'), note, 'Figure 7.2')
    : s.given('floorB', national[key], note, 'Figure 7.2');
}

function frequency(one: FloorMember, s: WrittenSteps): number {
  const f1 = writeFrequency(one, s);
  return s.put('utilisation', s.put('fLeast', LOWEST_FREQUENCY, undefined, '7.3.3(1)') / f1, '{fLeast} / {f1}');
}

/** κ is for a simple span. A continuous one is stiffer and shares less, so it counts as the simple span that is as stiff. */
function deckShare(one: FloorMember, span: JoistSpan, s: WrittenSteps): number {
  s.unconfirmed("The deck's share of a point load follows Swedish Wood's κ; the exponent in β is recalled.");
  const along = stiffnessAlong(one, span.softest, s);
  const asStiff = Math.cbrt(48 * along * one.spacing * maxOf(span.yielding(), ({ bending }) => bending));
  const length = s.given(
    'floorSpan',
    Math.min(span.length, asStiff),
    'the span, or a shorter simple one that is as stiff',
  );
  const beta = s.put(
    'deckRatio',
    (along / s.put('EIb', one.floor.deckStiffness)) * (one.spacing / length) ** 4,
    '{EIl} / {EIb} · ({joistSpacing} / {floorSpan})⁴',
  );
  const formula = beta < 0.3 ? '0.4 + 2.9 · {deckRatio} − 4.7 · {deckRatio}²' : 'min(0.8 + 0.2 · {deckRatio}, 1)';
  return s.put('joistShare', joistShare(beta), formula);
}

const isShared = ({ floor }: FloorMember, span: JoistSpan): boolean => Boolean(floor.deckShares) && !span.isOverhang;

/** The deck lessens the joist's own bending, but not the give of its supports, which the joists beside it share. */
function softestWith(share: number, span: JoistSpan): Yielding {
  const places = span.yielding();
  return highest(places, ({ bending, give }) => share * bending + give) ?? places[0];
}

const worstPlace = (one: FloorMember, span: JoistSpan): { member: FrameMember; x: number } =>
  isShared(one, span) ? softestWith(deckShare(one, span, WrittenSteps.none), span) : span.softest;

function underUnitLoad(one: FloorMember, span: JoistSpan, s: WrittenSteps): number {
  const place = `under 1 kN at the softest place of the ${spanName(one, span)}`;
  if (!isShared(one, span)) return s.given('wUnit', span.softest.flexibility, `one joist alone, ${place}`);
  const share = deckShare(one, span, s);
  const { bending, give } = softestWith(share, span);
  s.given('wBending', bending, `one joist's own bending, ${place}`);
  s.given('wGive', give, 'the give of its supports there');
  return s.put('wUnit', share * bending + give, '{joistShare} · {wBending} + {wGive}');
}

function stiffness(one: FloorMember, span: JoistSpan, s: WrittenSteps): number {
  writeFrequency(one, s);
  const deflection = underUnitLoad(one, span, s);
  s.record('w', toUnit(deflection, 'mm'));
  return s.put('utilisation', deflection / nationalLimit(one, 'floorLimitA', s), '{wUnit} / {floorA}', '(7.3)');
}

function velocity(one: FloorMember, s: WrittenSteps): number {
  const { floor, spacing, situation, joist } = one;
  const { span, mass } = joist.leading;
  const plate = {
    f1: writeFrequency(one, s),
    span: s.given(
      'floorSpan',
      span.length,
      spanName(one, span) + (joist.spans.length > 1 ? ', which leads the mode' : ''),
    ),
    width: s.put('floorWidth', floor.width),
    mass: toUnit(s.given('floorMass', mass / spacing, 'the permanent loads, weighted by the mode'), 'kg/m²'),
    along: stiffnessAlong(one, span.softest, s),
    across: s.put('EIb', floor.deckStiffness),
  };
  if (joist.spans.length > 1 || span.isOverhang)
    s.unconfirmed(
      '(7.6) and (7.7) are for a simply supported floor. They are applied to the span that leads the mode.',
    );
  if (plate.f1 >= 40) s.given('n40', 0, 'no mode lies below 40 Hz');
  else
    s.put(
      'n40',
      modesBelow40(plate),
      '(((40 Hz / {f1})² − 1) · ({floorWidth} / {floorSpan})⁴ · {EIl} / {EIb})^0.25',
      '(7.7)',
    );
  const v = s.put(
    'velocity',
    impulseVelocity(plate),
    '4 · (0.4 + 0.6 · {n40}) / ({floorMass} · {floorWidth} · {floorSpan} + 200 kg)',
    '(7.6)',
  );
  const b = nationalLimit(one, 'floorLimitB', s);
  const damping = s.put('damping', situation.national.floorDamping, undefined, '7.3.1(3)');
  const limit = s.put('vLimit', velocityLimit(b, plate.f1, damping), '{floorB}^({f1} · {damping} − 1)');
  return s.put('utilisation', v / limit, '{velocity} / {vLimit}', '(7.4)');
}

/** They rest on no combination. All members of a joist share its mode, and those of a span its stiffness. */
export function floorChecks(one: FloorMember, withSteps: boolean): CheckResult[] {
  const { spans, leading, frequency: f1 } = one.joist;
  const written = (heading: Heading, x: number, work: (s: WrittenSteps) => number): CheckResult => {
    const s = new WrittenSteps(withSteps ? 'steps' : 'values');
    return { ...made(heading, work(s), '', x, s), combination: null };
  };
  if (f1 <= LOWEST_FREQUENCY) {
    const reason = `The floor's frequency is ${fixed(f1, 2)} Hz. At 8 Hz or less the code asks for a special investigation; a deeper joist or a shorter span raises it.`;
    return floorNotChecked(reason).map((check) => ({ ...check, values: { f1 } }));
  }
  const span = spans.find(({ members }) => members.includes(one.member)) ?? leading.span;
  return [
    written(FREQUENCY, placeOn(one, leading), (s) => frequency(one, s)),
    written(STIFFNESS, placeOn(one, worstPlace(one, span)), (s) => stiffness(one, span, s)),
    written(VELOCITY, placeOn(one, leading), (s) => velocity(one, s)),
  ];
}
