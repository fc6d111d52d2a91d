import { caseName, combinationName } from '../../../src-core/actions';
import type { DesignResult } from '../../../src-core/design';
import { isStrength, LIMIT_STATE_LABELS, type Combination, type LoadCase } from '../../../src-core/model';
import { formatLoadFactor, formatUtilisation, listed } from '../../../src-core/text';
import type { Source } from '../../state/store';

export interface SourceEntry {
  source: Source;
  name: string;
  /** What a combination governs. */
  governs?: string;
}

/** So many of the governing combinations lead the list. The others say what they govern further down. */
const MOST_LEADING = 5;

interface Duty {
  combination: string;
  title: string;
  members: string[];
  utilisation: number;
}

/** Each member's governing check, and the frame's worst deflection, gathered by combination. The highest come first. */
function dutiesOf({ members }: DesignResult, serviceability: Set<string>): Duty[] {
  const checks = members
    .flatMap(({ id: member, governing, checks: own }) =>
      own.flatMap(({ id, title, combination, utilisation }) =>
        combination === null || utilisation === null
          ? []
          : [{ member, title, combination, utilisation, governs: id === governing }],
      ),
    )
    .sort((a, b) => b.utilisation - a.utilisation);
  const [strength, deflection] = [false, true].map((service) =>
    checks.find(({ combination }) => serviceability.has(combination) === service),
  );
  const duties = new Map<string, Duty>();
  for (const check of checks.filter((one) => one.governs || one === strength || one === deflection)) {
    const key = JSON.stringify([check.combination, check.title]);
    const duty = duties.get(key) ?? { ...check, members: [] };
    duty.members.push(check.member);
    duties.set(key, duty);
  }
  return [...duties.values()];
}

/** What each governing combination governs, in words, and which of them lead the list. */
function governed(design: DesignResult, combinations: Combination[]) {
  const serviceability = new Set(combinations.flatMap(({ id, limitState }) => (isStrength(limitState) ? [] : [id])));
  const duties = dutiesOf(design, serviceability);
  const phrases = new Map<string, string[]>();
  const add = (id: string, phrase: string) => phrases.set(id, [...(phrases.get(id) ?? []), phrase]);
  for (const { combination, title, members, utilisation } of duties)
    add(combination, `${listed(members, 3)}: ${title}, ${formatUtilisation(utilisation)}`);
  const leading = [...phrases.keys()].slice(0, MOST_LEADING);
  leading.push(...[...phrases.keys()].filter((id) => serviceability.has(id)).slice(0, 1));
  const critical = design.criticalLoadFactor;
  if (critical) {
    add(critical.combination, `Frame: Buckling, factor ${formatLoadFactor(critical.factor)}`);
    leading.push(critical.combination);
  }
  return { phrases, leading: [...new Set(leading)] };
}

export function sourceName({ kind, id }: Source, loadCases: readonly LoadCase[], combinations: Combination[]): string {
  if (kind === 'envelope') return `${LIMIT_STATE_LABELS[id]} envelope`;
  const combination = kind === 'combination' && combinations.find((one) => one.id === id);
  if (combination) return `${id} = ${combinationName(combination, loadCases)}`;
  const loadCase = kind === 'case' && loadCases.find((one) => one.id === id);
  return loadCase ? `Load case ${[...new Set([id, caseName(loadCase)])].join(': ')}` : id;
}

/** All whose results can be shown, in the order that they are offered. */
export function sourceGroups(
  loadCases: readonly LoadCase[],
  combinations: Combination[],
  design: DesignResult | null,
): Record<'governing' | 'envelopes' | 'cases' | 'others', SourceEntry[]> {
  const { phrases, leading = [] } = design ? governed(design, combinations) : {};
  const entry = (source: Source, among: Combination[] = []): SourceEntry => ({
    source,
    name: sourceName(source, loadCases, among),
  });
  const all = combinations.map((combination): SourceEntry => ({
    ...entry({ kind: 'combination', id: combination.id }, [combination]),
    governs: phrases?.get(combination.id)?.join('; '),
  }));
  const others = all.filter(({ source }) => !leading.includes(source.id));
  return {
    governing: leading.flatMap((id) => all.find(({ source }) => source.id === id) ?? []),
    envelopes: [...new Set(combinations.map(({ limitState }) => limitState))].map((id) =>
      entry({ kind: 'envelope', id }),
    ),
    cases: loadCases.map(({ id }) => entry({ kind: 'case', id })),
    others: [...others.filter(({ governs }) => governs), ...others.filter(({ governs }) => !governs)],
  };
}
