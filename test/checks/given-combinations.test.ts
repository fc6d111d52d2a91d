import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { generateCombinations } from '../../src-core/actions/combinations';
import { parseModel } from '../../src-core/model/parse';
import { combinationWarnings } from '../../src-core/notes/combination-warnings';
import { Study } from '../../src-core/study/study';

const hall = parseModel(readFileSync('assets/examples/hall.kingpost.json', 'utf8'));
const snowed = { ...hall, loadCases: hall.loadCases.slice(0, 2) };
const ultimate = (id, factors, duration?) => ({ id, limitState: 'ultimate', factors, duration });
const SERVICE = { id: 'C', limitState: 'characteristic', factors: { G: 1, S: 1 } };
const DEAD = ultimate('U1', { G: 1.35 });
const said = (model, ...combinations) => combinationWarnings({ ...model, combinations }).at(0)?.message;

test('the check warns of the hall’s one combination', () => {
  const { message } = new Study(hall).check().warnings.find(({ code }) => code === 'combinations-depart');
  expect(message).toContain('U has 1.2 on G in place of 1.35');
  expect(message).toMatch(/missing 7 ultimate combinations: 1\.35 G; /);
  expect(message).toContain('There is no characteristic combination');
  expect(message).toContain('medium-term though its shortest load is short-term, which is on the safe side');
});

test.for(['EN', 'SE', 'DE'])('the generated set for %s does not depart', (annex) => {
  const model = { ...hall, design: { annex } };
  expect(said(model, ...generateCombinations(model))).toBeUndefined();
  expect(combinationWarnings({ ...model, combinations: undefined })).toEqual([]);
});

test('the usual set by hand, or one with higher factors, does not depart', () => {
  expect(said(snowed, DEAD, ultimate('U2', { G: 1.35, S: 1.5 }), SERVICE)).toBeUndefined();
  expect(said(snowed, DEAD, ultimate('U2', { G: 1.4, S: 1.6 }), SERVICE)).toBeUndefined();
});

test('each departure is named', () => {
  expect(said(snowed, DEAD, ultimate('U2', { G: 1.35, S: 1.3 }), SERVICE)).toMatch(
    /U2 has 1\.3 on S in place of 1\.5\.$/,
  );
  expect(said(snowed, ultimate('U2', { G: 1.35, S: 1.5 }), SERVICE)).toMatch(/1 ultimate combination: 1\.35 G\.$/);
  expect(said(snowed, DEAD, SERVICE)).toContain('No ultimate combination includes load case S');
  expect(said(snowed, DEAD, ultimate('U2', { G: 1.35, S: 1.5 }, 'short-term'), SERVICE)).toMatch(
    /U2 is taken as short-term though its shortest load is medium-term, which is unsafe\.$/,
  );
});

test('wind needs a combination in which the permanent load is favourable', () => {
  const unfavourable = generateCombinations(hall).filter((one) => one.limitState !== 'ultimate' || one.factors.G > 1);
  expect(said(hall, ...unfavourable)).toMatch(/missing 3 ultimate combinations: 1 G \+ 1\.5 W; /);
});

test('a load that is tied to some members in every combination is named', () => {
  const loaded = { S: ['R1'] };
  const message = said(snowed, DEAD, { ...ultimate('U2', { G: 1.35, S: 1.5 }), loaded }, SERVICE);
  expect(message).toContain('The ultimate ones put S only on the members that they name');
});
