import { fromTemplate } from '../../src-core';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { applyClimate } from '../../src-core/actions/snow-and-wind';
import { parseModel } from '../../src-core/model/parse';
import { composeReport } from '../../src-core/report/compose';
import { plain } from '../../src-core/report/document';
import { pagesOf } from '../../src-core/report/writers/pdf';
import { Study } from '../../src-core/study/study';

const open = (file) => parseModel(readFileSync(`${file}.kingpost.json`, 'utf8'));
const hall = open('assets/examples/hall');
const portal = applyClimate(open('test/fixtures/tapered-portal')).model;
const compose = (model) => composeReport(new Study(model), { depth: 'governing', version: '1', today: '2031-04-05' });
const textOf = (text) => plain(text).replaceAll('\u00a0', ' ');
const number = (cell) => Number(cell.replace('−', '-'));

/** The blocks under the heading with that title. */
function section({ blocks }, title) {
  const start = blocks.findIndex(({ kind, text }) => kind === 'heading' && plain(text) === title);
  expect(start, title).toBeGreaterThan(0);
  const end = blocks.findIndex(({ kind, level }, i) => i > start && kind === 'heading' && level < 3);
  return blocks.slice(start + 1, end < 0 ? undefined : end);
}
const rowsOf = (report, title) => section(report, title).flatMap(({ rows = [] }) => rows.map((row) => row.map(textOf)));
const linesOf = (report, title) => rowsOf(report, title).map((row) => row.join('|'));
const written = (report, title) => section(report, title).flatMap(({ level, text }) => (level ? plain(text) : []));
const memberHeadings = ({ blocks }) =>
  blocks.flatMap(({ level, text }) => (level === 2 && plain(text).startsWith('Member') ? plain(text) : []));

const beam = (loadCases, more = {}) => ({
  format: 'kingpost',
  version: 1,
  frameSpacing: 2,
  sections: [{ id: 'S', shape: 'rectangle', b: 100, h: 400 }],
  nodes: [
    { id: 'A', x: 0, y: 0 },
    { id: 'B', x: 4, y: 0 },
  ],
  supports: [
    { node: 'A', x: 'fixed', y: 'fixed' },
    { node: 'B', y: 'fixed' },
  ],
  members: [{ id: 'AB', from: 'A', to: 'B', section: 'S', material: 'C24' }],
  loadCases,
  ...more,
});
const area = (id, action, p) => ({ id, action, loads: [{ type: 'area', member: 'AB', direction: 'y', p }] });

