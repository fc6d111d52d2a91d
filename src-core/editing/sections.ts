import type { Model, Section } from '../model';
import { compact } from './edit';
import { freeName, idsOf } from './ids';

type Tapered = Extract<Section, { shape: 'tapered' }>;

/** A section whose sizes come from a list, and can be locked. */
export type Sizable = Extract<Section, { shape: 'rectangle' | 'tapered' | 'double-tapered' }>;
export type SizeKey = 'b' | 'h' | 'hEnd' | 'hApex';

export const isSizable = (section: Section): section is Sizable =>
  section.shape === 'rectangle' || section.shape === 'tapered' || section.shape === 'double-tapered';

export const depthKeys = ({ shape }: Sizable): SizeKey[] =>
  shape === 'rectangle' ? ['h'] : ['h', shape === 'tapered' ? 'hEnd' : 'hApex'];

export const sizeOf = (section: Sizable & Partial<Record<SizeKey, number>>, key: SizeKey): number =>
  section[key] ?? section.h;

export const locksOf = (section: Section): readonly SizeKey[] => (isSizable(section) && section.locked) || [];

/** The section with those of these locks that its shape has. */
export function withLocks<T extends Sizable>(section: T, keys: readonly SizeKey[]): T {
  const locked = (['b', ...depthKeys(section)] as const).filter((key) => keys.includes(key));
  return compact({ ...section, locked: locked.length > 0 ? locked : undefined });
}

const near = (p: number, q: number): boolean => Math.abs(p - q) < 1e-6;

/** A lock follows its depth, and a depth between two locked ones is locked too. */
function inheritedLocks(source: Sizable, part: Tapered): SizeKey[] {
  const locks = locksOf(source);
  const held = depthKeys(source).filter((key) => locks.includes(key));
  const isHeld = (depth: number): boolean => held.length === 2 || held.some((key) => near(sizeOf(source, key), depth));
  return [...locks.filter((key) => key === 'b'), ...depthKeys(part).filter((key) => isHeld(sizeOf(part, key)))];
}

/** Finds or adds the tapered section that a part of a member, or a reversed one, needs. `id` names the one it had. */
export function ensureTapered(
  sections: Model['sections'],
  { id, b, h, hEnd }: Pick<Tapered, 'id' | 'b' | 'h' | 'hEnd'>,
): { sections: Model['sections']; id: string } {
  const source = sections.find((section) => section.id === id);
  const plain: Tapered = { id: freeName(id, idsOf(sections)), shape: 'tapered', b, h, hEnd };
  const added = source && isSizable(source) ? withLocks(plain, inheritedLocks(source, plain)) : plain;
  const locks = (section: Section): string => locksOf(section).toSorted().join();
  const found = sections.find(
    (s) => s.shape === 'tapered' && s.b === b && near(s.h, h) && near(s.hEnd, hEnd) && locks(s) === locks(added),
  );
  return found ? { sections, id: found.id } : { sections: [...sections, added], id: added.id };
}
