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

/** The hall with its snow and wind generated. `windCases` keeps that many of the wind cases, evenly picked. */
export function climateHall(order, windCases = Infinity) {
  const climate = { frameSpacing: 6, snow: { sk: 2.5 }, wind: { qp: 0.6, length: 30 } };
  const { model } = applyClimate({ ...codeHall(), climate }, { replace: true });
  const wind = model.loadCases.filter(({ action }) => action === 'wind');
  const kept = range(Math.min(windCases, wind.length)).map(
    (i, _, all) => wind[Math.floor((i * wind.length) / all.length)],
  );
  const loadCases = model.loadCases.filter((one) => one.action !== 'wind' || kept.includes(one));
  return {
    ...model,
    loadCases,
    climate: kept.length === wind.length ? model.climate : undefined,
    analysis: { ...model.analysis, order },
  };
}
