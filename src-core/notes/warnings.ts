import { climateWarnings, factorOf } from '../actions';
import { LOW_FACTOR } from '../analysis/buckling';
import type { Warning } from '../analysis/results';
import { reactionsOf } from '../analysis/solve';
import type { MemberChecker } from '../checking';
import { bendsMarkedly, elasticStress } from '../codes/elastic';
import { bucklingInPlane, hasBoundedLength, taperSlope, type Collapse } from '../codes/en1995';
import type { DesignResult, Rule, SectionForces } from '../design';
import { idsOf } from '../editing';
import { frameSpacingOf, fromUnit, type Member, type Model } from '../model';
import type { Solutions } from '../solutions';
import { formatLoadFactor, listed, significant, trimmed } from '../text';
import { curvedWarnings } from './curved-notes';

const STEEPEST_TAPER = Math.tan(fromUnit(10, '°'));

const SLACK_RODS: Warning = {
  code: 'slack-rods',
  message:
    'Tension-only members go slack, so the reactions by load case do not add up to those of the combinations. Design the foundations for the combinations.',
};

/** One warning about some things, or none if there are none. `{}` stands for their ids. */
function about(code: string, ids: readonly string[], message: string): Warning[] {
  return ids.length === 0 ? [] : [{ code, message: message.replace('{}', () => listed([...new Set(ids)], 8)) }];
}

const memberIds = (members: readonly { source: Member }[]): string[] => members.map(({ source }) => source.id);

function roundingWarnings(solutions: Solutions, id: string): Warning[] {
  const combination = solutions.combinations.find((one) => one.id === id);
  const state = combination && solutions.firstOrder(combination);
  const share = state ? state.structure.rounding(state) : 0;
  const message = `The frame is so finely divided, or so uneven in stiffness, that rounding may put its critical load factors and derived lengths off by ${significant(100 * share, 1)} %. Its forces are not affected.`;
  return share > 1e-3 ? [{ code: 'rounding', message }] : [];
}

type Critical = NonNullable<DesignResult['criticalLoadFactor']>;

export function criticalLoadWarnings(solutions: Solutions, critical: Critical | null, collapse?: Collapse): Warning[] {
  if (!critical) return [];
  const low = lowFactorWarning(critical, solutions.settings.order, collapse);
  return [...(low ? [low] : []), ...roundingWarnings(solutions, critical.combination)];
}

function lowFactorWarning({ factor, combination }: Critical, order: number, collapse?: Collapse): Warning | undefined {
  const fact = `The critical load factor is ${formatLoadFactor(factor)} in ${combination}`;
  if (factor < 1) {
    const message = `${fact}: the frame buckles before it carries this load, so its first-order forces cannot be relied on.`;
    return { code: 'buckled', combination, message };
  }
  if (collapse) {
    const message = `In second order with design stiffness, the frame buckles at ${formatLoadFactor(collapse.factor)} times the load of ${collapse.combination}.`;
    return { code: 'buckled', combination: collapse.combination, message };
  }
  if (order === 2 || factor >= LOW_FACTOR) return undefined;
  const message = `${fact}. Below ${LOW_FACTOR}, first-order diagrams and reactions may be too low: take the forces for connections and foundations from a second-order analysis.`;
  return { code: 'second-order-advised', combination, message };
}

function hallWarnings(model: Model): Warning[] {
  const [was, is] = [model.hall?.frameSpacing, frameSpacingOf(model)];
  if (!was || !is || was === is) return [];
  const message = `The hall's line loads were made for a frame spacing of ${trimmed(was)} m, and it is now ${trimmed(is)} m. Apply the template's inputs again.`;
  return [{ code: 'stale-template', message }];
}

