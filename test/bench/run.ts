import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { applyClimate } from '../../src-core/actions/snow-and-wind';
import { Study } from '../../src-core/study/study';
import { cholmodBaseline } from './baseline';
import { climateHall, gridFrame, prattTruss, shuffled } from './models';

const folder = mkdtempSync(join(tmpdir(), 'kingpost-bench-'));
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const ms = (time) => `${time.toFixed(time < 20 ? 1 : 0)} ms`;
const times = (ratio) => `${ratio.toFixed(1)} ×`;

function row(work, figure, target = '', holds = undefined) {
  console.log(`| ${work} | ${figure} | ${target}${holds === false ? ', missed' : ''} |`);
}

function measure(name, model, runs) {
  const file = join(folder, 'model.kingpost.json');
  writeFileSync(file, JSON.stringify(model));
  return JSON.parse(
    execFileSync(process.execPath, ['--expose-gc', 'test/bench/measure.js', name, file, String(runs)], {
      encoding: 'utf8',
    }),
  );
}

/** Takes turns, so that a slow spell of the machine falls on all alike. Each figure is the median of its rounds. */
function inRounds(rounds, jobs) {
  const results = Array.from({ length: rounds }, () => jobs.map((job) => job?.()));
  return jobs.map((job, i) => job && results.map((round) => round[i]).sort((a, b) => a.time - b.time)[rounds >> 1]);
}

const cholmod = cholmodBaseline(gridFrame(100, 30), 'N0.30', folder);

function grids() {
  const grid = gridFrame(100, 30);
  const [baseline, first, second, unordered, short, long] = inRounds(5, [
    cholmod,
    () => measure('analyse', grid, 21),
    () => measure('analyse', gridFrame(100, 30, 2), 9),
    () => measure('analyse', shuffled(grid), 21),
    () => measure('analyse', gridFrame(40, 30), 41),
    () => measure('analyse', gridFrame(400, 30), 7),
  ]);
  if (baseline) row('CHOLMOD on the grid', `${ms(baseline.time)}, sway ${baseline.sway.toFixed(3)} mm`);
  else row('CHOLMOD on the grid', 'not run: it needs a C compiler and libsuitesparse-dev');
  for (const [order, { time, sway }, most] of [
    ['first', first, 2.5],
    ['second', second, 12],
  ]) {
    const ratio = baseline && time / baseline.time;
    row(
      `\`analyse\`, grid, ${order} order`,
      `${ms(time)}${ratio ? `, ${times(ratio)} CHOLMOD` : ''}, sway ${sway.toFixed(3)} mm`,
      `${most} ×`,
      ratio && ratio <= most,
    );
  }
  const study = new Study(gridFrame(100, 30, 1, 5));
  study.analyse();
  const { factorisations } = study.solutions.stiffnesses.mean;
  row('Factorisations for five load cases', factorisations, '1', factorisations === 1);
  const mixed = unordered.time / first.time;
  row('Nodes shuffled', `${mixed.toFixed(2)} ×`, '1.3 ×', mixed <= 1.3);

  const [slower, larger] = [long.time / short.time, long.grown / short.grown];
  row('From 40 to 400 bays: time', times(slower), '12 ×', slower <= 12);
  row('From 40 to 400 bays: memory added by one run', times(larger), '12 ×', larger <= 12);
  row('Peak memory of the process, over all runs', `${first.peak.toFixed(0)} MB`, '300 MB', first.peak < 300);
}

/** As a multiple of the baseline, which is timed in turns with it. */
function againstCholmod(work, name, model, most, { runs, rounds }) {
  const [baseline, { time, peak }] = inRounds(rounds, [cholmod, () => measure(name, model, runs)]);
  const ratio = baseline && time / baseline.time;
  const figure = time < 1000 ? ms(time) : `${(time / 1000).toFixed(1)} s`;
  const multiple = ratio ? `, ${ratio.toFixed(ratio < 20 ? 1 : 0)} × CHOLMOD` : '';
  row(`\`${name}\`, ${work}`, `${figure}${multiple}, ${peak.toFixed(0)} MB`, `${most} ×`, ratio && ratio <= most);
}

function design() {
  againstCholmod('hall, order 1', 'check', climateHall(1), 2, { runs: 15, rounds: 3 });
  againstCholmod('hall, order 2', 'check', climateHall(2), 4, { runs: 11, rounds: 3 });
  const portal = JSON.parse(readFileSync('test/fixtures/tapered-portal.kingpost.json', 'utf8'));
  againstCholmod('tapered portal', 'size', applyClimate(portal).model, 100, { runs: 3, rounds: 3 });
}

function trusses() {
  againstCholmod('truss with patterns', 'check', prattTruss(1, true), 100, { runs: 1, rounds: 1 });
  againstCholmod('truss of ten spans, no patterns', 'size', prattTruss(10, false), 500, { runs: 1, rounds: 1 });
}

function commandLine() {
  const whole = (...words) =>
    median(
      Array.from({ length: 15 }, () => {
        const start = performance.now();
        spawnSync(process.execPath, words);
        return performance.now() - start;
      }),
    );
  const [bare, time] = [whole('-e', '0'), whole('dist/node/cli.js', 'check', 'assets/examples/hall.kingpost.json')];
  row(
    '`kingpost check` on the hall, whole process',
    `${ms(time)}; \`node -e 0\` takes ${ms(bare)}`,
    '3 ×, or 200 ms',
    time <= Math.max(200, 3 * bare),
  );
}

async function app() {
  const { benchBrowser } = await import('./browser');
  const { firstResults, drag, secondOrderDrag, panAndZoom } = await benchBrowser();
  const longest = (task) => (task > 50 ? `longest task ${ms(task)}` : 'no task over 50 ms');
  row("Opening the app to the hall's results", ms(firstResults), '1 s', firstResults < 1000);
  for (const [order, { median: typical, worst, longestTask, checks }] of [
    [1, drag],
    [2, secondOrderDrag],
  ]) {
    row(
      `Dragging a node to fresh diagrams, order ${order}`,
      `${ms(typical)}, worst ${ms(worst)}; ${longest(longestTask)}`,
      '50 ms',
      typical <= 50 && longestTask <= 50,
    );
    row(`The same to fresh checks of the governing combinations`, ms(checks), '100 ms', checks <= 100);
  }
  row(
    `Pan and zoom, ${panAndZoom.members} members`,
    longest(panAndZoom.longestTask),
    '50 ms',
    panAndZoom.longestTask <= 50,
  );
}

const PARTS = { grids, design, trusses, 'command-line': commandLine, app };
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
try {
  console.log(
    `${cpus().length} × ${cpus()[0].model}, Node ${process.version}\n\n| Work | Measured | Target |\n| --- | --- | --- |`,
  );
  for (const name of chosen) await PARTS[name]();
} finally {
  rmSync(folder, { recursive: true });
}
