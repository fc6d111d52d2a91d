import { breadthOf, depthAt, type Material, type Model, type Section } from '../model';
import { compact, edited, named, type Edit } from './edit';
import { DEFAULT_MATERIAL, DEFAULT_SECTION } from './empty';
import { freeName, idsOf } from './ids';
import { isSizable, locksOf, withLocks } from './sections';
import { steelLike } from './steel';

function inShape(section: Section, shape: Section['shape']): Section {
  const { id } = section;
  const h = Math.max(Math.round(depthAt(section, 0)), 1);
  const b = section.shape === 'general' ? Math.max(Math.round(section.A / h), 1) : breadthOf(section);
  switch (shape) {
    case 'rectangle':
      return { id, shape, b, h };
    case 'circle':
      return { id, shape, d: b };
    case 'rolled':
    case 'rhs':
    case 'chs':
      return steelLike(id, shape, b, h);
    case 'general':
      return { id, shape, A: b * h, I: Math.ceil((b * h ** 3) / 12) };
    case 'tapered':
      return { id, shape, b, h, hEnd: Math.round(1.5 * h) };
    case 'double-tapered':
      return { id, shape, b, h, hApex: Math.round(1.5 * h) };
    default:
      if ('flange' in section && 2 * section.web < b) return { ...section, shape };
      return { id, shape, b, h, flange: Math.round(h / 6) || h / 6, web: Math.round(b / 8) || b / 8 };
  }
}

/** The section in another shape, of about the same size. It keeps the locks that the shape has room for. */
export function reshaped(section: Section, shape: Section['shape']): Section {
  const changed = inShape(section, shape);
  return isSizable(changed) ? withLocks(changed, locksOf(section)) : changed;
}

/** Adds a copy of a section, and gives it to the members named. */
export function addSection(
  model: Model,
  like = DEFAULT_SECTION,
  members: readonly string[] = [],
): Edit & { id: string } {
  const id = freeName(like.id, idsOf(model.sections));
  const chosen = new Set(members);
  const changed = model.members.map((member) => (chosen.has(member.id) ? { ...member, section: id } : member));
  return { ...edited({ ...model, sections: [...model.sections, { ...like, id }], members: changed }), id };
}

export const sectionUsers = (model: Model, id: string): string[] =>
  idsOf(model.members.filter(({ section }) => section === id));

export const materialUsers = (model: Model, id: string): string[] => [
  ...idsOf(model.members.filter(({ material }) => material === id)),
  ...idsOf(model.sections.filter((section) => 'webMaterial' in section && section.webMaterial === id)),
];

const inUse = (model: Model, id: string, users: string[]): Edit =>
  edited(model, `${id} cannot be deleted while it is used by ${named(users)}.`);

export function deleteSection(model: Model, id: string): Edit {
  const users = sectionUsers(model, id);
  if (users.length > 0) return inUse(model, id, users);
  return edited({ ...model, sections: model.sections.filter((section) => section.id !== id) });
}

export function deleteMaterial(model: Model, id: string): Edit {
  const users = materialUsers(model, id);
  if (users.length > 0) return inUse(model, id, users);
  const materials = model.materials?.filter((material) => material.id !== id);
  return edited(compact({ ...model, materials: materials?.length ? materials : undefined }));
}

/** Where a new material starts. The values of LVL and the panel are only of the usual size: no maker declares them. */
export const NEW_MATERIALS = {
  timber: { id: 'Timber', base: DEFAULT_MATERIAL },
  lvl: {
    id: 'LVL',
    kind: 'lvl',
    ...{ fmk: 44, ft0k: 35, ft90k: 0.8, fc0k: 35, fc90k: 6, fvk: 4.1 },
    ...{ E0mean: 13800, E005: 11600, Gmean: 600, G005: 400, rhok: 480, rhomean: 510, s: 0.12 },
  },
  panel: {
    id: 'Panel',
    kind: 'panel',
    family: 'OSB',
    grade: 'OSB/3',
    ...{ ft0k: 9, fc0k: 15, fvk: 6.8, fv90k: 1, E0mean: 3800, E005: 3200, Gmean: 1080, G005: 900, rhomean: 600 },
  },
  elastic: { id: 'Steel', kind: 'elastic', E: 210000, G: 81000, density: 7850, fd: 355 },
} satisfies Record<string, Material>;

export function addMaterial(model: Model, like: Material): Edit & { id: string } {
  const id = freeName(like.id, idsOf(model.materials));
  return { ...edited({ ...model, materials: [...(model.materials ?? []), { ...like, id }] }), id };
}
