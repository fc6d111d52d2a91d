import { globalPair, type FrameMember } from '../../analysis/frame';
import { underHorizontalLoads, underLoadsAt } from '../../analysis/solve';
import {
  displacedIn,
  made,
  partOf,
  WrittenSteps,
  type Age,
  type CheckResult,
  type Displaced,
  type Heading,
  type Peak,
  type ServiceSituation,
  type Span,
} from '../../design';
import { axisBetween, fromUnit, type Member } from '../../model';
import { highest, maxOf } from '../../numerics';
import type { MaterialFactors } from './material-factors';

type Limit = keyof NonNullable<Member['deflectionLimits']>;

const CLAUSE = 'EN 1995-1-1, 7.2';
export const DEFLECTION_CHECKS: Record<Limit, Heading> = {
  instantaneous: { id: 'deflection-instantaneous', title: 'Instantaneous deflection', clause: CLAUSE },
  final: { id: 'deflection-final', title: 'Final deflection', clause: CLAUSE },
  netFinal: { id: 'deflection-net-final', title: 'Net final deflection', clause: CLAUSE },
  sway: { id: 'sway', title: 'Sway', clause: 'EN 1990, A1.4.3' },
};
const NATIONAL = {
  instantaneous: 'limitInstantaneous',
  final: 'limitFinal',
  netFinal: 'limitNetFinal',
  sway: 'limitSway',
} as const;
const LIMITS = Object.keys(NATIONAL) as Limit[];

interface Worst {
  peak: Peak;
  situation: ServiceSituation;
}

/** A situation with what all spans share of it. */
class Service {
  readonly displaced: Record<Age, Displaced>;
  private knownHorizontal: ServiceSituation | undefined;

  constructor(readonly situation: ServiceSituation) {
    this.displaced = displacedIn(situation);
  }

  get horizontal(): ServiceSituation {
    return (this.knownHorizontal ??= partOf(this.situation, 'the horizontal loads', underHorizontalLoads));
  }
}

/** Follows one span through the characteristic combinations. */
class SpanChecker {
  readonly worst: Partial<Record<Limit, Worst>> = {};
  private readonly camber: number;
  private readonly checksNet: boolean;

  constructor(
    readonly span: Span,
    private readonly factors: MaterialFactors,
  ) {
    this.camber = fromUnit(
      maxOf(span.members, ({ source }) => source.camber ?? 0),
      'mm',
    );
    // Whoever sets the limits has chosen the checks.
    const ownLimits = span.members.some(({ source }) => source.deflectionLimits);
    this.checksNet = !span.upright && (!ownLimits || this.camber > 0 || this.givenDivisor('netFinal') > 0);
  }

  private givenDivisor(limit: Limit): number {
    return maxOf(this.span.members, ({ source }) => source.deflectionLimits?.[limit] ?? 0);
  }

  private ageFor(limit: Limit): Age {
    if (limit === 'netFinal') return this.factors.national.netFinalQuasiPermanent ? 'quasiPermanent' : 'final';
    return limit === 'final' ? limit : 'instantaneous';
  }

  private exceeds(limit: Limit, { value }: Peak): boolean {
    return value > (this.worst[limit]?.peak.value ?? -1) * (1 + 1e-10);
  }

  private keep(limit: Limit, peak: Peak, situation: ServiceSituation): void {
    if (this.exceeds(limit, peak)) this.worst[limit] = { peak, situation };
  }

  consider(service: Service): void {
    const { span } = this;
    const { beyond } = span;
    const { situation, displaced } = service;
    const down = span.chord.cos > 0 ? 1 : 0;
    let own: Service | undefined;
    for (const limit of ['instantaneous', 'final'] as const) {
      const peaks = displaced[limit].peaks(span);
      for (const sense of [down, 1 - down]) {
        if (!beyond || (sense === down && !span.upright)) this.keep(limit, peaks[sense], situation);
        else if (this.exceeds(limit, peaks[sense])) {
          // A tip that rises or leans because the frame behind it bends has no limit, so only its own loads count.
          own ??= new Service(partOf(situation, "the cantilever's own loads", (state) => underLoadsAt(state, beyond)));
          const alone = own.displaced[limit].peaks(span)[sense];
          if (alone.value < (1 - 1e-6) * peaks[sense].value) this.keep(limit, alone, own.situation);
          else this.keep(limit, peaks[sense], situation);
        }
      }
      if (this.checksNet && limit === this.ageFor('netFinal')) this.keep('netFinal', peaks[down], situation);
    }
    if (this.checksNet && this.ageFor('netFinal') === 'quasiPermanent')
      this.keep('netFinal', displaced.quasiPermanent.peaks(span)[down], situation);
    if (span.sway) this.considerSway(span.sway === 'all' ? situation : service.horizontal);
  }

  private considerSway(situation: ServiceSituation): void {
    const { members, from, to } = this.span;
    const { structure, equilibrium } = situation.characteristic;
    const drift = (node: number): number => globalPair(structure.frame, equilibrium.displacements, node)[0];
    const { nodes } = structure.frame.model;
    const member = highest(members, (one) => nodes[one.from].y + nodes[one.to].y) ?? members[0];
    const peak = {
      value: Math.abs(drift(to) - drift(from)),
      member,
      x: member.geometry.chord.sin > 0 ? member.length : 0,
    };
    this.keep('sway', peak, situation);
  }

