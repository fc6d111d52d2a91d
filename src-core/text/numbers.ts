/** Printed where there is no value. */
export const NO_VALUE = '–';

const SUPERSCRIPT_DIGITS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

function superscript(power: number): string {
  return String(power)
    .replace('-', '⁻')
    .replace(/\d/g, (digit) => SUPERSCRIPT_DIGITS[Number(digit)]);
}

function signed(value: number, digits: string): string {
  return value < 0 && /[1-9∞]/.test(digits) ? `−${digits}` : digits;
}

const nonFinite = (value: number): string => (Number.isNaN(value) ? NO_VALUE : signed(value, '∞'));
const withoutTrailingZeros = (digits: string): string =>
  digits.replace(/(\.\d*?)0+(?!\d)/, '$1').replace(/\.(?!\d)/, '');

/** With that many decimals, a true minus and no negative zero: `−12.30`. An absurd size gets a power of ten. */
export function fixed(value: number, decimals: number): string {
  if (!Number.isFinite(value)) return nonFinite(value);
  if (Math.abs(value) > 1e9) return significant(value);
  // The solver's rounding must not send two equal results to either side of a half.
  return signed(value, (Math.abs(value) + 10 ** -(decimals + 7)).toFixed(decimals));
}

/** With at most that many decimals: `1.2`, `18`. For values that somebody typed. */
export function trimmed(value: number, decimals = 3): string {
  return withoutTrailingZeros(fixed(value, decimals));
}

/**
 * To that many significant digits, less trailing zeros: `0.7481`, `13700`, `6.2·10⁹`.
 * Whole digits are never rounded away, and powers of ten go in threes.
 */
export function significant(value: number, digits = 4): string {
  if (!Number.isFinite(value)) return nonFinite(value);
  if (value === 0) return '0';
  const [mantissa, exponent] = value
    .toExponential(digits - 1)
    .split('e')
    .map(Number);
  if (exponent >= -4 && exponent < 6) return trimmed(value, Math.max(0, digits - 1 - exponent));
  const power = 3 * Math.floor(exponent / 3);
  return `${trimmed(mantissa * 10 ** (exponent - power), digits - 1)}·10${superscript(power)}`;
}

/** Past this, a utilisation says no more than that the member is far from standing. */
const HIGHEST_UTILISATION = 99;

/** Two decimals. A failure never reads 1.00, and a hopeless one reads `> 99`. */
export function formatUtilisation(value: number | null): string {
  if (value === null) return NO_VALUE;
  if (value > HIGHEST_UTILISATION && value < Infinity) return `>\u00a0${HIGHEST_UTILISATION}`;
  return fixed(value > 1 ? Math.max(value, 1.01) : value, 2);
}

/** A critical load factor. A value below 1 never reads 1.00. */
export function formatLoadFactor(value: number | null): string {
  if (value === null) return NO_VALUE;
  if (value >= 100 || value < 0.1) return significant(value, 3);
  return fixed(value < 1 ? Math.min(value, 0.99) : value, 2);
}

/** Joined by a space that does not break; degrees stand close. */
export function withUnit(number: string, unit: string): string {
  return unit === '' || unit === '°' ? number + unit : `${number}\u00a0${unit}`;
}
