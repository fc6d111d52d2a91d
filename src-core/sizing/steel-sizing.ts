import { sectionUsers } from '../editing';
import { byId, type Combination, type Model, type Section } from '../model';
import { steelSeries } from './steel-sizes';
import { confirmed, Shortlist, tryModel, withSections, type Trial } from './trial';

const MOST_ROUNDS = 3;

const passing = ({ stands, checks }: Trial): string[] =>
  stands ? checks.filter(({ verdict }) => verdict === 'pass').map(({ id }) => id) : [];

/** Sizes the steel sections, one at a time and with the timber as it is. */
export class SteelSizer {
  /** As the model gave them. */
  readonly sections: Section[];
  private readonly shortlist: Shortlist;

  constructor(
    private readonly given: Model,
    combinations: readonly Combination[],
  ) {
    const hasLoads = combinations.some(({ limitState }) => limitState === 'ultimate');
    this.sections = hasLoads ? given.sections.filter((section) => steelSeries(given, section).length > 0) : [];
    this.shortlist = new Shortlist(combinations);
  }

  /** Every size is tried from the lightest up, since a deeper section may be in class 4 where a lighter one passes. */
  private lightest(model: Model, section: Section, kept: string[], trustForks: boolean): Section | undefined {
    const judged = new Set([...sectionUsers(model, section.id), ...kept]);
    const options = steelSeries(this.given, section).map((size) => ({ size, model: withSections(model, [size]) }));
    let first = 0;
    const find = (passes: (changed: Model) => boolean): (typeof options)[number] | undefined => {
      while (first < options.length && !passes(options[first].model)) first++;
      return options.at(first);
    };
    return confirmed(this.shortlist, judged, find, trustForks).at(0)?.size;
  }

  private passingIn(model: Model, trustForks: boolean): string[] {
    const trial = tryModel(model, undefined, trustForks);
    this.shortlist.learn(trial);
    return passing(trial);
  }

  /** The model with steel that is strong enough to size the timber against. */
  strengthened(): Model {
    if (this.sections.length === 0) return this.given;
    const sound = this.passingIn(this.given, true);
    const weak = this.sections.filter(({ id }) =>
      sectionUsers(this.given, id).some((member) => !sound.includes(member)),
    );
    const heaviest = (section: Section): Section => steelSeries(this.given, section).at(-1) ?? section;
    return weak.reduce(
      (model, section) => withSections(model, [this.lightest(model, section, [], true) ?? heaviest(section)]),
      weak.length > 0 ? withSections(this.given, weak.map(heaviest)) : this.given,
    );
  }

  /** The lightest steel that passes and makes no other member fail. A section that no size helps is as it was given. */
  lightened(start: Model, trustForks: boolean): { model: Model; stuck: Section[] } {
    let model = start;
    const stuck = new Set<Section>();
    const count = this.sections.length;
    for (let turn = 0, settled = 0; settled < count && turn < MOST_ROUNDS * count; turn++) {
      const section = this.sections[turn % count];
      const search = (trust: boolean): Section | undefined =>
        this.lightest(model, section, this.passingIn(model, trust), trust);
      const found = search(trustForks) ?? (trustForks ? undefined : search(true));
      stuck[found ? 'delete' : 'add'](section);
      const isSame = !found || JSON.stringify(found) === JSON.stringify(byId(model.sections).get(section.id));
      if (!isSame) model = withSections(model, [found]);
      settled = isSame ? settled + 1 : 1;
    }
    return { model: stuck.size > 0 ? withSections(model, [...stuck]) : model, stuck: [...stuck] };
  }
}
