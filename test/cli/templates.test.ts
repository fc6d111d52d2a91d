import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { fromTemplate, parseModel } from '../../src-core';
import { scratch } from '../scratch';
import { kingpost } from './run';

const read = (path) => parseModel(readFileSync(path));

it('makes a model from a template, and changes its inputs', () => {
  const path = join(scratch(), 'portal.kingpost.json');
  expect(kingpost('new', 'portal', 'span=20,5', 'tapered=true', 'vb=24', 'terrain=0', '-o', path).status).toBe(0);
  const inputs = { span: 20.5, tapered: true, vb: 24, terrain: '0' };
  expect(read(path)).toEqual(fromTemplate('portal', inputs));
  expect(kingpost('inputs', path).stdout).toContain('span=20.5');
  const { stdout } = kingpost('inputs', path, 'frameSpacing=8', 'staySpacing=', '-o', path, '--json');
  expect(JSON.parse(stdout)).toMatchObject({ kind: 'portal', inputs: { ...inputs, frameSpacing: 8 }, notices: [] });
  expect(read(path)).toEqual(fromTemplate('portal', { ...inputs, frameSpacing: 8, staySpacing: null }));
});

it('lists inputs that it reads back', () => {
  const [kind, words] = kingpost('new').stdout.split('\n');
  const path = join(scratch(), 'beam.kingpost.json');
  kingpost('new', kind, ...words.trim().split(' '), '-o', path);
  expect(read(path)).toEqual(fromTemplate('beam'));
});

it.for([
  [['new', 'portal', 'span=wide'], /span: expected a number/],
  [['new', 'portal', '20'], /name=value/],
  [['new', 'portal'], /with -o/],
  [['inputs', 'test/fixtures/beam.kingpost.json'], /not made from a template/],
])('refuses %j', ([words, message]) => {
  expect(kingpost(...words)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});
