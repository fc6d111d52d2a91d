import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, it } from 'vitest';
import { analyse, check, parseModel } from '../../src-core';
import { scratch } from '../scratch';
import { caseModel } from '../verification/cases';
import { CLI, fileWith, kingpost } from './run';
import { started } from './started';

const HALL = 'assets/examples/hall.kingpost.json';
const BEAM = 'test/fixtures/beam.kingpost.json';
const read = (path) => parseModel(readFileSync(path));
const [hall, beam] = [HALL, BEAM].map(read);
const output = (name) => join(scratch(), name);
const asJson = (value) => JSON.parse(JSON.stringify(value));

describe('results', () => {
  it('check and analyse --buckling give the factor out of the plane, and check the holds', () => {
    const { lateralLoadFactor, holds } = check(hall);
    const sentence = `The frame buckles sideways at ${lateralLoadFactor.factor.toFixed(2)} times the load of U.`;
    const { stdout } = kingpost('check', HALL);
    expect(stdout).toContain(sentence);
    expect(stdout.replace(/ +/g, ' ')).toContain(`${holds[0].node} Fork ${holds[0].force.toFixed(2)} `);
    expect(kingpost('analyse', HALL, '--buckling').stdout).toContain(sentence);
    expect(kingpost('analyse', HALL).stdout).not.toContain('sideways');
  });

  it('check --member fails a member that passes, where the frame round it buckles sideways', () => {
    const { status, stdout } = kingpost('check', fileWith(caseModel('beam-over-column')), '--member', 'Col', '--json');
    const { verdict, members } = JSON.parse(stdout);
    expect([status, verdict, members[0].verdict]).toEqual([1, 'fail', 'pass']);
  });

  it('check warns of a slip, as text and as JSON', () => {
    const path = fileWith({ ...beam, members: [...beam.members, { ...beam.members[0], id: 'Twin' }] });
    expect(kingpost('check', path).stdout).toMatch(/Warnings\s+.*Members AB and Twin overlap/);
    expect(JSON.parse(kingpost('check', path, '--json').stdout).warnings[0].code).toBe('overlapping-members');
  });

  it('analyse shows qL²/8 and qL/2', () => {
    const { status, stdout } = kingpost('analyse', BEAM, '--stations', '3');
    expect(status).toBe(0);
    expect(stdout).toMatch(/^AB +0\.00 +0\.00 +−18\.00 +18\.00 +0\.00 +27\.00 +3\.000/m);
    expect(stdout).toMatch(/^AB +3\.000 +0\.00 +0\.00 +27\.00/m);
    expect(stdout).toMatch(/^B +0\.00 +18\.00/m);
  });

  it("check shows the hall's failing rafters and its timber", () => {
    const { status, stdout } = kingpost('check', HALL);
    expect(status).toBe(1);
    expect(stdout).toMatch(/^R1 +140 × 810 .* Flexural-torsional buckling +1\.11 +FAIL/m);
    // 2 × 0.14 × (0.81 × 9.276 + 0.315 × 4)
    expect(stdout).toContain('Timber: 2.46 m³');
    expect(stdout).toMatch(/Verdict: FAIL\. R1 and R2 fail\.\n$/);
  });

  it('check --member shows the working, and exits for that member', () => {
    const { status, stdout } = kingpost('check', HALL, '--member', 'R1');
    expect(status).toBe(1);
    for (const part of ['k_mod = 0.8', 'For comparison', 'Forces on the restraints', 'Eigenvalue'])
      expect(stdout).toContain(part);
    expect(stdout).toMatch(/165 mm.* 0\.88/);
    expect(kingpost('check', HALL, '--member', 'C1', '--json').status).toBe(0);
  });

  it('--json prints what the library returns, however long', () => {
    const { stdout } = kingpost('analyse', HALL, '--json', '--buckling', '--stations', '1000');
    expect(stdout.length).toBeGreaterThan(1e6);
    expect(JSON.parse(stdout)).toEqual(asJson(analyse(hall, { buckling: true, stations: 1000 })));
    expect(JSON.parse(kingpost('check', HALL, '--json').stdout)).toEqual(asJson(check(hall)));
  });

  it('column prints the capacity that its JSON holds', () => {
    const args = ['column', HALL, '--member', 'C1', '--eccentricity', '12,5'];
    const { capacity, eccentricity } = JSON.parse(kingpost(...args, '--json').stdout);
    expect(eccentricity).toBeCloseTo(12.5);
    expect(kingpost(...args).stdout).toContain(`Capacity: ${capacity.toFixed(1)} kN`);
  });
});

