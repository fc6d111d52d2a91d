import { globalPair } from '../../analysis/frame';
import { underHorizontalLoads, underLoadsAt, type State } from '../../analysis/solve';
import {
  Displaced,
  displacedIn,
  partOf,
  type Age,
  type DesignSituation,
  type Heading,
  type Peak,
  type ServiceSituation,
  type Span,
  type WrittenSteps,
} from '../../design';
import { fromUnit, type Member } from '../../model';
import { highest, maxOf } from '../../numerics';

export type Limit = keyof NonNullable<Member['deflectionLimits']>;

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
const MEASURED = { instantaneous: 'wInst', final: 'wFin', netFinal: 'wNet', sway: 'sway' } as const;
export const LIMITS = Object.keys(NATIONAL) as Limit[];

export interface Worst {
  peak: Peak;
  situation: ServiceSituation;
}

/** A characteristic combination with what all spans share of it. */
export class Service {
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
export class SpanChecker {
  readonly worst: Partial<Record<Limit, Worst>> = {};
  private readonly camber: number;
  private readonly checksNet: boolean;

  constructor(
    readonly span: Span,
    private readonly design: DesignSituation,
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
    if (limit === 'netFinal') return this.design.national.netFinalQuasiPermanent ? 'quasiPermanent' : 'final';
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

  private drift({ structure, equilibrium }: State): number {
    const at = (node: number): number => globalPair(structure.frame, equilibrium.displacements, node)[0];
    return at(this.span.to) - at(this.span.from);
  }

  /** What one loading gives at once where a limit is nearest, positive in the sense that counts there. */
  shareOf(limit: Limit, { peak, situation }: Worst, state: State): number {
    const at = (one: State): number =>
      limit === 'sway' ? this.drift(one) : new Displaced([[one, 1]]).at(this.span, peak.member, peak.x);
    return Math.sign(at(situation.characteristic)) * at(state);
  }

  private considerSway(situation: ServiceSituation): void {
    const { members } = this.span;
    const { nodes } = situation.characteristic.structure.frame.model;
    const member = highest(members, (one) => nodes[one.from].y + nodes[one.to].y) ?? members[0];
    const peak = {
      value: Math.abs(this.drift(situation.characteristic)),
      member,
      x: member.geometry.chord.sin > 0 ? member.length : 0,
    };
    this.keep('sway', peak, situation);
  }

  private allowed(limit: Limit, s: WrittenSteps): number {
    const { chord, beyond } = this.span;
    const given = this.givenDivisor(limit);
    const national = this.design.national[NATIONAL[limit]];
    const halved = beyond && limit !== 'sway';
    const divisor =
      given > 0
        ? s.given('divisor', given, 'given')
        : s.given(
            'divisor',
            halved ? national / 2 : national,
            halved
              ? 'half the national value, for a cantilever'
              : limit === 'sway'
                ? 'from the design settings'
                : 'national value',
          );
    if (limit === 'sway')
      return s.put('limit', s.put('height', chord.length * Math.abs(chord.sin)) / divisor, '{height} / {divisor}');
    return s.put('limit', s.given('span', chord.length, this.span.name) / divisor, '{span} / {divisor}');
  }

  private reference(limit: Limit, { part }: ServiceSituation): string {
    const from = limit === 'sway' ? 'of the top, from the foot' : this.span.beyond ? 'from the root' : 'from the chord';
    return part ? `${from}, under ${part}` : from;
  }

  /** Shows a final deflection as its instantaneous part and the creep. */
  writeParts(limit: Limit, { peak, situation }: Worst, s: WrittenSteps): void {
    if (this.ageFor(limit) !== 'final') return;
    const { instantaneous, final } = displacedIn(situation);
    const sense = Math.sign(final.at(this.span, peak.member, peak.x));
    const first = sense * instantaneous.at(this.span, peak.member, peak.x);
    s.given('wInst', first, this.reference(limit, situation));
    s.put('kdef', this.design.kdef(peak.member.build.material), undefined, 'Table 3.2');
    const creep = 'the quasi-permanent load with final stiffness, less the same with mean stiffness';
    s.given(
      'wQuasi',
      sense * new Displaced([[situation.lasting, 1]]).at(this.span, peak.member, peak.x),
      'the quasi-permanent load, at once',
    );
    s.given('wCreep', peak.value - first, creep, '2.3.2.2');
    s.put('wFin', peak.value, '{wInst} + {wCreep}', '2.2.3');
  }

  private deflection(limit: Limit, { peak, situation }: Worst, s: WrittenSteps): number {
    const reference = this.reference(limit, situation);
    if (limit === 'sway') return s.given('sway', peak.value, reference);
    if (limit === 'instantaneous') return s.given('wInst', peak.value, reference);
    if (this.ageFor(limit) === 'quasiPermanent') {
      s.put('kdef', this.design.kdef(peak.member.build.material), undefined, 'Table 3.2');
      s.given('wLasting', peak.value, `the quasi-permanent load with final stiffness, ${reference}`, 'national rule');
      return s.put('wNet', Math.max(0, peak.value - s.put('camber', this.camber)), 'max(0, {wLasting} − {camber})');
    }
    if (limit === 'final') return peak.value;
    return s.put('wNet', Math.max(0, peak.value - s.put('camber', this.camber)), 'max(0, {wFin} − {camber})', '(7.2)');
  }

  utilisation(limit: Limit, worst: Worst, s: WrittenSteps): number {
    const deflection = this.deflection(limit, worst, s);
    const term = MEASURED[limit];
    const value = s.put('utilisation', deflection / this.allowed(limit, s), `{${term}} / {limit}`);
    s.alias('w', term);
    s.alias('length', limit === 'sway' ? 'height' : 'span');
    return value;
  }
}
