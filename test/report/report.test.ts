import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parseModel } from '../../src-core/model/parse';
import { composeReport } from '../../src-core/report/compose';
import { writeReport } from '../../src-core/report/report';
import { pagesOf } from '../../src-core/report/writers/pdf';
import { Study } from '../../src-core/study/study';
import { slippedTruss } from '../browser/models';

const hall = parseModel(readFileSync('assets/examples/hall.kingpost.json', 'utf8'));
const OPTIONS = { depth: 'governing', version: '9.8.7', today: '2031-04-05' };

const noPoppler = spawnSync('pdftotext', ['-v']).error !== undefined && !process.env.CI;
if (noPoppler) console.warn('SKIPPED: the tests that read PDF files need pdftotext, from poppler-utils.');

const write = (model, format, depth = 'governing') => writeReport(new Study(model), { ...OPTIONS, format, depth });
const poppler = (tool, args, pdf) => execFileSync(tool, args, { input: pdf, encoding: 'utf8' });
const squeezed = (text) => text.replace(/[^\S\n\f]+/g, ' ');
const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" };

/** A line for each paragraph or row of a table. */
const READERS = {
  html: (bytes) =>
    squeezed(
      new TextDecoder()
        .decode(bytes)
        .replace(/<style>[^]*?<\/style>/, '')
        .replace(/<\/(td|th)>/g, ' ')
        .replace(/<\/(p|li|tr)>/g, '\n')
        .replace(/<[^>]*>/g, '')
        .replace(/&(amp|lt|gt|quot|#39);/g, (_, name) => ENTITIES[name]),
    ),
  pdf: (bytes) => squeezed(poppler('pdftotext', ['-layout', '-', '-'], bytes)),
};

describe.for(['html', 'pdf'])('as %s', (format) => {
  const it = test.skipIf(format === 'pdf' && noPoppler);
  const read = async (model, depth) => READERS[format](await write(model, format, depth));

  // Hassan (2021): M = 227 kNm, N = 417.8 kN, utilisations 0.97, 0.75, 0.76 and 1.12, where ours is 1.1146.
  it('the hall’s figures can be read back', async () => {
    const text = await read(hall);
    expect(text).toMatch(/Kingpost 9\.8\.7/);
    expect(text).toMatch(/Date 2031-04-05/);
    expect(text).toMatch(/Fail: 2 of 5 members fail \(R1 and R2\)/);
    expect(text).toMatch(/R1 140 × 810.*Flexural-torsional.*Hassan \(2021\).*1\.11 ✗ Fail/);

    const forces = /R1((?: −?\d+\.\d){6}) ?\n/.exec(text)[1].trim().replaceAll('−', '-').split(' ').map(Number);
    // The paper's N acts with M, half-way along the rafter.
    expect(Math.abs((forces[0] + forces[1]) / 2 / -417.8 - 1)).toBeLessThan(0.005);
    expect(Math.abs(forces[5] / 227 - 1)).toBeLessThan(0.005);
    // 12 kN/m of snow on half of 18 m.
    expect(text).toMatch(/S −?\d+\.\d 108\.0/);

    const rafter = text.slice(text.search(/Members R1 and R2 1\.11/), text.search(/Member Tie 0\.\d\d/));
    expect(rafter).toMatch(/Buckling in the plane .*6\.3\.2 .* 0\.97 ✓ Pass/);
    expect(rafter).toMatch(/Buckling out of the plane .* 0\.75 ✓ Pass/);
    expect(rafter).toMatch(/buckling with compression .*6\.3\.3 .* 0\.76 ✓ Pass/);
    expect(rafter).toMatch(/1\.11 > 1/);
  });

  it('users’ text stays text', async () => {
    const name = 'Åsa Łódź Ωμέγα ßþø';
    const markup = '<b x="1">&amp;</b>';
    const members = hall.members.map((member) => (member.id === 'Tie' ? { ...member, id: 'a_b<i>' } : member));
    const text = await read({ ...hall, members, title: markup, project: { name, author: '=1+1', date: 'żółć' } });
    for (const kept of [name, markup, '=1+1', 'żółć', 'Member a_b<i>']) expect(text).toContain(kept);
  });

  /** All that comes before the first drawing's caption, on the first page. */
  const opening = async (model) => (await read(model)).split(/\f|Utilisation of each member/)[0];

  it('slips stand under the verdict', async () => {
    expect(await opening(slippedTruss)).toMatch(
      /The highest utilisation[^]*4 likely slips[^]*in metres[^]*Snow acts upwards[^]*CB and BC overlap[^]*Node D is 90/,
    );
    expect(await opening(hall)).not.toContain('slip');
  });

  it('many slips are cut short on the first page, and listed in section 1', async () => {
    const members = hall.members.flatMap((member) => [member, { ...member, id: `${member.id}b` }]);
    const doubled = { ...hall, members };
    expect(await opening(doubled)).toMatch(/5 likely slips[^]*Section 1 lists 2 more/);
    const text = await read(doubled, 'summary');
    for (const { id } of hall.members) expect(text).toContain(`Members ${id} and ${id}b overlap`);
  });

  it('a check that could not be made stands out, and the verdict is no pass', async () => {
    const sections = hall.sections.map((section) => (section.id === 'Rafter' ? { ...section, b: 165 } : section));
    const materials = hall.materials.map(({ fd, ...material }) => material);
    const text = await read({ ...hall, sections, materials }, 'summary');
    expect(text).toMatch(/Incomplete: no check fails/);
    expect(text).toMatch(/Checks that could not be made[^]*\(Tie\)/);
  });
});

test('the HTML fetches nothing and holds no script', async () => {
  const html = new TextDecoder().decode(await write({ ...hall, title: '</title><script>1</script>' }, 'html'));
  expect(html).not.toMatch(/<script|<link|<img|src="|href="[^#]|url\((?!data:)/);
});

test.skipIf(noPoppler)('the PDF is a dozen pages of A4, with embedded fonts and no raster picture', async () => {
  const pdf = await write(hall, 'pdf');
  const info = poppler('pdfinfo', ['-'], pdf);
  expect(info).toMatch(/Page size:.*\(A4\)/);
  expect(Math.abs(Number(/Pages: +(\d+)/.exec(info)[1]) - 12)).toBeLessThanOrEqual(2);
  const rows = (tool, args) => poppler(tool, args, pdf).trim().split('\n').slice(2);
  expect(rows('pdffonts', ['-'])).toEqual([
    expect.stringMatching(/Inter.* yes yes yes/),
    expect.stringMatching(/Inter.* yes yes yes/),
  ]);
  expect(rows('pdfimages', ['-list', '-'])).toEqual([]);
});

test('a frame that buckles says so in its verdict', async () => {
  const combinations = [{ id: 'U', limitState: 'ultimate', factors: { S: 10 } }];
  const text = READERS.html(await write({ ...hall, combinations }, 'html', 'summary'));
  expect(text).toMatch(/Fail: the frame buckles at 0\.\d\d times the load of U/);
});

describe('out of the plane', () => {
  const modelOf = (name) => JSON.parse(readFileSync(`test/verification/cases/lateral/${name}.json`, 'utf8')).model;
  const read = async (model, depth?) => READERS.html(await write(model, 'html', depth));

  test('forks that are only assumed stand on the first page, and both modes are drawn', async () => {
    const text = await read(modelOf('arch-unstated'));
    expect(text.slice(0, text.indexOf('Contents'))).toMatch(/forks that are only assumed[^]*rely on forks at N\d/);
    expect(text).toMatch(/N1 2\.599 2\.042 Fork, assumed/);
    expect(text).toMatch(/Figure \d+\. With the assumed forks, the frame buckles sideways at 2\.\d\d times/);
    expect(text).toMatch(/Figure \d+\. Without the assumed forks, the frame buckles sideways at 0\.94 times/);
  });

  test('a frame that buckles sideways says so in its verdict', async () => {
    expect(await read(modelOf('arch'), 'summary')).toMatch(/Fail: the frame buckles sideways at 0\.9\d times/);
  });

  test('each hold is listed with what it must carry', async () => {
    const { force, stiffness, moment } = new Study(hall).check().holds.find(({ node }) => node === 'C');
    expect(await read(hall)).toMatch(
      new RegExp(`C Fork U \\S+ \\S+ ${force.toFixed(2)} ${stiffness.toFixed(0)} ${moment.toFixed(2)}`),
    );
  });

  test('the basis says whether the twisting checks govern or advise', async () => {
    expect(await read(hall, 'summary')).toContain('after Hassan (2021) govern');
    const text = await read({ ...hall, design: { twistingChecks: 'advise' } });
    expect(text).toContain('after Hassan (2021) advise');
    expect(text).toContain('An advisory check is exceeded for R1 and R2.');
    expect(text).toMatch(/Flexural-torsional buckling.*1\.11 ⚠\sWarning/);
  });
});

test('a large model gives its most used members in detail, and says so', async () => {
  const nodes = Array.from({ length: 43 }, (_, i) => ({ id: `N${i}`, x: i, y: 0 }));
  const ends = { start: 'hinge', end: 'hinge' };
  const members = nodes
    .slice(1)
    .map(({ id }, i) => ({ id: `B${i}`, from: `N${i}`, to: id, section: 'Column', material: 'C24', ends }));
  const loads = members.map(({ id }, i) => ({ type: 'line', member: id, direction: 'y', q: -1 - i }));
  const supports = nodes.map(({ id }) => ({ node: id, x: 'fixed', y: 'fixed' }));
  const loadCases = [{ id: 'G', action: 'permanent', loads }];
  const text = READERS.html(
    await write({ ...hall, nodes, members, supports, loadCases, combinations: undefined }, 'html'),
  );
  expect(text).toContain('the 40 members with the highest utilisation');
  expect(['B0', 'B1', 'B2', 'B41'].map((id) => new RegExp(`Members .*\\b${id}\\b`).test(text))).toEqual([
    false,
    false,
    true,
    true,
  ]);
  expect(text).toMatch(/B0 140 × 315, C24/);
});

test('each depth adds to the one before', () => {
  const [summary, governing, full] = ['summary', 'governing', 'full'].map(
    (depth) =>
      composeReport(new Study(hall), { ...OPTIONS, depth }).blocks.filter(({ style }) => style === 'steps').length,
  );
  const made = new Study(hall)
    .check()
    .members.flatMap(({ checks }) => checks.filter((check) => check.utilisation !== null));
  // Two for the whole frame, two for the columns, three for the rafters, two for the tie, and two that barely pass.
  expect([summary, governing]).toEqual([0, 11]);
  expect(full).toBeGreaterThanOrEqual(made.length);
});

test('with over 200 combinations the report stays short, and spells out each that it cites', () => {
  const variable = (action, direction, q, count) =>
    Array.from({ length: count }, (_, i) => ({
      id: `${action}${i}`,
      action,
      group: action,
      loads: [{ type: 'line', member: i % 2 ? 'R1' : 'R2', direction, q: q * (1 + i / 10) }],
    }));
  const loadCases = [
    hall.loadCases[0],
    ...variable('snow', 'y-projected', -6, 4),
    ...variable('wind', 'normal', 2, 10),
  ];
  const study = new Study({ ...hall, loadCases, combinations: undefined });
  expect(study.combinations.length).toBeGreaterThan(200);

  const report = composeReport(study, OPTIONS);
  expect(pagesOf(report).length).toBeLessThanOrEqual(22);
  const tables = report.blocks.filter(({ kind }) => kind === 'table');
  const list = tables.find(({ columns }) => columns.at(-1).header === 'Factors');
  const ids = new Set(study.combinations.map(({ id }) => id));
  const cited = tables.flatMap(({ rows }) => rows.flat()).filter((cell) => ids.has(cell));
  expect(cited.length).toBeGreaterThan(0);
  expect(list.rows.map(([[{ text }]]) => text)).toEqual(expect.arrayContaining(cited));
});

test.skipIf(noPoppler).for(['hall', 'beam'])('the fonts hold every letter of %s', async (file) => {
  const model = parseModel(readFileSync(`assets/examples/${file}.kingpost.json`, 'utf8'));
  const [html, pdf] = await Promise.all(
    ['html', 'pdf'].map(async (format) => READERS[format](await write(model, format, 'full'))),
  );
  expect(html).not.toMatch(/NaN|undefined|\[object/);
  expect([...new Set(html)].filter((letter) => letter.trim() !== '' && !pdf.includes(letter))).toEqual([]);
});