  private allowed(limit: Limit, s: WrittenSteps): number {
    const { chord, beyond } = this.span;
    const given = this.givenDivisor(limit);
    const national = this.factors.national[NATIONAL[limit]];
    const halved = beyond && limit !== 'sway';
    const divisor =
      given > 0
        ? s.given('divisor', given, 'given')
        : s.given(
            'divisor',
            halved ? national / 2 : national,
            halved ? 'half the national value, for a cantilever' : 'national value',
          );
    if (limit === 'sway')
      return s.put('limit', s.put('height', chord.length * Math.abs(chord.sin)) / divisor, '{height} / {divisor}');
    return s.put('limit', s.given('span', chord.length, this.span.name) / divisor, '{span} / {divisor}');
  }

  private deflection(limit: Limit, { peak, situation }: Worst, s: WrittenSteps): number {
    const under = situation.part ? `, under ${situation.part}` : '';
    if (limit === 'sway') return s.given('sway', peak.value, `of the top, from the foot${under}`);
    const reference = (this.span.beyond ? 'from the root' : 'from the chord') + under;
    if (limit === 'instantaneous') return s.given('wInst', peak.value, reference);
    if (this.ageFor(limit) === 'quasiPermanent') {
      s.put('kdef', this.factors.kdef(peak.member.build.material), undefined, 'Table 3.2');
      s.given('wLasting', peak.value, `the quasi-permanent load with final stiffness, ${reference}`, 'national rule');
      return s.put('wNet', Math.max(0, peak.value - s.put('camber', this.camber)), 'max(0, {wLasting} − {camber})');
    }
    if (s.active) {
      const { instantaneous, final } = displacedIn(situation);
      const sense = Math.sign(final.at(this.span, peak.member, peak.x));
      const first = s.given('wInst', sense * instantaneous.at(this.span, peak.member, peak.x), reference);
      s.put('kdef', this.factors.kdef(peak.member.build.material), undefined, 'Table 3.2');
      s.given(
        'wCreep',
        peak.value - first,
        'the quasi-permanent load with final stiffness, less the same with mean stiffness',
        '2.3.2.2',
      );
      s.put('wFin', peak.value, '{wInst} + {wCreep}', '2.2.3');
    }
    if (limit === 'final') return peak.value;
    return s.put('wNet', Math.max(0, peak.value - s.put('camber', this.camber)), 'max(0, {wFin} − {camber})', '(7.2)');
  }

  utilisation(limit: Limit, worst: Worst, s: WrittenSteps): number {
    const deflection = this.deflection(limit, worst, s);
    const term = { instantaneous: 'wInst', final: 'wFin', netFinal: 'wNet', sway: 'sway' }[limit];
    const value = s.put('utilisation', deflection / this.allowed(limit, s), `{${term}} / {limit}`);
    if (s.active) Object.assign(s.values, { w: s.values[term], length: s.values.span ?? s.values.height });
    return value;
  }
}

/** On another member of the span than the peak's, the place is the end nearer to it. */
function nearestTo({ peak, situation }: Worst, member: FrameMember): number {
  if (peak.member === member) return peak.x;
  const { nodes } = situation.characteristic.structure.frame.model;
  const at = peak.member.geometry.pointAt(peak.x);
  return axisBetween(nodes[member.from], at).length < axisBetween(nodes[member.to], at).length ? 0 : member.length;
}

/** The deflection checks of all members. Each member of a span gets that span's result. */
export class DeflectionChecker {
  private readonly spans: SpanChecker[];
  private readonly byMember = new Map<FrameMember, SpanChecker[]>();

  constructor(spans: Span[], factors: MaterialFactors) {
    this.spans = spans.map((span) => new SpanChecker(span, factors));
    for (const checker of this.spans) {
      for (const member of checker.span.members)
        this.byMember.set(member, [...(this.byMember.get(member) ?? []), checker]);
    }
  }

  consider(situation: ServiceSituation): void {
    const service = new Service(situation);
    for (const span of this.spans) span.consider(service);
  }

  results(member: FrameMember, steps: boolean): CheckResult[] {
    return LIMITS.flatMap((limit) => {
      let best: { checker: SpanChecker; worst: Worst; value: number } | undefined;
      for (const checker of this.byMember.get(member) ?? []) {
        const worst = checker.worst[limit];
        const value = worst && checker.utilisation(limit, worst, WrittenSteps.none);
        if (worst && value !== undefined && value > (best?.value ?? -1)) best = { checker, worst, value };
      }
      if (!best) return [];
      const { checker, worst } = best;
      const sheet = new WrittenSteps(steps ? 'steps' : 'values');
      const x = nearestTo(worst, member);
      return [
        made(DEFLECTION_CHECKS[limit], checker.utilisation(limit, worst, sheet), worst.situation.combination, x, sheet),
      ];
    });
  }
}
