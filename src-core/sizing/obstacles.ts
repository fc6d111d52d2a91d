import type { MemberChains } from '../analysis/frame';
import { locksOf, sizeOf, withLocks } from '../editing';
import { describeSection, type Model } from '../model';
import { highest } from '../numerics';
import { formatUtilisation, listed, trimmed } from '../text';
import { familiesOf, type Family } from './family';
import { ceilingsOf, givenSizes, sectionsOf } from './family-sizes';
import type { ObstacleCause, SizingResult } from './results';
import type { SizingRules } from './rules';
import { largestChoice, Sizer, withChoice } from './sizer';
import { isOpen, tryModel, type Trial } from './trial';

// What keeps a family from being sized is found by lifting one rule at a time.

type Obstacle = SizingResult['obstacles'][number];
type Rule = Exclude<ObstacleCause, 'sizes'>;

const LIFTED: SizingRules = { maxDepthToWidth: Infinity, maxTaper: 89, symmetry: false, matchJoints: false };
const SIZE_NAMES = { b: 'width', h: 'depth', hEnd: 'depth', hApex: 'apex depth' };

export const isFeasible = (family: Family): boolean => ceilingsOf(family).length > 0;
const sectionIds = ({ groups }: Family): string[] => groups.map(({ section }) => section.id);

/** The rules that bear on a family, each in words. */
function rulesOn({ groups, ties, tapers }: Family, { maxDepthToWidth, maxTaper }: SizingRules): [Rule, string][] {
  const locks = groups.flatMap(({ section }) =>
    locksOf(section).map((key) => `${SIZE_NAMES[key]} of ${section.id} (${trimmed(sizeOf(section, key))} mm)`),
  );
  const joints = ties.flatMap(({ node }) => node ?? []);
  const rules: [Rule, string | false][] = [
    ['locks', locks.length > 0 && `the locked ${listed(locks, 6)}`],
    ['maxDepthToWidth', `the limit of ${trimmed(maxDepthToWidth)} on h/b`],
    ['maxTaper', tapers.length > 0 && `the limit of ${trimmed(maxTaper)}° on the taper`],
    ['matchJoints', joints.length > 0 && `the match at ${listed([...new Set(joints)], 6)}`],
    ['symmetry', ties.some(({ kind }) => kind === 'mirror') && 'symmetry'],
  ];
  return rules.filter((rule): rule is [Rule, string] => rule[1] !== false);
}

export class Obstacles {
  /** `model` has the other families' new sizes, and only the combinations that govern. */
  constructor(
    private readonly model: Model,
    private readonly chains: MemberChains,
    private readonly rules: SizingRules,
    private readonly trustForks: boolean,
  ) {}

  private without(family: Family, lifted: Rule[]): Family[] {
    const groups = lifted.includes('locks')
      ? family.groups.map((group) => ({ ...group, section: withLocks(group.section, []) }))
      : family.groups;
    const rules = lifted.reduce((all, rule) => (rule === 'locks' ? all : { ...all, [rule]: LIFTED[rule] }), this.rules);
    return familiesOf(this.chains, groups, rules);
  }

  /** What is still open with the largest sizes that are allowed. */
  private shortfall(family: Family, stuck: Family[]): string {
    const sizes = sectionsOf(family, largestChoice([family])[0]).map(describeSection);
    const { checks } = tryModel(withChoice(this.model, stuck, largestChoice(stuck)), family.members, this.trustForks);
    const open = checks.flatMap(({ id, checks }) =>
      checks.filter((check) => isOpen(check) && !check.advisory).map((check) => ({ id, check })),
    );
    const worst = highest(open, ({ check }) => check.utilisation ?? 0);
    const opening = `With the largest allowed, ${listed([...new Set(sizes)], 3)},`;
    if (!worst) return `${opening} the frame as a whole does not pass.`;
    const { title, utilisation, reason = '' } = worst.check;
    return utilisation === null
      ? `${opening} ${worst.id} cannot be checked: ${title}. ${reason}`.trim()
      : `${opening} ${worst.id} fails: ${title}, ${formatUtilisation(utilisation)}.`;
  }

  /** `stuck` holds every family that is allowed some sizes, none of which passed. */
  of(family: Family, stuck: Family[]): Obstacle {
    const feasible = isFeasible(family);
    const helps = (lifted: Rule[]): boolean => {
      const freed = this.without(family, lifted);
      if (!freed.every(isFeasible)) return false;
      const all = [...freed, ...stuck.filter((other) => other !== family)];
      const judge = (model: Model): Trial => tryModel(model, undefined, this.trustForks);
      return !feasible || new Sizer(this.model, all, judge).canMend(family.members, all.map(givenSizes));
    };
    const rules = rulesOn(family, this.rules);
    const keysOf = (some: typeof rules): Rule[] => some.map(([rule]) => rule);
    const anyHelp = helps(keysOf(rules));
    const alone = anyHelp ? rules.filter(([rule]) => helps([rule])) : [];
    // Where no one rule is enough, those that can be kept are put back one by one.
    const needed = (some: typeof rules, rule: (typeof rules)[number]): typeof rules => {
      const fewer = some.filter((other) => other !== rule);
      return fewer.length > 1 && helps(keysOf(fewer)) ? fewer : some;
    };
    const blocking = alone.length > 0 || !anyHelp ? alone : rules.reduce(needed, rules);
    const words = blocking.map(([, text]) => text);
    const sections = sectionIds(family);
    const names = listed(sections, 6);
    const fact = feasible
      ? `No allowed size was found to pass for ${names}. ${this.shortfall(family, stuck)}`
      : `The locks, limits and ties of ${names} cannot all hold.`;
    const cure = anyHelp
      ? `Give up ${words.join(alone.length > 0 ? ', or ' : ', and ')}.`
      : 'No lock, limit or tie is the cause: it takes other listed sizes, or a change to the frame.';
    return { sections, causes: anyHelp ? keysOf(blocking) : ['sizes'], message: `${fact} ${cure}` };
  }
}
