import { expect, test } from 'vitest';
import { Study } from '../../src-core/study/study';
import { withProgress } from '../../src-main/cli/progress';
import { codeHall } from '../plain-frames';

const CLEAR = '\r\x1b[K';

/** What is written while the clock jumps by `step` ms with each report. */
async function written(step, isTTY, work) {
  const lines = [];
  let time = 0;
  const ticking = (show) => (progress) => {
    time += step;
    show(progress);
  };
  const terminal = { isTTY, write: (text) => lines.push(text) };
  await withProgress(
    (show) => work(ticking(show)),
    terminal,
    () => time,
  ).catch(({ message }) => lines.push(message));
  return lines;
}

const checking = (show) => new Study(codeHall(), show).check();

test('a check that takes over a second shows how far it is, and clears the line', async () => {
  const lines = await written(600, true, checking);
  expect(lines[0].replace(CLEAR, '')).toMatch(/^\d+ % Checking ULS2$/);
  const shares = lines.slice(0, -1).map((line) => parseInt(line.replace(CLEAR, '')));
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(lines.at(-1)).toBe(CLEAR);
});

test('quick work shows nothing, and neither does slow work into a pipe', async () => {
  expect([await written(1, true, checking), await written(600, false, checking)]).toEqual([[], []]);
});

test('a name cannot steer the terminal, and a refusal starts on a clear line', async () => {
  const lines = await written(2000, true, (show) => {
    show({ message: 'U\x1b[2J' });
    throw new Error('refused');
  });
  expect(lines).toEqual([`${CLEAR}U\\u001b[2J`, CLEAR, 'refused']);
});
