import { parseNumber } from '../../../src-core/exchange';
import { listed } from '../../../src-core/text';
import { parseQuantity } from '../../ui/fields';
import { CellError, type Column, type FixedColumn } from '../../ui/grid';

export function readNumber(text: string): number {
  const value = parseNumber(text) ?? parseQuantity(text);
  if (value === undefined) throw new CellError(text === '' ? 'A value is needed.' : `"${text}" is not a number.`);
  return value;
}

export const readOptional = (text: string): number | undefined => (text === '' ? undefined : readNumber(text));

export function readWord<Word extends string>(text: string, words: readonly Word[], more: string[] = []): Word {
  const word = words.find((candidate) => candidate.toLowerCase() === text.toLowerCase());
  if (!word) throw new CellError(`Type one of ${listed([...words, ...more]).replace(/ and (?!.* and )/, ' or ')}.`);
  return word;
}

/** One of the words, or the stiffness of a spring. The first word is the default, and is left out. */
export function readWordOrNumber<Word extends string>(text: string, words: readonly Word[]): Word | number | undefined {
  const value = parseNumber(text) ?? parseQuantity(text) ?? readWord(text || words[0], words, ['a stiffness']);
  return value === words[0] ? undefined : value;
}

type Shape = Pick<Column<unknown>, 'label' | 'unit' | 'width' | 'choices'>;

export const textColumn = <Key extends string, Row extends Record<Key, string>>(
  key: Key,
  shape: Shape,
): Column<Row> => ({
  ...shape,
  value: (row) => row[key],
  set: (row, text) => ({ ...row, [key]: text }),
});

/** A figure that the solver gave. */
export const result = <Row>(
  label: string,
  unit: string,
  decimals: number,
  value: (row: Row) => number | null,
): FixedColumn<Row> => ({
  label,
  unit,
  width: Math.max(68, 7.5 * (label.length + unit.length) + 30),
  numeric: true,
  decimals,
  value,
});
