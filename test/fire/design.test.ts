import { describe, expect, it } from 'vitest';
import { check, remedies, size } from '../../src-core';
import { composeReport } from '../../src-core/report';
import { Study } from '../../src-core/study';
import { beam, checkOf, down } from '../build-model';
import { near, within } from '../near';
import { fireExamples } from '../verification/fire';
import { fireBeam, held } from './models';

it.each(fireExamples())('agrees with the published %s: %s', (_, __, published, ours) => {
  within(ours, Number(published), 0.51 * 10 ** -published.split('.')[1].length);
});

describe('cut-outs in fire', () => {
  const cut = (member) =>
    check(fireBeam(4, 30, { section: { b: 160, h: 456 }, member: { ...held(), ...member }, loads: [down('AB', 10)] }));

  it('check a notch on what is left, without its reinforcement', () => {
    const result = cut({ notches: { start: { remaining: 356, x: 72, reinforced: true } } });
    // 104 × 400 is left, with 300 at the notch and the corner 100 from the reaction.
    const kv = 6.5 / (20 * (Math.sqrt(0.75 * 0.25) + 0.2 * Math.sqrt(1 / 0.75 - 0.75 ** 2)));
    near(checkOf(result, 'AB', 'fire-notch').utilisation, (1.5 * 20e3) / (104 * 300) / (kv * 1.15 * 3.5));
  });

  it('fail a notch that burns through', () => {
    near(checkOf(cut({ notches: { end: { remaining: 50, x: 72 } } }), 'AB', 'fire-resistance').utilisation, 56 / 50);
  });

  it('leave a hole unchecked', () => {
    const result = cut({ holes: [{ at: 2, height: 60 }] });
    expect(checkOf(result, 'AB', 'fire-hole').status).toBe('not-checked');
    expect(result.fire.resistance).toBeNull();
  });
});

const purlinBeam = (b = 115) =>
  fireBeam(12, 30, {
    section: { b, h: 720 },
    member: { restraints: { top: { spacing: 1.2 } } },
    loads: [down('AB', 2)],
  });

it('offers a wider section, gypsum, or restraints that hold', () => {
  const found = remedies(purlinBeam(), 'AB');
  for (const kind of [/^Widen/, /gypsum/, /hold in fire/])
    expect(check(found.find(({ change }) => kind.test(change)).model).verdict).toBe('pass');
});

it('sizes for fire, even from a section that burns through', () => {
  const { model, passes } = size(purlinBeam(42));
  const { verdict, fire } = check(model);
  expect([passes, verdict]).toEqual([true, 'pass']);
  expect(fire.resistance.minutes).toBeGreaterThanOrEqual(30);
});

describe('the report', () => {
  const textOf = (model, depth = 'governing') =>
    JSON.stringify(composeReport(new Study(model), { depth, version: '1', today: '2000-01-01' }));

  it.each([
    ['summary', 115],
    ['governing', 115],
    ['full', 115],
    ['full', 42],
  ])('has a section on fire at the depth %s, for a width of %i', (depth, b) => {
    const text = textOf(purlinBeam(b), depth);
    for (const words of ['Fire, R30', 'structural fire design', 'Connections are not covered'])
      expect(text).toContain(words);
    expect(text).toContain(b === 42 ? 'nothing left' : '59 × 664');
  });

  it('says that fire was not checked', () => {
    expect(textOf(beam(4, { material: 'C24', loads: [down('AB', 1)] }))).toContain('Fire is not checked');
  });
});
