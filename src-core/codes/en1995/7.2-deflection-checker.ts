import type { FrameMember } from '../../analysis/frame';
import type { State } from '../../analysis/solve';
import {
  made,
  WrittenSteps,
  type CheckResult,
  type DesignSituation,
  type ServiceSituation,
  type Span,
  type SpanDeflection,
  type SpanDeflections,
} from '../../design';
import { axisBetween, toUnit, type Model } from '../../model';
import { DEFLECTION_CHECKS, LIMITS, Service, SpanChecker, type Limit, type Worst } from './7.2-deflections';

/** On another member of the span than the peak's, the place is the end nearer to it. */
function nearestTo({ peak, situation }: Worst, member: FrameMember): number {
  if (peak.member === member) return peak.x;
  const { nodes } = situation.characteristic.structure.frame.model;
  const at = peak.member.geometry.pointAt(peak.x);
  return axisBetween(nodes[member.from], at).length < axisBetween(nodes[member.to], at).length ? 0 : member.length;
}

function written(checker: SpanChecker, limit: Limit, worst: Worst, x: number, steps: boolean): CheckResult {
  const s = new WrittenSteps(steps ? 'steps' : 'values');
  checker.writeParts(limit, worst, s);
  return made(DEFLECTION_CHECKS[limit], checker.utilisation(limit, worst, s), worst.situation.combination, x, s);
}

function figuresOf(checker: SpanChecker, limit: Limit, worst: Worst): SpanDeflection {
  const { w, length, limit: allowed, divisor, utilisation } = written(checker, limit, worst, 0, false).values;
  const ratio = w > 1e-6 ? toUnit(length, 'mm') / w : null;
  return { w, ratio, limit: allowed, divisor, utilisation, combination: worst.situation.combination };
}

/** The deflection checks of all members. Each member of a span gets that span's result. */
export class DeflectionChecker {
  private readonly spans: SpanChecker[];
  private readonly byMember = new Map<FrameMember, SpanChecker[]>();

  constructor(spans: Span[], design: DesignSituation) {
    this.spans = spans.map((span) => new SpanChecker(span, design));
    for (const checker of this.spans) {
      for (const member of checker.span.members)
        this.byMember.set(member, [...(this.byMember.get(member) ?? []), checker]);
    }
  }

  consider(situation: ServiceSituation): void {
    const service = new Service(situation);
    for (const span of this.spans) span.consider(service);
  }

  /** Of the spans that a member is part of, the one nearest to a limit. */
  private deciding(member: FrameMember, limit: Limit): { checker: SpanChecker; worst: Worst } | undefined {
    let best: { checker: SpanChecker; worst: Worst; value: number } | undefined;
    for (const checker of this.byMember.get(member) ?? []) {
      const worst = checker.worst[limit];
      const value = worst && checker.utilisation(limit, worst, WrittenSteps.none);
      if (worst && value !== undefined && value > (best?.value ?? -1)) best = { checker, worst, value };
    }
    return best;
  }

  /** What one loading adds to the instantaneous deflection in a member's check, in m. */
  shareOf(member: FrameMember, check: string, state: State): number | undefined {
    const limit = LIMITS.find((one) => DEFLECTION_CHECKS[one].id === check);
    const best = limit && this.deciding(member, limit);
    return best && best.checker.shareOf(limit, best.worst, state);
  }

  results(member: FrameMember, steps: boolean): CheckResult[] {
    return LIMITS.flatMap((limit) => {
      const best = this.deciding(member, limit);
      return best ? [written(best.checker, limit, best.worst, nearestTo(best.worst, member), steps)] : [];
    });
  }

  /** The spans that decide some member's check, the worst first. The others are only other ways to cut the same lines. */
  bySpan({ nodes }: Model): SpanDeflections[] {
    const deciding = new Set(
      [...this.byMember.keys()].flatMap((member) => LIMITS.map((limit) => this.deciding(member, limit)?.checker)),
    );
    const rows = this.spans
      .filter((checker) => deciding.has(checker))
      .map((checker): SpanDeflections => {
        const { name, from, to, members, chord } = checker.span;
        const figures = LIMITS.flatMap((limit): [Limit, SpanDeflection][] => {
          const worst = checker.worst[limit];
          return worst ? [[limit, figuresOf(checker, limit, worst)]] : [];
        });
        return {
          name,
          from: nodes[from].id,
          to: nodes[to].id,
          members: members.map(({ source }) => source.id),
          length: chord.length,
          utilisation: Math.max(...figures.map(([, { utilisation }]) => utilisation)),
          ...Object.fromEntries(figures),
        };
      });
    return rows.sort((a, b) => b.utilisation - a.utilisation);
  }
}