describe('the tapered portal', () => {
  const report = compose(portal);

  test('takes at most 16 pages, also where its members fail and are unlike', () => {
    const sections = portal.sections.map((one) => ({ ...one, b: 78 }));
    const members = portal.members.map((one, i) => ({ ...one, restraints: { top: { spacing: 1 + i / 5 } } }));
    const failing = compose({ ...portal, sections, members });
    expect(memberHeadings(failing)).toHaveLength(4);
    for (const one of [report, failing]) expect(pagesOf(one).length).toBeLessThanOrEqual(16);
  });

  test('has a check of each kind written out for each member, and those of the whole frame', () => {
    expect(memberHeadings(report)).toEqual(['Members C1 and C2', 'Member R1', 'Member R2']);
    for (const title of memberHeadings(report))
      expect(
        written(report, title)
          .map((text) => text.split(/[: ]/)[0])
          .slice(0, 3),
      ).toEqual(['Strength', 'Stability', 'Deflection']);
    // Its shear passes second order by the allowance alone.
    expect(written(report, 'Members C1 and C2').at(-1)).toContain('Second-order effects');
    expect(written(report, 'The frame in its plane')).toEqual([expect.stringContaining('Second-order effects')]);
    expect(written(report, 'The frame out of its plane')).toEqual([expect.stringContaining('out of its plane')]);
  });

  test('joins its rafters once they are mirror images', () => {
    const sections = portal.sections.map((one) => (one.id === 'Right rafter' ? { ...one, hEnd: 1620 } : one));
    const mirrored = compose({ ...portal, sections, loadCases: portal.loadCases.slice(0, 1) });
    expect(memberHeadings(mirrored)).toEqual(['Members C1 and C2', 'Members R1 and R2']);
  });

  // Three hinges: H = 9.6 · 20² / (8 · 6.993) = 68.64 kN under the snow, and M = 4.5 H at the knee.
  test('sums a force from its load cases', () => {
    expect(linesOf(report, 'Member R1')).toContainEqual(
      expect.stringMatching(/^M\|.*\)G \+ 1\.5 · \(−308\.9\)Snow = /),
    );
  });

  // The mean depths over the first 2.4 m and 1.2 m are 1484 and 1552 mm, and I_z = h · 115³ / 12.
  test('writes (6.35) with the section of each of its two lengths', () => {
    const text = linesOf(report, 'Member R1').join('\n');
    expect(text).toMatch(/1484 mm.*Iz = 188\.1·10⁶ mm⁴/);
    expect(text).toContain('π² · 10800 MPa · 196.7·10⁶ mm⁴ / (1.2 m)² = 14559 kN');
  });

  test('says where its buckling lengths come from', () => {
    const lines = linesOf(report, 'Buckling lengths');
    expect(lines).toContainEqual(expect.stringMatching(/^R1\|In plane\|.*buckling mode 1, αcr = .* in ULS/));
    expect(lines).toContainEqual(expect.stringMatching(/^\|Out of plane\|1\.20\|.*between restraints/));
    expect(lines).toContainEqual(expect.stringMatching(/^\|Lateral-torsional\|2\.40\|.*compressed bottom edge/));
  });
});

test('a given length and an eigenvalue are named as such', () => {
  const lines = linesOf(compose({ ...hall, design: { outOfPlane: 'eigenvalue' } }), 'Buckling lengths');
  expect(lines).toContainEqual(expect.stringMatching(/In plane\|9\.28\|.*\|given$/));
  expect(lines).toContainEqual(expect.stringMatching(/Lateral-torsional\|–\|.*\|eigenvalue, αM = /));
});

test('joint forces cover second order where the critical factor is low', () => {
  expect(textOf(section(compose(hall), 'Joint forces')[0].text)).toContain('they cover second order');
});

test('a member that shares a page gets its own forces where they give another figure', () => {
  const lines = section(compose(hall), 'Members C1 and C2').flatMap(({ text }) => (text ? textOf(text) : []));
  expect(lines).toContainEqual(expect.stringMatching(/^C1 is governed by .*as for C2, with N = .* kN and M = .* in U/));
});

test('every kind of load is summed, and balances the reactions', () => {
  const on = { member: 'AB' };
  // On a 3-4-5 slope, with the sums worked by hand.
  const expected = [
    [{ type: 'line', ...on, direction: 'y', q: 0, qEnd: -6 }, [0, -15, -40]],
    [{ type: 'line', ...on, direction: 'normal', q: -2, from: 1, to: 3 }, [2.4, -3.2, -8]],
    [{ type: 'line', ...on, direction: 'x-projected', q: 2 }, [6, 0, -9]],
    [{ type: 'area', ...on, direction: 'y-projected', p: -1 }, [0, -8, -16]],
    [{ type: 'point', ...on, direction: 'axial', force: 5, at: 2 }, [4, 3, 0]],
    [{ type: 'moment', ...on, m: 7, at: 2 }, [0, 0, 7]],
    [{ type: 'node', node: 'B', fx: 1, fy: -2, m: 4 }, [1, -2, -7]],
    [{ type: 'strain', ...on, strain: 0.001 }, [0, 0, 0]],
  ];
  const cases = expected.map(([load], i) => ({ id: `L${i}`, action: 'permanent', loads: [load] }));
  const nodes = [
    { id: 'A', x: 0, y: 0 },
    { id: 'B', x: 4, y: 3 },
  ];
  const rows = rowsOf(compose(beam(cases, { nodes })), 'Equilibrium').map((row) => row.slice(1).map(number));
  expect(rows.slice(0, cases.length).map((row) => row.slice(0, 3))).toEqual(expected.map(([, sums]) => sums));
  expect(rows.length).toBeGreaterThan(cases.length);
  for (const row of rows) expect(row.slice(6)).toEqual([0, 0, 0]);
});

