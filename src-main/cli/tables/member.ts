import type { CheckResult, DesignResult, Step } from '../../../src-core/design';
import type { Model } from '../../../src-core/model';
import type { Remedy } from '../../../src-core/sizing';
import type { StabilityView } from '../../../src-core/stability';
import { fixed, formatLoadFactor, formatUtilisation, listed, significant } from '../../../src-core/text';
import { bullets, table } from '../output';
import { CHECK_HEADERS, checkCells, frameBuckles, memberDescriber, status } from './checks';
import { fireTables } from './fire';
import { reinforcementTable } from './reinforcement';

export interface MemberResult extends DesignResult {
  stability: StabilityView;
  remedies: Omit<Remedy, 'model'>[];
}

function stepLine({ symbol, formula, numbers, value, unit, clause, note }: Step): string {
  const working = [symbol, formula, numbers, `${significant(value)} ${unit}`.trim()].filter(Boolean).join(' = ');
  const source = [clause, note].filter(Boolean).join('; ');
  return `  ${working}${source && `   [${source}]`}`;
}

function* working(check: CheckResult): Generator<string> {
  const where = check.combination === null ? '' : `, in ${check.combination} at ${fixed(check.x ?? 0, 2)} m`;
  yield `${check.title}, ${check.clause}${check.beyondCode ? ' (beyond the code)' : ''}${where}`;
  yield* check.steps.map(stepLine);
  if (check.unconfirmed) yield `  Not confirmed in a source: ${check.unconfirmed.join(' ')}`;
  const figure = check.utilisation === null ? '' : ` at ${formatUtilisation(check.utilisation)}`;
  yield* [`  ${status(check.status)}${figure}${check.reason ? `: ${check.reason}` : ''}`, ''];
}

const applies = (check: CheckResult): boolean => check.status !== 'not-applicable';

function* stabilityTables({ methods, outOfPlane }: StabilityView): Generator<string> {
  yield* table(
    ['Stability', 'Method', 'Utilisation', 'Note'],
    methods.map(({ group, method, check }, i) => [
      group === methods[i - 1]?.group ? '' : group,
      method,
      formatUtilisation(check.utilisation),
      check.reason ?? '',
    ]),
  );
  yield* table(
    ['Critical load factor out of plane', 'Axial', 'Bending', 'Combined'],
    outOfPlane.map(({ id, axial, bending, combined }) => [id, ...[axial, bending, combined].map(formatLoadFactor)]),
  );
}

export function* memberTables(model: Model, result: MemberResult): Generator<string> {
  const [{ id, checks, comparisons, fire, restraints, utilisation }] = result.members;
  yield* [`Member ${id}: ${memberDescriber(model)(id)}`, ''];
  yield* table(CHECK_HEADERS, checks.filter(applies).map(checkCells));
  yield* fireTables(model, result);
  if (fire) yield* ['Residual section, EN 1995-1-2', ...fire.steps.map(stepLine), ''];
  for (const check of checks.filter(applies)) yield* working(check);
  yield* bullets(
    'Not applicable',
    checks.filter((check) => !applies(check)).map(({ title, reason }) => `${title}: ${reason}`),
  );
  if (comparisons.some(applies)) yield* ['For comparison; these never govern', ''];
  for (const check of comparisons.filter(applies)) yield* working(check);
  if (restraints) {
    yield `Forces on the restraints of the ${listed(restraints.edges)} edge, in ${restraints.combination}`;
    yield* [...restraints.steps.map(stepLine), ''];
  }
  yield* reinforcementTable(result.members);
  for (const { name, steps } of result.members[0].reinforcement ?? [])
    yield* [`Reinforcement of ${name}`, ...steps.map(stepLine), ''];
  yield* stabilityTables(result.stability);
  yield* table(
    ['Remedy', 'Members', 'Utilisation'],
    result.remedies.map((remedy) => [
      remedy.description,
      listed(remedy.members, 6),
      formatUtilisation(remedy.utilisation),
    ]),
  );
  yield* bullets('Assumptions', result.assumptions);
  yield* bullets('Warnings', [
    ...new Set([...result.warnings, ...result.stability.warnings].map(({ message }) => message)),
  ]);
  const buckled = frameBuckles(result) ? ' The frame buckles before it reaches its load.' : '';
  yield `Verdict for ${id}: ${status(result.verdict)}, at ${formatUtilisation(utilisation)}.${buckled}`;
}
