import fc from 'fast-check';
import { expect, it } from 'vitest';
import { analyse } from '../../src-core';
import { underHorizontalLoads, reactionsOf } from '../../src-core/analysis/solve';
import { imperfectionSets } from '../../src-core/codes/en1995';
import { loadSum } from '../../src-core/report/sections/load-sums';
import { Solutions } from '../../src-core/solutions';
import { byId, down, frame, PIN, SECOND_ORDER } from '../build-model';
import { near, within } from '../near';
import { curvedAndDivided, PIECES, randomArcs } from './random-arcs';

const RUNS = { seed: 7, numRuns: 25, endOnFailure: true };
const solved = (model, options) => analyse(model, options).combinations[0];
const largest = (items, keys) => Math.max(...items.flatMap((item) => keys.map((key) => Math.abs(item[key] ?? 0))));

/** The arc is compared at the middle of each chord, where the two have one tangent. */
function expectAlike({ curved, divided }, share) {
  const own = solved(curved, { stations: 2 * PIECES + 1 });
  const other = solved(divided, { stations: 3 });
  const stations = byId(own.members, 'BC').stations;
  const middles = other.members.slice(0, PIECES).map(({ stations }) => stations.find(({ x }) => x > 0));
  const { x: length } = stations.at(-1);
  const force = largest(middles, ['N', 'V']);
  const moved = largest(middles, ['u', 'w']);
  const sizes = { N: force, V: force, M: largest(middles, ['M']), u: moved, w: moved };
  middles.forEach((middle, i) => {
    const station = stations.find(({ x }) => Math.abs(x - ((i + 0.5) * length) / PIECES) < 1e-7);
    for (const [key, size] of Object.entries(sizes)) within(station[key], middle[key], share * size, `${key} at ${i}`);
  });
  own.reactions.forEach((reaction, i) => {
    for (const key of ['fx', 'fy', 'm'])
      within(reaction[key], other.reactions[i][key], share * largest(other.reactions, ['fx', 'fy', 'm']), key);
  });
  for (const node of own.nodes)
    for (const key of ['ux', 'uy']) within(node[key], byId(other.nodes, node.id)[key], share * moved, key);
}

it('an arc agrees with 200 chords in first order', () => {
  fc.assert(
    fc.property(randomArcs, (arc) => expectAlike(curvedAndDivided(arc), 1e-3)),
    RUNS,
  );
});

it('and in its critical factors, its first mode, and second order at a third of the critical load', () => {
  fc.assert(
    fc.property(randomArcs, (arc) => {
      const [own, other] = Object.values(curvedAndDivided(arc)).map((model) =>
        solved(model, { buckling: true, modes: 2 }),
      );
      fc.pre(other.criticalLoadFactor !== null && other.criticalLoadFactor < 3000);
      other.modes.forEach(({ factor }, i) => near(own.modes[i].factor, factor, 2e-3, `mode ${i + 1}`));
      const { points } = own.modes[0].shape[0];
      const onChords = ({ x }) => {
        const place = Math.min((x / arc.length) * PIECES, PIECES - 1e-9);
        const chord = other.modes[0].shape[Math.floor(place)].points;
        return chord[0].w + (chord.at(-1).w - chord[0].w) * (place % 1);
      };
      const sense = Math.sign(points.reduce((sum, point) => sum + point.w * onChords(point), 0));
      for (const point of points) within(sense * point.w, onChords(point), 0.03, 'w of the mode');
      expectAlike(curvedAndDivided(arc, SECOND_ORDER, Math.min(other.criticalLoadFactor / 3, 60)), 2e-3);
    }),
    { ...RUNS, numRuns: 15 },
  );
});

/** The first-order state of a model's only combination. */
function stateOf(model) {
  const solutions = new Solutions(model);
  return { solutions, state: solutions.firstOrder(solutions.combinations[0]) };
}

function expectReactions([own, other], share) {
  const size = largest(reactionsOf(other), ['fx', 'fy', 'm']);
  reactionsOf(other).forEach((wanted, i) => {
    for (const key of ['fx', 'fy', 'm']) within(reactionsOf(own)[i][key], wanted[key], share * size + 1e-3, key);
  });
}

it('and under its horizontal loads alone, while all its loads balance its reactions', () => {
  fc.assert(
    fc.property(randomArcs, (arc) => {
      const both = Object.values(curvedAndDivided(arc)).map(stateOf);
      expectReactions(
        both.map(({ state }) => underHorizontalLoads(state)),
        1e-3,
      );
      const [{ solutions, state }] = both;
      const applied = loadSum(solutions.frame, solutions.combinations[0]);
      for (const key of ['fx', 'fy'])
        within(
          reactionsOf(state).reduce((sum, reaction) => sum - reaction[key], 0),
          applied[key],
          1e-4,
          key,
        );
    }),
    { ...RUNS, numRuns: 10 },
  );
});

it('an imperfect three-hinged arch is bent as chords on its crooked axis are', () => {
  const [r, count, lean] = [8, PIECES, 0.005 * Math.sqrt(5 / 8)];
  const loads = (ids) => ids.map((id) => down(id, 1, { direction: 'normal' }));
  const rise = r * (1 - Math.SQRT1_2);
  const { solutions, state } = stateOf(
    frame({
      nodes: { A: [-r], C: [0, r], B: [r] },
      supports: { A: PIN, B: PIN },
      members: { AC: { rise, ends: { end: 'hinge' } }, CB: { rise } },
      loads: loads(['AC', 'CB']),
    }),
  );
  const sets = imperfectionSets(
    state,
    solutions.buckling(solutions.combinations[0]),
    solutions.struts,
    () => undefined,
  );
  const whole = sets.filter(({ archWaves }) => archWaves);
  expect(
    whole.map(({ archWaves, sway, bows }) => [archWaves, Math.sign(sway), Math.sign(bows[0])].join()).sort(),
  ).toEqual([1, 2].flatMap((waves) => ['-1,-1', '-1,1', '1,-1', '1,1'].map((signs) => `${waves},${signs}`)));

  const at = Array.from({ length: count + 1 }, (_, i) => (Math.PI * i) / count);
  const ids = at.slice(1).map((_, i) => `N${i}-N${i + 1}`);
  const divided = stateOf(
    frame({
      nodes: Object.fromEntries(at.map((angle, i) => [`N${i}`, [-r * Math.cos(angle), r * Math.sin(angle)]])),
      supports: { N0: PIN, [`N${count}`]: PIN },
      members: Object.fromEntries(ids.map((id, i) => [id, i === count / 2 ? { ends: { start: 'hinge' } } : {}])),
      loads: loads(ids),
    }),
  ).state;
  for (const { archWaves, sway, bows, crookedness } of whole) {
    near(Math.abs(sway), lean);
    const height = (angle) => ((Math.sign(bows[0]) * 0.0025 * Math.PI * r) / archWaves) * Math.sin(archWaves * angle);
    const tilts = ids.map((_, i) => {
      const bow = (height(at[i + 1]) - height(at[i])) / (r * at[1]);
      return { sway: bow - sway * Math.cos(at[i] + at[1] / 2) ** 2, bow: 0, phase: 0, rate: 0 };
    });
    const own = state.structure.secondOrder(state, crookedness).diagram(0);
    const other = divided.structure.secondOrder(divided, tilts);
    for (const i of [25, 50, 75]) within(own.at('M', r * at[i]), other.diagram(i).at('M', 0), 1e-3, `M at ${i}`);
  }
});
