import fc from 'fast-check';
import { it } from 'vitest';
import { analyse } from '../../src-core';
import { byId, SECOND_ORDER } from '../build-model';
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
