import { describe, expect, test } from 'vitest';
import { describeCombination, describeRestraint, describeSection } from '../../src-core/model/describe';
import { fixed, formatLoadFactor, formatUtilisation, significant, trimmed } from '../../src-core/text/numbers';
import { splitSubscripts } from '../../src-core/text/subscripts';
import { listed } from '../../src-core/text/words';
import { escapeXml } from '../../src-core/text/xml';

describe('numbers', () => {
  test.each([
    [fixed(-12.3, 2), '−12.30'],
    [fixed(-0.004, 2), '0.00'],
    [fixed(-0, 0), '0'],
    [fixed(80.25 - 1e-12, 1), '80.3'],
    [fixed(-Infinity, 1), '−∞'],
    [fixed(NaN, 1), '–'],
    [trimmed(1.2), '1.2'],
    [trimmed(100), '100'],
    [trimmed(100, 0), '100'],
    [trimmed(10.05), '10.05'],
    [significant(0.74812), '0.7481'],
    [significant(113456), '113456'],
    [significant(6.20015e9), '6.2·10⁹'],
    [significant(-1.8522e8), '−185.2·10⁶'],
    [significant(999999.9), '1·10⁶'],
    [significant(2.5e-5), '25·10⁻⁶'],
    [formatUtilisation(1), '1.00'],
    [formatUtilisation(1.0001), '1.01'],
    [formatUtilisation(0.999), '1.00'],
    [formatUtilisation(1.014), '1.01'],
    [formatUtilisation(1.1146), '1.11'],
    [formatUtilisation(1.116), '1.12'],
    [fixed(12926958869369.4, 1), '12.93·10¹²'],
    [formatUtilisation(99), '99.00'],
    [formatUtilisation(409166314342.17), '>\u00a099'],
    [formatUtilisation(Infinity), '∞'],
    [formatUtilisation(1.1), '1.10'],
    [formatUtilisation(0.762), '0.76'],
    [formatUtilisation(null), '–'],
    [formatLoadFactor(0.9999), '0.99'],
    [formatLoadFactor(4.444), '4.44'],
  ])('%s is %s', (printed, expected) => expect(printed).toBe(expected));
});

test.each([
  ['σ_c,0,d / (k_c,y · f_c,0,d)', 'σ[c,0,d] / (k[c,y] · f[c,0,d])'],
  ['min(k_1, k_2)', 'min(k[1], k[2])'],
  ['i_p² + λ_rel,m−1', 'i[p]² + λ[rel,m]−1'],
  ['w_net-fin', 'w[net-fin]'],
  ['a _ b', 'a _ b'],
])('subscripts of %s', (text, expected) => {
  const runs = splitSubscripts(text);
  expect(runs.map((run) => (run.subscript ? `[${run.text}]` : run.text)).join('')).toBe(expected);
});

test('descriptions', () => {
  expect(describeSection({ id: 'a', shape: 'tapered', b: 140, h: 400, hEnd: 900 })).toBe('140 × 400–900');
  expect(describeCombination({ factors: { G: 1.35, S: 0, constructor: -1.5, Q: 1.05 }, loaded: { Q: ['AB'] } })).toBe(
    '1.35 G − 1.5 constructor + 1.05 Q (on AB)',
  );
  expect(describeRestraint({ at: [2, 4.5], stiffness: 500 })).toBe('at 2, 4.5 m, 500 kN/m each');
  expect(listed(['A', 'B', 'C', 'D'], 2)).toBe('A, B and 2 more');
});

test('escaping keeps letters and drops what XML cannot hold', () => {
  expect(escapeXml('<Łódź & "Åre">\u0000\n')).toBe('&lt;Łódź &amp; &quot;Åre&quot;&gt;\ufffd\n');
});
