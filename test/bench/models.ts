import { applyClimate } from '../../src-core/actions/snow-and-wind';
import { scatter } from '../../src-core/numerics/vectors';
import { codeHall } from '../plain-frames';

const range = (count) => [...Array(count).keys()];

/** Bays of 6 m and storeys of 3.5 m, with 10 kN/m on each beam and 5 kN sideways at each floor's left node. */
export function gridFrame(bays, storeys, order = 1, loadCases = 1) {
  const id = (i, j) => `N${i}.${j}`;
  const member = (name, from, to) => ({ id: name, from, to, section: 'S', material: 'GL32c' });
  const floors = range(storeys).map((j) => j + 1);
  const beams = floors.flatMap((j) => range(bays).map((i) => member(`B${i}.${j}`, id(i, j), id(i + 1, j))));
  const columns = floors.flatMap((j) => range(bays + 1).map((i) => member(`C${i}.${j}`, id(i, j - 1), id(i, j))));
  const loads = [
    ...beams.map((beam) => ({ type: 'line', member: beam.id, direction: 'y', q: -10 })),
    ...floors.map((j) => ({ type: 'node', node: id(0, j), fx: 5 })),
  ];
  return {
    format: 'kingpost',
    version: 1,
    analysis: { order, shearDeformation: false, stiffness: 'mean', imperfections: 'none' },
    sections: [{ id: 'S', shape: 'rectangle', b: 200, h: 600 }],
    nodes: range(storeys + 1).flatMap((j) => range(bays + 1).map((i) => ({ id: id(i, j), x: 6 * i, y: 3.5 * j }))),
    supports: range(bays + 1).map((i) => ({ node: id(i, 0), x: 'fixed', y: 'fixed', rotation: 'fixed' })),
    members: [...columns, ...beams],
    loadCases: range(loadCases).map((k) => ({ id: `L${k}`, action: 'imposed', loads })),
    combinations: range(loadCases).map((k) => ({ id: `U${k}`, limitState: 'ultimate', factors: { [`L${k}`]: 1 } })),
  };
}

export function shuffled(model) {
  const keys = scatter(new Float64Array(model.nodes.length), 1);
  return {
    ...model,
    nodes: range(keys.length)
      .sort((a, b) => keys[a] - keys[b])
      .map((i) => model.nodes[i]),
  };
}

/** The hall with sturdier members and no stated holds, under generated snow and 18 wind cases. */
export function climateHall(order) {
  const climate = { frameSpacing: 6, snow: { sk: 2.5 }, wind: { qp: 0.6, length: 30 } };
  const { template, nodes, sections, ...hall } = codeHall();
  const sizes = { Rafter: { b: 165, h: 900 }, Column: { b: 165, h: 450 } };
  const frame = {
    ...hall,
    analysis: { order },
    nodes: nodes.map(({ id, x, y }) => ({ id, x, y })),
    sections: sections.map((section) => ({ ...section, ...sizes[section.id] })),
  };
  return applyClimate({ ...frame, climate }, { replace: true }).model;
}

/** A Pratt truss of 14 m spans, each with seven panels 1.8 m deep. Two imposed loads lie on its bottom chord. */
export function prattTruss(spans, pattern) {
  const panels = range(7 * spans).map((i) => i + 1);
  const member = (id, from, to, section, extra = {}) => ({ id, from, to, section, material: 'GL30c', ...extra });
  const web = (id, from, to) => member(id, from, to, 'Web', { ends: { start: 'hinge', end: 'hinge' } });
  const on = (chord, q, direction = 'y') => panels.map((i) => ({ type: 'line', member: chord + i, direction, q }));
  return {
    format: 'kingpost',
    version: 1,
    sections: Object.entries({ Top: 225, Bot: 225, Web: 135 }).map(([id, h]) => ({
      id,
      shape: 'rectangle',
      b: 140,
      h,
    })),
    nodes: [0, ...panels].flatMap((i) => [
      { id: `L${i}`, x: 2 * i, y: 0 },
      { id: `U${i}`, x: 2 * i, y: 1.8 },
    ]),
    supports: range(spans + 1).map((i) => ({ node: `L${7 * i}`, y: 'fixed', ...(i === 0 && { x: 'fixed' }) })),
    members: [
      web('V0', 'L0', 'U0'),
      ...panels.flatMap((i) => [
        web(`V${i}`, `L${i}`, `U${i}`),
        member(`T${i}`, `U${i - 1}`, `U${i}`, 'Top', { restraints: { top: { spacing: 1 } } }),
        member(`B${i}`, `L${i - 1}`, `L${i}`, 'Bot'),
        [4, 5, 6].includes(i % 7) ? web(`D${i}`, `L${i - 1}`, `U${i}`) : web(`D${i}`, `U${i - 1}`, `L${i}`),
      ]),
    ],
    loadCases: [
      { id: 'G', action: 'permanent', selfWeight: true, loads: on('T', -2) },
      { id: 'S', action: 'snow', loads: on('T', -3) },
      { id: 'W', action: 'wind', loads: on('T', 1.5, 'normal') },
      { id: 'Q1', action: 'imposed', category: 'A', pattern, loads: on('B', -2) },
      { id: 'Q2', action: 'imposed', category: 'B', pattern, loads: on('B', -1) },
    ],
  };
}
