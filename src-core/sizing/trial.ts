import { factorOf, narrowedTo } from '../actions';
import type { FrameMember } from '../analysis/frame';
import { FireChecker, FrameChecker, type DesignOptions } from '../checking';
import { SECOND_ORDER_EFFECTS } from '../codes/en1995';
import { summaryOf, type CheckResult, type MemberCheck } from '../design';
import { AnalysisError, type Combination, type Model, type Section } from '../model';
import { lastAtMost, maxOf } from '../numerics';
import { Solutions } from '../solutions';
import { cutOutsFit, withNotchesKept } from './cut-outs';

// What sizing and remedies share: a changed model, judged by a whole new analysis.

export interface Trial {
  /** False if the frame buckles or the analysis fails. */
  stands: boolean;
  /** Without those that no size lets be made. */
  checks: MemberCheck[];
  /** The members that have such a check, as steel has in fire. */
  uncovered: string[];
  /** Those of them that have nothing open but out of the plane. */
  soundInPlane: MemberCheck[];
  /** The combinations that govern a check, or in which the frame is nearest to buckling. */
  governing: string[];
  /** Those in which second-order effects decide a member, or nearly. */
  guarded: string[];
  /** It ended at the first failure, and tells nothing else. */
  cutShort?: true;
}

const FALLS: Trial = { stands: false, checks: [], uncovered: [], soundInPlane: [], governing: [], guarded: [] };

export type TrialOptions = Pick<DesignOptions, 'trial' | 'onProgress'>;

export const isOpen = ({ status }: CheckResult): boolean => status === 'fail' || status === 'not-checked';

const NEARLY = 0.9;

/** Those that do not pass, or are among the most used of their section. The others decide no size. */
function leadingMembers({ members }: Model, checks: readonly MemberCheck[]): MemberCheck[] {
  const sections = new Map(members.map(({ id, section }) => [id, section]));
  const most = new Map<string | undefined, number>();
  for (const { id, utilisation } of checks)
    most.set(sections.get(id), Math.max(most.get(sections.get(id)) ?? 0, utilisation ?? 0));
  return checks.filter(
    ({ id, verdict, utilisation }) =>
      verdict !== 'pass' || (utilisation ?? Infinity) >= 0.8 * (most.get(sections.get(id)) ?? 0),
  );
}

/** `ids` names the members to check; left out, all. `trustForks` takes the assumed forks as they stand. */
export function tryModel(
  model: Model,
  ids?: ReadonlySet<string>,
  trustForks = false,
  options: TrialOptions = {},
): Trial {
  if (!cutOutsFit(model)) return FALLS;
  try {
    const solutions = new Solutions(model);
    const members = ids && solutions.frame.members.filter(({ source }) => ids.has(source.id));
    const design = new FrameChecker(solutions, { ...options, members, checksOnly: true, trustForks });
    if (design.cutShort) return { ...FALLS, cutShort: true };
    const fire = FireChecker.of(solutions, { members, trustForks });
    const memberAt = (i: number): FrameMember => design.checkers[i].design.member;
    const uncovered: string[] = [];
    const checks = design.results('none').map((cold, i) => {
      if (!fire) return cold;
      const all = fire.addTo(cold, memberAt(i), 'none');
      const covered = all.checks.filter((check) => !fire.isUncovered(memberAt(i), check));
      if (covered.length < all.checks.length) uncovered.push(all.id);
      return { ...all, ...summaryOf(covered) };
    });
    const frames = [design, ...(fire?.charred ? [fire.charred.design] : [])];
    const leading = leadingMembers(model, checks);
    const telling = leading.flatMap((member) =>
      member.checks.filter(({ utilisation }) => (utilisation ?? Infinity) > 0.5 * (member.utilisation ?? 0)),
    );
    const governing = [
      ...[
        ...telling,
        ...frames.flatMap((one) => [one.criticalLoadFactor, one.collapse, one.lateralLoadFactor]),
      ].flatMap((one) => one?.combination ?? []),
      ...frames.flatMap(({ assumedForks }) => [...(assumedForks?.telling ?? [])]).map(({ id }) => id),
    ];
    const soundInPlane = checks.filter((member, i) =>
      member.checks.every(
        (check) => !isOpen(check) || design.sideways(design.checkers[i], check) || fire?.isSideways(memberAt(i), check),
      ),
    );
    const stands = design.frameVerdicts.length === 0 && !fire?.frameVerdicts.length;
    const guarded = leading.flatMap((member) =>
      member.checks.flatMap(({ id, utilisation, combination }) =>
        id === SECOND_ORDER_EFFECTS.id && (utilisation ?? Infinity) > NEARLY * Math.min(1, member.utilisation ?? 0)
          ? (combination ?? [])
          : [],
      ),
    );
    return { stands, checks, uncovered, soundInPlane, governing, guarded };
  } catch (error) {
    if (error instanceof AnalysisError) return { ...FALLS, governing: [error.detail.combination ?? []].flat() };
    throw error;
  }
}

