import type { MemberChains } from '../analysis/frame';
import { crossGrainDemands, holeRules, notchRules, reinforced } from '../codes/en1995';
import type { DesignMember, Rule } from '../design';
import { hasCutOuts } from '../model';
import type { Rulebook } from './rulebook';

/** Adds the rules of notches, holes and reinforcement. A member of any kind gets them, if only to say that none holds. */
export function withCutOuts(book: Rulebook, design: DesignMember, chains: MemberChains): Rulebook {
  const { source } = design.member;
  const crossGrain = crossGrainDemands(design, book.checks);
  if (crossGrain.length === 0 && !hasCutOuts(source)) return book;
  const cuts = [notchRules(design, chains), holeRules(design, chains)];
  const added = (rules: Rule[]): Rule[] => [
    ...(source.reinforced ? rules.map((rule) => reinforced(rule, design)) : rules),
    ...cuts.flatMap(({ checks }) => checks),
  ];
  return {
    ...book,
    checks: added(book.checks),
    secondOrder: added(book.secondOrder),
    demands: [...book.demands, ...cuts.flatMap(({ demands }) => demands), ...crossGrain],
  };
}
