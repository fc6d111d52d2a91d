import type { Model, Section } from '../model';
import { freeName, idsOf } from './ids';

type Tapered = Extract<Section, { shape: 'tapered' }>;

/** Finds or adds the tapered section that a part of a member, or a reversed one, needs. */
export function ensureTapered(
  sections: Model['sections'],
  { id, b, h, hEnd }: Omit<Tapered, 'shape'>,
): { sections: Model['sections']; id: string } {
  const near = (p: number, q: number): boolean => Math.abs(p - q) < 1e-6;
  const found = sections.find((s) => s.shape === 'tapered' && s.b === b && near(s.h, h) && near(s.hEnd, hEnd));
  if (found) return { sections, id: found.id };
  const added: Tapered = { id: freeName(id, idsOf(sections)), shape: 'tapered', b, h, hEnd };
  return { sections: [...sections, added], id: added.id };
}