const MANY_COMBINATIONS = 100;

/** The few combinations that have governed so far. A search tries these alone, and confirms its answer with all. */
export class Shortlist {
  private readonly ids = new Set<string>();

  /** Of the stiff ones, those that are solved in second order too. */
  readonly guarded = new Set<string>();
  private trials = 0;

  constructor(
    private readonly all: readonly Combination[],
    private readonly onTrial?: (count: number) => void,
  ) {}

  /** Returns whether the trial had any that were missing. */
  learn({ governing, guarded }: Trial): boolean {
    const before = this.ids.size + this.guarded.size;
    for (const id of [...governing, ...guarded]) this.ids.add(id);
    for (const id of guarded) this.guarded.add(id);
    return this.ids.size + this.guarded.size > before;
  }

  /** The model with these combinations only. */
  narrow(model: Model): Model {
    return this.only(model, ({ id }) => this.ids.has(id));
  }

  /** A trial in these combinations only, for whether the members pass. */
  try(model: Model, ids: ReadonlySet<string>, trustForks: boolean): Trial {
    this.onTrial?.(++this.trials);
    return tryModel(this.narrow(model), ids, trustForks, { trial: { guarded: this.guarded, untilFailing: ids } });
  }

  /** The model for a first look. Of very many combinations, those with one variable load come near enough. */
  sample(model: Model): Model {
    if (this.all.length <= MANY_COMBINATIONS) return model;
    const variable = model.loadCases.filter(({ action }) => action !== 'permanent');
    return this.only(model, (one) => variable.filter(({ id }) => factorOf(one, id) !== 0).length <= 1);
  }

  private only(model: Model, isKept: (combination: Combination) => boolean): Model {
    const combinations = narrowedTo(this.all, isKept);
    return { ...model, combinations, loadCases: model.loadCases.map((loadCase) => ({ ...loadCase, pattern: false })) };
  }
}

/** A change with which the judged members pass, and how the whole frame fares with it. */
export type Confirmed<T> = T & { utilisation: number; whole: Trial };

/** The first candidate that passes in every combination. `find` searches with the combinations that have governed. */
export function confirmed<T extends { model: Model }>(
  shortlist: Shortlist,
  judged: ReadonlySet<string>,
  find: (passes: (model: Model) => boolean) => T | undefined,
  trustForks = false,
): Confirmed<T>[] {
  for (;;) {
    const found = find((model) => allPass(shortlist.try(model, judged, trustForks)));
    if (!found) return [];
    const whole = tryModel(found.model, undefined, trustForks);
    const part = { ...whole, checks: whole.checks.filter(({ id }) => judged.has(id)) };
    // Another part of the frame may be what does not stand.
    const trial = allPass(part) ? part : tryModel(found.model, judged, trustForks);
    if (allPass(trial)) return [{ ...found, utilisation: highestUtilisation(trial), whole }];
    if (!shortlist.learn(trial)) return [];
  }
}

export const allPass = ({ stands, checks }: Trial): boolean =>
  stands && checks.every(({ verdict }) => verdict === 'pass');
const highestUtilisation = ({ checks }: Trial): number => maxOf(checks, ({ utilisation }) => utilisation ?? 0, 0);

export function withSections(model: Model, sections: readonly Section[]): Model {
  const changed = model.sections.map((old) => sections.find(({ id }) => id === old.id) ?? old);
  return withNotchesKept(model, { ...model, sections: changed });
}

/** The first of `count` candidates that passes, taking every later one to pass too; undefined if the last fails. */
export function firstPassing(count: number, passes: (index: number) => boolean): number | undefined {
  if (count === 0 || !passes(count - 1)) return undefined;
  return lastAtMost(count - 1, (index) => Number(passes(index)), 0) + 1;
}

/** The same, in few trials where the answer lies near `guess`: it strides away from there in growing steps. */
export function firstPassingNear(count: number, guess: number, passes: (index: number) => boolean): number | undefined {
  let [failed, passed] = [-1, count];
  for (let at = guess, stride = 1; passed - failed > 1; stride *= 2) {
    if (passes(at)) passed = at;
    else failed = at;
    if (passed === count) at = Math.min(at + stride, count - 1);
    else at = failed < 0 ? Math.max(at - stride, 0) : (failed + passed) >> 1;
  }
  return passed < count ? passed : undefined;
}
