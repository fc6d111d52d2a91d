import { byId, isSteelSection, ROLLED_SIZES, steelMismatch, type Model, type SteelSection } from '../model';
import { highest } from '../numerics';
import { edited, named, type Edit } from './edit';
import { DEFAULT_MATERIAL } from './empty';

export const USUAL_GRADE = 'S355';

/** A steel section to start from, in place of one of that width and depth in mm. */
export function steelLike(id: string, shape: SteelSection['shape'], b: number, h: number): SteelSection {
  const wall = (size: number): number => Math.round(size / 20) || size / 20;
  if (shape === 'chs') return { id, shape, d: b, t: wall(b) };
  if (shape === 'rhs') return { id, shape, b, h, t: Math.min(wall(Math.max(b, h)), Math.min(b, h) / 8) };
  const nearest = highest(ROLLED_SIZES, (size) => -Math.hypot(size.b - b, size.h - h)) ?? ROLLED_SIZES[0];
  return { id, shape, name: nearest.name };
}

/** Where an edit gave a member a section that its material cannot have, the material follows. */
export function withSuitedMaterials(before: Model, after: Model): Edit {
  const [old, sections] = [byId(before.members), byId(after.sections)];
  const changed = new Map<string, string[]>();
  const members = after.members.map((member) => {
    const section = sections.get(member.section);
    const kept = old.get(member.id)?.material === member.material;
    if (!section || !kept || !steelMismatch(after, section, member.material)) return member;
    const material = isSteelSection(section) || section.shape === 'circle' ? USUAL_GRADE : DEFAULT_MATERIAL;
    changed.set(material, [...(changed.get(material) ?? []), member.id]);
    return { ...member, material };
  });
  if (changed.size === 0) return edited(after);
  const notices = [...changed].map(([material, ids]) => `The material of ${named(ids)} is now ${material}.`);
  return { model: { ...after, members }, notices };
}
