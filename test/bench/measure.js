// Times one call of the built library in a process of its own: node --expose-gc measure.js FUNCTION FILE RUNS
import { readFileSync } from 'node:fs';

const [name, file, runs] = process.argv.slice(2);
const library = await import('kingpost');
const model = library.parseModel(readFileSync(file, 'utf8'));

globalThis.gc();
const idle = process.memoryUsage().rss;
const times = [];
let firstPeak;
for (let run = 0; run < 2 * runs; run++) {
  const start = performance.now();
  library[name](model);
  times.push(performance.now() - start);
  firstPeak ??= process.memoryUsage().rss;
}
const warm = times.slice(runs).sort((a, b) => a - b);

const result = name === 'analyse' ? library.analyse(model) : {};
console.log(
  JSON.stringify({
    time: warm[runs >> 1],
    grown: (firstPeak - idle) / 2 ** 20,
    peak: process.resourceUsage().maxRSS / 1024,
    sway: result.combinations?.[0].nodes.find(({ id }) => id === 'N0.30')?.ux,
  }),
);
