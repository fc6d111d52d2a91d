import { ON_ASSUMED_FORKS } from '../checking';
import { sectionUsers } from '../editing';
import { describeSection, quantities, type Model } from '../model';
import { maxOf } from '../numerics';
import { Study } from '../study';
import { describeNewNotches } from './cut-outs';
import { familiesOf, groupOf, groupsOf, type Family } from './family';
import { givenSizes, type Sizes } from './family-sizes';
import { isFeasible, Obstacles } from './obstacles';
import type { SizingProgress, SizingResult } from './results';
import { rulesOf } from './rules';
import { Sizer, withChoice } from './sizer';
import { SteelSizer } from './steel-sizing';
import { describeTies } from './ties';
import { allPass, Shortlist, tryModel, type Trial } from './trial';

interface Outcome {
  sized: Model;
  final: Trial;
  /** The families for which no size passed. */
  stuck: Family[];
  exhaustive: boolean;
  shortlist: Shortlist;
  trustForks: boolean;
}

/** Sizes for the combinations that govern, and again whenever the result shows that another one does. */
function search(
  study: Study,
  families: Family[],
  trustForks: boolean,
  onProgress?: (progress: SizingProgress) => void,
): Outcome {
  const { model } = study;
  const shortlist = new Shortlist(study.combinations);
  let start = families.map(givenSizes);
  let shown = 0;
  const checking = { onProgress: ({ message }: SizingProgress): void => onProgress?.({ done: shown, message }) };
  shortlist.learn(tryModel(withChoice(shortlist.sample(model), families, start), undefined, trustForks, checking));
  const tooSmall = new Map<string, Sizes[]>();
  for (let pass = 0; ; pass++) {
    const from = shown;
    const report = ({ done, message }: SizingProgress): void => {
      shown = Math.max(shown, from + 0.7 * (1 - from) * done);
      onProgress?.({ done: shown, message: pass === 0 ? message : `${message}, with more combinations` });
    };
    const judge = (trial: Model, untilFailing?: ReadonlySet<string>): Trial =>
      tryModel(trial, undefined, trustForks, { trial: { guarded: shortlist.guarded, untilFailing } });
    const sizer = new Sizer(shortlist.narrow(model), families, judge, report, tooSmall);
    const { choice, exhaustive } = sizer.search(start);
    const unsized = sizer.unsized(choice);
    const whole = tryModel(withChoice(model, families, choice), undefined, trustForks, checking);
    if (!allPass(whole) && shortlist.learn(whole)) {
      start = choice;
      continue;
    }
    const found = <T>(items: T[]): T[] => items.filter((_, i) => !unsized[i]);
    const sized = withChoice(model, found(families), found(choice));
    const stuck = families.filter((_, i) => unsized[i]);
    const final = trustForks || stuck.length > 0 ? tryModel(sized, undefined, false, checking) : whole;
    return { sized, final, stuck, exhaustive, shortlist, trustForks };
  }
}

/** Sizes for the frame without its assumed forks. Where no size does that, it sizes with them, and does not pass. */
function searchWithForks(study: Study, families: Family[], onProgress?: (progress: SizingProgress) => void): Outcome {
  const models = study.solutions.lateralModels;
  if (models.assumed.length === 0) return search(study, families, false, onProgress);
  const needsForks = models.unassumed.among().some(({ mechanism }) => mechanism);
  let shown = 0;
  const onwards = ({ done, message }: SizingProgress): void =>
    onProgress?.({ done: (shown = Math.max(shown, done)), message });
  const without = needsForks ? undefined : search(study, families, false, onwards);
  return without?.stuck.length === 0 ? without : search(study, families, true, onwards);
}

/** A row for each section in use. `noteOn` says why one was not sized. */
function groupRows(
  model: Model,
  { sized, final }: Outcome,
  noteOn: (index: number) => string | undefined,
): SizingResult['groups'] {
  return model.sections.flatMap((section, index) => {
    const members = sectionUsers(model, section.id);
    if (members.length === 0) return [];
    const own = final.checks.filter(({ id }) => members.includes(id));
    const utilisation = maxOf(own, (check) => check.utilisation ?? -Infinity);
    const onForks = own.some(({ checks }) => checks.some(({ id }) => id.endsWith(ON_ASSUMED_FORKS.id)));
    const notes = [
      noteOn(index) ?? (onForks && 'It passes only with forks at joints that state no hold.'),
      members.some((id) => final.uncovered.includes(id)) && 'It is not fully checked in fire.',
      describeNewNotches(model, sized, members),
    ];
    const note = notes.filter(Boolean).join(' ');
    return {
      section: section.id,
      members,
      before: describeSection(section),
      after: describeSection(sized.sections[index]),
      utilisation: utilisation >= 0 ? utilisation : null,
      ...(note && { note }),
    };
  });
}

/** The lightest listed sections that pass within the locks, limits and ties. What no size helps is left as it is. */
export function size(model: Model, onProgress?: (progress: SizingProgress) => void): SizingResult {
  // A model that cannot be analysed with any section is refused here.
  const given = new Study(model);
  const steel = new SteelSizer(model, given.combinations);
  const start = steel.strengthened();
  const study = start === model ? given : new Study(start);
  const { chains } = study.solutions;
  const rules = rulesOf(model);
  const hasLoads = study.combinations.some(({ limitState }) => limitState === 'ultimate');
  const families = hasLoads ? familiesOf(chains, groupsOf(chains), rules) : [];
  const timber = searchWithForks(study, families.filter(isFeasible), onProgress);
  const lightened = steel.lightened(timber.sized, timber.trustForks);
  const outcome =
    lightened.model === timber.sized ? timber : { ...timber, sized: lightened.model, final: tryModel(lightened.model) };
  const { sized, final, stuck, shortlist, trustForks } = outcome;
  const left = families.filter((family) => stuck.includes(family) || !isFeasible(family));
  const obstacles = new Obstacles(shortlist.narrow(sized), chains, rules, trustForks);
  const noteOn = (index: number): string | undefined => {
    if (steel.sections.includes(model.sections[index]))
      return lightened.stuck.includes(model.sections[index]) ? 'No size of its series was found to pass.' : undefined;
    const group = hasLoads ? groupOf(chains, model.sections[index]) : 'The model has no ultimate combination.';
    if (typeof group === 'string') return group;
    const family = left.find(({ groups }) => groups.some(({ section }) => section === group.section));
    return (
      family && (isFeasible(family) ? 'No listed size was found to pass.' : 'Its locks, limits and ties conflict.')
    );
  };
  const result: SizingResult = {
    model: sized,
    passes: final.checks.length > 0 && allPass(final) && final.uncovered.length + left.length === 0,
    exhaustive: outcome.exhaustive && steel.sections.length + Math.min(families.length, 1) <= 1,
    groups: groupRows(model, outcome, noteOn),
    ties: describeTies(families.flatMap(({ ties }) => ties)),
    limits: { maxDepthToWidth: rules.maxDepthToWidth, maxTaper: rules.maxTaper },
    obstacles: left.map((family) => obstacles.of(family, stuck)),
    before: quantities(model),
    after: quantities(sized),
  };
  onProgress?.({ done: 1, message: 'Done' });
  return result;
}
