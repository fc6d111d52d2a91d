import { describeLimits, size, type SizingResult } from '../../src-core/sizing';
import { formatUtilisation, listed } from '../../src-core/text';
import { readModel } from './input';
import { bullets, print, printJson, table } from './output';
import { withProgress } from './progress';
import { saveModel } from './save';
import { describeQuantities } from './tables/checks';

function* tables(result: Omit<SizingResult, 'model'>): Generator<string> {
  const { groups, ties, limits, obstacles, before, after, passes, exhaustive } = result;
  yield* table(
    ['Section', 'Members', 'Before mm', 'After mm', 'Utilisation'],
    groups.map((group) => [
      group.section,
      listed(group.members, 6),
      group.before,
      group.after,
      formatUtilisation(group.utilisation),
    ]),
  );
  yield* bullets(
    'Notes',
    groups.flatMap(({ section, note }) => (note ? `${section}: ${note}` : [])),
  );
  yield* bullets('Ties and limits', [...ties.map(({ description }) => description), describeLimits(limits)]);
  yield* bullets(
    'In the way',
    obstacles.map(({ message }) => message),
  );
  yield `Timber: ${describeQuantities(after)}; before, ${describeQuantities(before)}.`;
  if (obstacles.length > 0) yield 'Sizing did not succeed: some sections are left as they were.';
  else if (!passes) yield 'The sized model does not pass every check.';
  else
    yield exhaustive
      ? 'Every member passes, and no lighter choice does.'
      : 'Every member passes. Not every lighter choice was tried.';
}

export async function run(file: string, { output, json }: { output: string; json?: true }): Promise<number> {
  const given = await readModel(file);
  const { model, ...result } = await withProgress((show) => size(given, show));
  await saveModel(output, model);
  await (json ? printJson(result) : print(tables(result)));
  return result.passes ? 0 : 1;
}
