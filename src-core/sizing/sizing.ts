import { ON_ASSUMED_FORKS } from '../checking';
import { describeSection, quantities, type Model } from '../model';
import { maxOf } from '../numerics';
import { Study } from '../study';
import type { SizingProgress, SizingResult } from './results';
import { Sizer } from './sizer';
import { allPass, groupOf, Shortlist, tryModel, withSections, type Group, type Trial } from './trial';

interface Outcome {
  sized: Model;
  final: Trial;
  unsized: boolean[];
  exhaustive: boolean;
}

/** Sizes for the combinations that govern, and again whenever the result shows that another one does. */
function search(
  study: Study,
  groups: Group[],
  trustForks: boolean,
  onProgress?: (progress: SizingProgress) => void,
): Outcome {
  const { model } = study;
  const shortlist = new Shortlist(study.combinations);
  shortlist.learn(tryModel(model, undefined, trustForks));
  let start = groups.map(({ section }) => section);
  let shown = 0;
  for (let pass = 0; ; pass++) {
    const from = shown;
    const sizer = new Sizer(shortlist.narrow(model), groups, trustForks, ({ done, message }) => {
      shown = Math.max(shown, from + 0.7 * (1 - from) * done);
      onProgress?.({ done: shown, message: pass === 0 ? message : `${message}, with more combinations` });
    });
    const { choice, exhaustive } = sizer.search(start);
    const unsized = sizer.unsized(choice);
    const whole = tryModel(withSections(model, choice), undefined, trustForks);
    if (!allPass(whole) && shortlist.learn(whole)) {
      start = choice;
      continue;
    }
    const sized = withSections(
      model,
      choice.filter((_, i) => !unsized[i]),
    );
    return { sized, final: trustForks || unsized.includes(true) ? tryModel(sized) : whole, unsized, exhaustive };
  }
}

/** Sizes for the frame without its assumed forks. Where no size does that, it sizes with them, and does not pass. */
function searchWithForks(study: Study, groups: Group[], onProgress?: (progress: SizingProgress) => void): Outcome {
  const models = study.solutions.lateralModels;
  if (models.assumed.length === 0) return search(study, groups, false, onProgress);
  const needsForks = models.unassumed.among().some(({ mechanism }) => mechanism);
  let shown = 0;
  const onwards = ({ done, message }: SizingProgress): void =>
    onProgress?.({ done: (shown = Math.max(shown, done)), message });
  const without = needsForks ? undefined : search(study, groups, false, onwards);
  return without && !without.unsized.includes(true) ? without : search(study, groups, true, onwards);
}

/** The lightest listed section for each group of members that share one. A group that no size helps is left as it is. */
export function size(model: Model, onProgress?: (progress: SizingProgress) => void): SizingResult {
  // A model that cannot be analysed with any section is refused here.
  const study = new Study(model);
  const hasLoads = study.combinations.some(({ limitState }) => limitState === 'ultimate');
  const used = model.sections.filter(({ id }) => model.members.some(({ section }) => section === id));
  const entries = used.map((section) => ({
    section,
    group: hasLoads ? groupOf(model, section) : 'The model has no ultimate combination.',
  }));
  const groups = entries.flatMap(({ group }) => (typeof group === 'string' ? [] : [group]));
  const { sized, final, unsized, exhaustive } = searchWithForks(study, groups, onProgress);
  onProgress?.({ done: 1, message: 'Done' });
  return {
    model: sized,
    passes: final.checks.length > 0 && allPass(final),
    exhaustive,
    groups: entries.map(({ section, group }) => {
      const members = model.members.filter((member) => member.section === section.id).map(({ id }) => id);
      const own = final.checks.filter(({ id }) => members.includes(id));
      const utilisation = maxOf(own, (check) => check.utilisation ?? -Infinity);
      const onForks = own.some(({ checks }) => checks.includes(ON_ASSUMED_FORKS));
      const note =
        typeof group === 'string'
          ? group
          : unsized[groups.indexOf(group)]
            ? 'No listed size was found to pass.'
            : onForks
              ? 'It passes only with forks at joints that state no hold.'
              : undefined;
      return {
        section: section.id,
        members,
        before: describeSection(section),
        after: describeSection(sized.sections.find(({ id }) => id === section.id) ?? section),
        utilisation: utilisation >= 0 ? utilisation : null,
        ...(note && { note }),
      };
    }),
    before: quantities(model),
    after: quantities(sized),
  };
}
