import { describeLimits, size, type SizingProgress, type SizingResult } from '../../src-core/sizing';
import { formatUtilisation, listed } from '../../src-core/text';
import { readModel } from './input';
import { bullets, print, printable, printJson, table } from './output';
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

const CLEAR_LINE = '\r\x1b[K';

function showProgress({ done, message }: SizingProgress): void {
  process.stderr.write(CLEAR_LINE + printable(`${Math.round(100 * done)} % ${message}`).slice(0, 70));
}

export async function run(file: string, { output, json }: { output: string; json?: true }): Promise<number> {
  const { isTTY } = process.stderr;
  const { model, ...result } = size(await readModel(file), isTTY ? showProgress : undefined);
  if (isTTY) process.stderr.write(CLEAR_LINE);
  await saveModel(output, model);
  await (json ? printJson(result) : print(tables(result)));
  return result.passes ? 0 : 1;
}
