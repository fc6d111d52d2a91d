import { expect, test } from 'vitest';
import { parseQuantities, parseQuantity, quantityText } from '../../src-renderer/ui/fields/parse-quantity';

test.each([
  ['1,2', 1.2],
  [' .5 ', 0.5],
  ['−3.68', -3.68],
  ['13 700', 13700],
  ['2e-4', 0.0002],
  ['18*45', 810],
  ['0,1+0,2', 0.3],
  ['=6 × (0,5 + 0.12)', 3.72],
  ['10-4-3', 3],
  ['12/4/3', 1],
  ['-2^2', -4],
  ['140*810^3/12', 6200145000],
  ['2*-3', -6],
])('%s is %d', (text, value) => expect(parseQuantity(text)).toBe(value));

test.each(['', 'abc', '1,2,3', '1.200,5', '1 2', '1/0', '(1+2', '1+', '2)', '0x10', '1e999', '*2', '('.repeat(5000)])(
  '%.10s is no number',
  (text) => expect(parseQuantity(text)).toBeUndefined(),
);

test('a list takes semicolons or spaces, and a bare comma is a decimal one', () => {
  expect(parseQuantities('6; 7,5;2*3')).toEqual([6, 7.5, 6]);
  expect(parseQuantities('90 115, 140')).toEqual([90, 115, 140]);
  expect(parseQuantities('6; x')).toBeUndefined();
});

test('what a field shows reads back as the same value', () => {
  for (const value of [6.244, -0.00012, 2e-9, 6200145000, 0]) expect(parseQuantity(quantityText(value))).toBe(value);
});