/** What the analysis leaves out of the model as it is given. */
export function modelWarnings(solutions: Solutions): Warning[] {
  const { model, frame, combinations, patternWarnings } = solutions;
  const { members, engaged } = frame;
  const unused = model.loadCases.filter(({ id }) =>
    combinations.every((combination) => factorOf(combination, id) === 0),
  );
  const weighed = model.loadCases.filter(({ selfWeight }) => selfWeight);
  const weightless =
    weighed.length > 0 ? members.filter(({ build }) => build.material.density === 0 || build.web.density === 0) : [];
  const clamped = members.filter(
    ({ source }) => source.tensionOnly && Object.values(source.ends ?? {}).some((end) => end !== 'hinge' && end !== 0),
  );
  return [
    ...patternWarnings,
    ...climateWarnings(model),
    ...hallWarnings(model),
    ...(solutions.hasSlackRods() ? [SLACK_RODS] : []),
    ...about(
      'unjoined-node',
      idsOf(model.nodes.filter((_, node) => !engaged[3 * node])),
      'No member is joined to node {}.',
    ),
    ...about('unused-load-case', idsOf(unused), 'No combination includes load case {}.'),
    ...about(
      'no-density',
      memberIds(weightless),
      'Self-weight leaves out all or part of {}: the material has no density.',
    ),
    ...about(
      'self-weight-repeated',
      weighed.length > 1 ? idsOf(weighed) : [],
      'Self-weight is in more than one load case: {}.',
    ),
    ...about(
      'rod-ends',
      memberIds(clamped),
      'Tension-only members are taken as hinged at both ends, whatever is given for {}.',
    ),
  ];
}

function liftedBearings(solutions: Solutions): string[] {
  const { supports } = solutions.model;
  if (!supports.some(({ bearing }) => bearing)) return [];
  return solutions.combinations
    .filter(({ limitState }) => limitState === 'ultimate')
    .flatMap((combination) =>
      reactionsOf(solutions.firstOrder(combination)).filter(({ fy }, i) => supports[i].bearing && fy < -1e-6),
    )
    .map(({ node }) => node);
}

/** What the checks leave open. */
export function designWarnings(solutions: Solutions, checkers: readonly MemberChecker[]): Warning[] {
  const { model, frame, combinations, settings } = solutions;
  const has = (limitState: string): boolean =>
    combinations.some((combination) => combination.limitState === limitState);
  const whereWorst = (rule: Rule, test: (point: SectionForces) => boolean): string[] =>
    checkers.flatMap((checker) => {
      const point = checker.worstPointOf(rule);
      return point && test(point) ? checker.design.member.source.id : [];
    });
  const stored = model.loadCases.filter(
    ({ action, category, duration }) => action === 'imposed' && category === 'E' && !duration,
  );
  const plain = (code: string, applies: boolean, message: string): Warning[] => (applies ? [{ code, message }] : []);
  return [
    ...plain('no-ultimate', !has('ultimate'), 'The model has no ultimate combination, so no strength was checked.'),
    ...plain(
      'no-deflections',
      has('ultimate') && !has('characteristic'),
      'The model has no characteristic combination, so deflections were not checked.',
    ),
    ...plain(
      'mean-stiffness',
      settings.order === 2 && settings.stiffness === 'mean',
      'The second-order analysis uses mean stiffness; 2.2.2 calls for design values.',
    ),
    ...about(
      'elastic-bending',
      whereWorst(elasticStress, bendsMarkedly),
      'Only the normal stress of {} is checked, not its shear or lateral buckling.',
    ),
    ...about(
      'bounded-length',
      whereWorst(bucklingInPlane, hasBoundedLength),
      'No buckling mode was found for {}, so the length is a safe bound that may be much too long. Give the length, or use second order.',
    ),
    ...about(
      'steep-taper',
      memberIds(frame.members.filter((member) => member.build.taper && taperSlope(member) > STEEPEST_TAPER)),
      'The sawn edge of {} is steeper than 10°, beyond the range in which 6.4.2 is commonly used.',
    ),
    ...curvedWarnings(frame.members),
    ...about(
      'storage-duration',
      idsOf(stored),
      'Load case {} is storage, which Table 2.2 counts as long-term. Give it that duration if it applies.',
    ),
    ...about(
      'bearing-uplift',
      liftedBearings(solutions),
      'The support at {} is lifted. It needs anchoring, which is not checked.',
    ),
  ];
}
