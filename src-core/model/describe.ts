import { significant, trimmed } from '../text';
import { findThread, spellRolled } from './steel-catalogue';
import { describeCarriers, type LoadPattern } from './patterns';
import type { Combination, EdgeRestraint, LimitState, Section } from './types';

/** In mm, without the unit: `140 × 810`, `Ø 50`, `140 × 400–900`. A tube has its depth first, as in the catalogues. */
export function describeSection(section: Section): string {
  if (section.shape === 'circle') {
    const thread = section.thread && (findThread(section.thread)?.name ?? section.thread);
    return `Ø ${trimmed(section.d)}${thread ? `, ${thread}` : ''}`;
  }
  if (section.shape === 'rolled') return spellRolled(section.name);
  if (section.shape === 'rhs' || section.shape === 'chs') {
    const outside = section.shape === 'chs' ? [section.d] : [section.h, section.b];
    const sizes = [...outside, section.t].map((size) => trimmed(size)).join(' × ');
    return `${section.shape.toUpperCase()} ${sizes}${section.coldFormed ? ', cold-formed' : ''}`;
  }
  if (section.shape === 'general') return `A ${significant(section.A)}, I ${significant(section.I)}`;
  const size = `${trimmed(section.b)} × ${trimmed(section.h)}`;
  switch (section.shape) {
    case 'rectangle':
      return size;
    case 'tapered':
      return `${size}–${trimmed(section.hEnd)}`;
    case 'double-tapered':
      return `${size}–${trimmed(section.hApex)}–${trimmed(section.h)}`;
    default:
      return `${section.shape === 'I' ? 'I' : 'Box'} ${size}, flange ${trimmed(section.flange)}, web ${trimmed(section.web)}`;
  }
}

/** `1.2 G + 1.5 S`, with the loaded members of a pattern: `1.5 Q (on AB, CD)`. */
export function describeCombination(combination: Pick<Combination, 'factors'> & LoadPattern): string {
  const terms = Object.entries(combination.factors)
    .filter(([, factor]) => factor !== 0)
    .map(([id, factor], index) => {
      const sign = index === 0 ? (factor < 0 ? '−' : '') : factor < 0 ? ' − ' : ' + ';
      const carriers = describeCarriers(combination, id);
      const pattern = carriers ? ` (on ${carriers.join(', ') || 'no member'})` : '';
      return `${sign}${significant(Math.abs(factor))} ${id}${pattern}`;
    });
  return terms.join('') || 'no load';
}

/** `none`, `continuous`, `every 1.2 m`, `at 2, 4.5 m, 500 kN/m each`. */
export function describeRestraint(restraint: EdgeRestraint = 'none'): string {
  if (typeof restraint === 'string') return restraint;
  if ('at' in restraint && restraint.at.length === 0) return 'none';
  const where =
    'at' in restraint
      ? `at ${restraint.at.map((x) => trimmed(x)).join(', ')} m`
      : `every ${trimmed(restraint.spacing)} m${restraint.fromEnd ? ' from the end' : ''}`;
  return restraint.stiffness === undefined ? where : `${where}, ${significant(restraint.stiffness)} kN/m each`;
}

export const LIMIT_STATE_LABELS: Record<LimitState, string> = {
  ultimate: 'Ultimate',
  characteristic: 'Characteristic',
  frequent: 'Frequent',
  'quasi-permanent': 'Quasi-permanent',
  fire: 'Fire',
};

/** Where a member's bottom edge lies on the drawing. A positive moment stretches it. */
export function bottomSide({ cos, sin }: { cos: number; sin: number }): string {
  if (Math.abs(cos) >= Math.abs(sin)) return cos > 0 ? 'lower side' : 'upper side';
  return sin > 0 ? 'right side' : 'left side';
}
