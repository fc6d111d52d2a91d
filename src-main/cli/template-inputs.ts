import { quote, refusal } from '../../src-core/model';
import { inputSchema, type Inputs, type Recipe } from '../../src-core/templates';

/** One value as typed: a number, a list with semicolons, true or false, a word, or nothing to take it out. */
function valueOf(key: string, text: string): unknown {
  const number = (part: string): unknown =>
    /^\s*[-+]?\d+([.,]\d+)?\s*$/.test(part) ? Number(part.replace(',', '.')) : part;
  if (text === '') return null;
  if (key === 'spans') return text.split(/[;+]/).map(number);
  if (text === 'true' || text === 'false') return text === 'true';
  return key === 'terrain' ? text : number(text);
}

/** Reads words such as `span=20`. */
export function readInputs(words: readonly string[]): Inputs {
  return Object.fromEntries(
    words.map((word) => {
      const at = word.indexOf('=');
      if (at < 1) throw refusal(`${quote(word)} is no input; write each as name=value, such as span=20`);
      return [word.slice(0, at), valueOf(word.slice(0, at), word.slice(at + 1))];
    }),
  );
}

/** The inputs as they would be typed. Those that are left out have nothing after the sign. */
export const writeInputs = ({ kind, inputs }: Recipe): string[] =>
  Object.keys(inputSchema(kind).shape).map((key) => `${key}=${[inputs[key] ?? []].flat().join('+')}`);