describe('files', () => {
  it('size writes a model that passes', () => {
    const sized = output('sized.json');
    expect([kingpost('size', HALL, '-o', sized).status, kingpost('check', sized).status]).toEqual([0, 0]);
  });

  it('loads and combinations lead from s_k to a list that can be edited', () => {
    const path = fileWith({ ...hall, climate: { frameSpacing: 6, snow: { sk: 2.5 } } });
    expect(kingpost('loads', path, '-o', path, '--replace').status).toBe(0);
    // μ s_k × spacing = 0.8 × 2.5 × 6
    expect(read(path).loadCases.find(({ action }) => action === 'snow').loads[0].q).toBeCloseTo(-12);
    expect(kingpost('combinations', path, '-o', path).stdout).toMatch(/Ultimate +1\.35 G \+ .*1\.5 /);
    expect(read(path).combinations.length).toBeGreaterThan(3);
  });

  it('report writes HTML at the depth asked for, and PDF', () => {
    const [short, long, pdf] = ['a.html', 'b.html', 'c.PDF'].map(output);
    kingpost('report', HALL, '-o', short, '--depth', 'summary');
    kingpost('report', HALL, '-o', long, '--depth', 'full');
    kingpost('report', HALL, '-o', pdf, '--depth', 'summary');
    expect(readFileSync(short).length).toBeLessThan(readFileSync(long).length);
    expect(readFileSync(pdf, 'latin1')).toMatch(/^%PDF/);
  });

  it('export and import carry the frame through DXF, and tables add to it', () => {
    const [drawing, model] = ['hall.dxf', 'hall.json'].map(output);
    kingpost('export', HALL, '-o', drawing);
    expect(kingpost('import', drawing, '-o', model, '--layer', 'members', '--section', '90x360').stdout).toContain(
      '5 nodes, 5 members',
    );
    kingpost('import', fileWith('member;q\nM2;−2,5', 'loads.csv'), '--into', model, '-o', model);
    expect(read(model)).toMatchObject({
      sections: [{ b: 90, h: 360 }],
      loadCases: [{ loads: [{ member: 'M2', q: -2.5 }] }],
    });
  });

  it('import reads a workbook, and names the options that leave something out', () => {
    const run = (file, ...flags) => kingpost('import', file, '-o', output('a.json'), ...flags);
    expect(run('test/fixtures/import/workbook.xlsx').stdout).toContain('2 nodes, 1 member');
    expect(run('test/fixtures/import/near-miss.dxf').stdout).toContain('--tolerance');
    expect(run('test/fixtures/import/symbol-blocks.dxf').stdout).toContain('--skip-block');
    expect(run('test/fixtures/import/symbol-blocks.dxf', '--skip-block', 'PIN').stdout).toContain('1 member,');
    const table = fileWith('x1,z1,x2,z2,End offset\n0,0,0,-3,40', 'offset.csv');
    expect(run(table)).toMatchObject({ status: 2, stderr: expect.stringContaining('--skip "End offset"') });
    expect(run(table, '--skip', 'End offset', '--up', '-z').stdout).toContain('pointing down');
  });

  it('import names the option that settles a doubt', () => {
    const drawing = fileWith(readFileSync('test/fixtures/hall.dxf', 'utf8').replace('$INSUNITS', '$OTHER'), 'hall.dxf');
    expect(kingpost('import', drawing, '-o', output('a.json'))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--units'),
    });
  });
});

describe('refusals', () => {
  it.each([
    [['check', 'missing.json'], 'missing.json could not be read: there is no such file'],
    [['check', 'test'], 'it is a folder'],
    [['check'], "missing required argument 'file'"],
    [['chek', HALL], 'did you mean "check"?'],
    [['check', HALL, '--jsn'], 'Did you mean --json?'],
    [['check', HALL, '--member', 'r1'], 'there is no member "r1"; did you mean "R1"?'],
    [['analyse', HALL, '--stations', '2.5'], 'Give a whole number from 2 to 1000'],
    [['report', HALL, '-o', 'missing/a.docx'], 'must end in .html or .pdf'],
    [['export', HALL, '-o', 'missing/a.dxf'], 'its folder does not exist'],
    [['import', 'missing/a.csv', '-o', 'missing/a.csv'], 'would be lost'],
    [['serve', 'missing.json'], 'there is no such file'],
  ])('%j exits with 2', (args, message) => {
    expect(kingpost(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  });

  it('a mechanism exits with 3 and no numbers', () => {
    const path = fileWith({ ...beam, supports: beam.supports.slice(0, 1) });
    expect(kingpost('check', path)).toMatchObject({
      status: 3,
      stdout: '',
      stderr: expect.stringMatching(/mechanism.*\bB\b/),
    });
  });

  it.each([{ members: [], loadCases: [] }, { loadCases: [] }, {}])('an unfinished model never passes (%#)', (gaps) => {
    expect([1, 2]).toContain(kingpost('check', fileWith({ ...beam, ...gaps, combinations: [] })).status);
  });
});

describe('the terminal', () => {
  it('gets no control character from a file', () => {
    const id = 'A\x1b[2J\x9b\r\n\u202eB';
    const model = JSON.parse(JSON.stringify({ ...beam, title: id }).replaceAll('"AB"', JSON.stringify(id)));
    const [good, bad] = [fileWith(model), fileWith({ ...model, nodes: [] })];
    const runs = [kingpost('check', good), kingpost('analyse', good, '--json'), kingpost('check', bad)];
    for (const { stdout, stderr } of runs) {
      expect(stdout + stderr).toContain('A\\u001b[2J\\u009b');
      expect((stdout + stderr).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
    }
    expect(JSON.parse(runs[1].stdout).combinations[0].members[0].id).toBe(id);
  });

  it('may stop reading, which leaves the exit status as it was', async () => {
    const child = spawn(process.execPath, [CLI, 'check', HALL, '--json']);
    child.stdout.destroy();
    expect(await Promise.all([text(child.stderr), once(child, 'close')])).toEqual(['', [1, null]]);
  });
});

describe('the app', () => {
  it('is served with its model, and a port in use is named', async () => {
    const { url } = await started(process.execPath, [CLI, 'serve', BEAM, '--port', '0']);
    expect(await (await fetch(`${url}model`)).json()).toEqual(beam);
    expect(kingpost('serve', '--port', new URL(url).port)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('it is taken'),
    });
  });
});
