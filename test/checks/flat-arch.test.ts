import { expect, test } from 'vitest';
import { check } from '../../src-core';
import { caseModel } from '../verification/cases';

const warned = (rise, x) => {
  const beam = caseModel('curved-beam');
  const sections = [{ ...beam.sections[0], h: 400 }];
  const supports = beam.supports.map((support, i) => (i === 0 ? support : { ...support, x }));
  const { warnings } = check({ ...beam, sections, supports, members: [{ ...beam.members[0], rise }] });
  return warnings.some(({ code }) => code === 'flat-arch');
};

test('a flat arc between fixed feet is warned of, and neither a true arch nor a curved beam is', () => {
  expect([warned(0.5, 'fixed'), warned(3, 'fixed'), warned(0.5, 'free')]).toEqual([true, false, false]);
});
