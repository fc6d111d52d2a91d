import { findStrengthClass, steelGradeOf, type Model } from '../model';
import { compact, edited, mapLoadedMembers, mapLoads, type Edit } from './edit';
import { idsOf } from './ids';

const LISTS = {
  node: 'nodes',
  member: 'members',
  section: 'sections',
  material: 'materials',
  'load case': 'loadCases',
  combination: 'combinations',
} as const;

export type Named = keyof typeof LISTS;

/** Why an item cannot take a name, if it cannot. */
export function nameFault(model: Model, kind: Named, id: string, name: string): string | undefined {
  if (name === id) return undefined;
  if (name.trim() === '') return 'A name is needed.';
  if (name.length > 200) return 'A name has at most 200 characters.';
  if (idsOf(model[LISTS[kind]]).includes(name)) return `There is already a ${kind} ${name}.`;
  if (kind === 'material' && steelGradeOf({}, name)) return `${name} is the name of a steel grade.`;
  return kind === 'material' && findStrengthClass(name) ? `${name} is the name of a strength class.` : undefined;
}

function renameReferences(model: Model, kind: Named, swap: (id: string) => string): Model {
  const swapKeys = <T>(record: Record<string, T>): Record<string, T> =>
    Object.fromEntries(Object.entries(record).map(([id, value]) => [swap(id), value]));
  switch (kind) {
    case 'node': {
      const supports = model.supports.map((support) => ({ ...support, node: swap(support.node) }));
      const members = model.members.map((member) => ({ ...member, from: swap(member.from), to: swap(member.to) }));
      return mapLoads({ ...model, supports, members }, (l) => ('node' in l ? { ...l, node: swap(l.node) } : l));
    }
    case 'member': {
      const loaded = mapLoads(model, (load) => ('member' in load ? { ...load, member: swap(load.member) } : load));
      return mapLoadedMembers(loaded, (id) => [swap(id)]);
    }
    case 'section':
      return { ...model, members: model.members.map((member) => ({ ...member, section: swap(member.section) })) };
    case 'material':
      return {
        ...model,
        members: model.members.map((member) => ({ ...member, material: swap(member.material) })),
        sections: model.sections.map((s) =>
          'webMaterial' in s && s.webMaterial ? { ...s, webMaterial: swap(s.webMaterial) } : s,
        ),
      };
    case 'load case':
      return compact({
        ...model,
        combinations: model.combinations?.map((c) =>
          compact({
            ...c,
            factors: swapKeys(c.factors),
            loaded: c.loaded && swapKeys(c.loaded),
            loadedParts: c.loadedParts && swapKeys(c.loadedParts),
          }),
        ),
      });
    case 'combination':
      return model;
  }
}

/** Renames an item and every reference to it. */
export function rename(model: Model, kind: Named, id: string, name: string): Edit {
  const fault = nameFault(model, kind, id, name);
  if (fault) return edited(model, fault);
  const items: { id: string }[] | undefined = model[LISTS[kind]];
  if (name === id || !items) return edited(model);
  const renamed = { ...model, [LISTS[kind]]: items.map((item) => (item.id === id ? { ...item, id: name } : item)) };
  return edited(renameReferences(renamed, kind, (other) => (other === id ? name : other)));
}