describe('a beam of 4 m under 1 kN/m of dead load, 4 of snow, and wind of 0.4 down or 3 up', () => {
  const winds = [area('Down', 'wind', -0.2), area('Up', 'wind', 1.5)].map((one) => ({ ...one, group: 'W' }));
  const report = compose(beam([area('G', 'permanent', -0.5), area('S', 'snow', -2), ...winds]));

  // 2 · (1.35 + 6 + 0.36) = 15.42, but 14.7 / 0.8 exceeds 15.42 / 0.9; and 2 · (1 − 4.5) = −7.
  test('has its joint forces with their durations, and its uplift', () => {
    const lines = linesOf(report, 'Joint forces').map((line) => line.replace(/ULS\d+/, 'ULS'));
    expect(lines.slice(0, 3)).toEqual([
      'A|AB|min V|0.0|−7.0|0.0|ULS|short-term',
      '||max V|0.0|15.4|0.0|ULS|short-term',
      '||max V*|0.0|14.7|0.0|ULS|medium-term',
    ]);
    expect(lines).toContain('B|min Fy; uplift|0.0|−7.0|0.0|ULS|short-term');
  });

  test('prints only the national values and sources that it used', () => {
    const values = linesOf(report, 'National values used').join('|');
    for (const used of ['γM solid timber|1.3', 'kcr solid softwood|0.67', 'γQ variable|1.5', 'Duration of wind'])
      expect(values).toContain(used);
    expect(values).not.toMatch(/glulam|LVL|imposed|sway|ξ/);
    const [{ items }] = section(report, 'Standards and sources');
    expect(items.map(([name]) => plain(name))).toEqual(expect.arrayContaining(['EN 1990', 'EN 1995-1-1', 'EN 338']));
    expect(JSON.stringify(report.blocks)).not.toMatch(/Hassan|EN 14080|EN 1991/);
  });
});

// C24 weighs 420 kg/m³: 420 · 0.04 · 9.81 = 165 N/m.
test('loads are derived from area and density', () => {
  const text = linesOf(compose(beam([{ ...area('G', 'permanent', -0.5), selfWeight: true }])), 'Load cases').join('\n');
  expect(text).toContain('420 kg/m³ × 40000 mm² × g = 0.165 kN/m|down');
  expect(text).toContain('0.5 kN/m² × 2 m = 1 kN/m|down');
});

test('combinations that depart from EN 1990 are a warning on the first page, and its factors are not listed', () => {
  const report = compose(hall);
  const first = pagesOf(report)[0].marks.map(({ text = '' }) => text);
  expect(first.join(' ')).toMatch(/depart from EN 1990.*1\.2 on G in place of 1\.35/);
  expect(linesOf(report, 'National values used').join()).not.toMatch(/γG|γQ|Span divisor/);
  expect(plain(section(report, 'Standards and sources')[0].items[0][0])).toBe('EN 1990');
});

test('a pass that needs the allowance for first order says so on the first page, and deflections are summed', () => {
  const portal = fromTemplate('portal', { statics: 'three-hinged', tapered: true, span: 20, sk: 2, qp: 0 });
  const depths = [
    [990, 1260],
    [1260, 360],
    [360, 1260],
  ];
  const sections = portal.sections.map((section, i) => ({ ...section, b: 140, h: depths[i][0], hEnd: depths[i][1] }));
  const text = JSON.stringify(compose({ ...portal, sections }));
  // The column's shear is 0.99 in first order, and the lean adds to it.
  expect(text).toMatch(/The verdict rests on first-order analysis.*C1 \(1\.0\d\)/);
  expect(text).toMatch(/\(1\.0\d with a tenth allowed\)/);
  expect(text).toMatch(/1\u00a0·\u00a0\(14\.35\)/);
});
