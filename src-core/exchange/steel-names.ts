import { compact } from '../editing';
import { findThread, type Section } from '../model';
import { parseNumber } from './table-text';

const ROLLED = /^(IPE|HE[ABM]?)[\s_-]*\d+[\s_-]*[ABM]?$/i;
const TUBE = /^(CF|HF)?[\s-]*([RSC])HS\s*([\d.,]+(?:\s*[x×*/]\s*[\d.,]+){1,2}?)(?:\s*mm)?(,?\s*cold[- ]formed)?$/i;

/** The steel section that a name such as `HEA 200`, `RHS 200x100x8` (depth first), `SHS 100x5`, `CHS 114.3x5` or `M36` describes. */
export function steelNamed(name: string): Section | null {
  const id = name.trim();
  if (ROLLED.test(id)) return { id, shape: 'rolled', name: id };
  const thread = findThread(id);
  if (thread) return { id, shape: 'circle', d: thread.d, thread: thread.name };
  const [, finish = '', kind = '', text = '', cold] = TUBE.exec(id) ?? [];
  const sizes = text.split(/[x×*/]/i).map((size) => parseNumber(size.trim().replace(/,$/, '')) ?? 0);
  if (sizes.length < 2 || sizes.includes(0)) return null;
  const tube = { t: sizes[sizes.length - 1], coldFormed: cold || /^CF$/i.test(finish) ? true : undefined };
  if (/C/i.test(kind)) return sizes.length === 2 ? compact({ id, shape: 'chs' as const, d: sizes[0], ...tube }) : null;
  if (/R/i.test(kind) && sizes.length === 2) return null;
  return compact({ id, shape: 'rhs' as const, b: sizes[sizes.length - 2], h: sizes[0], ...tube });
}
