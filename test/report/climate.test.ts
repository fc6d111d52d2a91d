import { expect, test } from 'vitest';
import { applyClimate } from '../../src-core/actions/snow-and-wind';
import { plain } from '../../src-core/report/document';
import { snowAndWind } from '../../src-core/report/sections/climate';
import { stepped, TRUSSES } from '../actions/roofs';
import { portalFrame } from '../plain-frames';

const generated = (model, climate) => applyClimate({ ...model, frameSpacing: 5, climate }, { replace: true }).model;
const wind = { qp: 0.4, length: 40, gableDistance: 20, height: 5 };
const portal = generated(portalFrame({ span: 20, pitch: 15, eavesHeight: 3 }), { snow: { sk: 2 }, wind });

const tablesOf = (model) =>
  snowAndWind({ model })
    .filter(({ style }) => style === 'ruled')
    .map(({ columns, rows }) => [columns.map(({ header }) => header), ...rows].map((row) => row.map(plain)));

test('a model without generated cases has no such section', () => {
  expect(snowAndWind({ model: { ...portal, loadCases: portal.loadCases.slice(0, 1) } })).toEqual([]);
});

test('the table gives the coefficients and line loads worked by hand', () => {
  const [snow, left] = tablesOf(portal);
  expect(snow[1]).toEqual(['R1', '0 to 10', '8.00 (0.8)', '4.00 (0.4)', '8.00 (0.8)']);
  expect(left[0].slice(4, 7)).toEqual(['1 s/s\n+0.2', '2 s/s\n−0.3', '3 s/p\n+0.2']);
  // q_p b = 2 kN/m, and G is −0.8 or +0.2.
  expect(left[2]).toEqual([
    'R1',
    '0 to 1',
    'G',
    '−0.8 / +0.2',
    '−2.00',
    '−1.00',
    '−2.00',
    '−1.00',
    '0.00',
    '1.00',
    '0.00',
    '1.00',
  ]);
});

test('a case goes by the id that it has in the model', () => {
  const loadCases = portal.loadCases.map((one) => (one.id === 'Snow right' ? { ...one, id: 'S2' } : one));
  expect(tablesOf({ ...portal, loadCases })[0][0][3]).toContain('S2');
});

test.each([
  ['eight bays', generated(portalFrame({ bays: 8 }), { snow: { sk: 2 }, wind: { ...wind, internal: [0.2, 0, -0.3] } })],
  ['a flat roof', generated(portalFrame({ pitch: 0 }), { wind: { vb: 24, terrain: 'II', length: 12 } })],
  ['a truss', generated(TRUSSES.Howe, { snow: { sk: 2 }, wind })],
  ['a step', generated(stepped(2), { snow: { sk: 2 } })],
])('%s: every case has its column, and every figure is a number', (_, model) => {
  const columns = tablesOf(model).flatMap(([heads]) =>
    heads.filter((head) => /\n(kN\/m \(μ\)|[+−]?[\d.]+)$/.test(head)),
  );
  expect(columns).toHaveLength(model.loadCases.filter(({ note }) => note?.startsWith('EN 1991')).length);
  expect(JSON.stringify(snowAndWind({ model }))).not.toMatch(/null|NaN|undefined|–/);
});

test.each([
  [{ ...portal, frameSpacing: 6 }, /other inputs/],
  [{ ...portal, climate: undefined }, /no longer has the inputs/],
])('cases that the inputs do not give are printed as they stand', (model, message) => {
  const blocks = snowAndWind({ model });
  expect(blocks.map(({ kind }) => kind)).toEqual(['heading', 'callout', 'table']);
  expect(plain(blocks[1].items)).toMatch(message);
  expect(tablesOf(model)[0][1][1]).toMatch(/^R1\s8\skN\/m/);
});
