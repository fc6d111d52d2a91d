import { restraintPositions, type Edge, type EdgeRestraint, type Member, type Model, type Support } from '../model';
import { andThen, compact, edited, mapLoads, memberLengths, unlessEmpty, type Edit } from './edit';
import { placedAt } from './restraints';

export type SupportFields = Omit<Support, 'node'>;
export type MemberEnd = NonNullable<NonNullable<Member['ends']>['start']>;

export const SUPPORT_KINDS = {
  pinned: { x: 'fixed', y: 'fixed' },
  roller: { y: 'fixed' },
  fixed: { x: 'fixed', y: 'fixed', rotation: 'fixed' },
} as const satisfies Record<string, SupportFields>;

export type SupportKind = keyof typeof SUPPORT_KINDS;

export function supportKind(support: SupportFields): SupportKind | 'other' {
  const matches = (kind: SupportFields): boolean =>
    (['x', 'y', 'rotation'] as const).every((key) => (support[key] ?? 'free') === (kind[key] ?? 'free'));
  return (['pinned', 'roller', 'fixed'] as const).find((kind) => matches(SUPPORT_KINDS[kind])) ?? 'other';
}

/** A displacement can only be imposed in a direction that a support fixes. */
export function dropUnheldDisplacements(model: Model, node: string): Edit {
  const support = model.supports.find((other) => other.node === node);
  const notices: string[] = [];
  const kept = mapLoads(model, (load, loadCase) => {
    if (load.type !== 'displacement' || load.node !== node) return load;
    const held = compact({
      ux: support?.x === 'fixed' ? load.ux : undefined,
      uy: support?.y === 'fixed' ? load.uy : undefined,
      rotation: support?.rotation === 'fixed' ? load.rotation : undefined,
    });
    const whole = (['ux', 'uy', 'rotation'] as const).every((key) => held[key] === load[key]);
    if (whole && support) return load;
    notices.push(`${node} is no longer fixed where ${loadCase} displaced it; that displacement was removed.`);
    return unlessEmpty(held) ? { type: load.type, node, ...held } : [];
  });
  return { model: kept, notices };
}

/** Sets how a node is held; null removes its support. An angle or a bearing stays unless `fields` names it. */
export function setSupport(model: Model, node: string, fields: SupportFields | null): Edit {
  const old = model.supports.find((support) => support.node === node);
  const { x, y, rotation, angle, bearing } = { angle: old?.angle, bearing: old?.bearing, ...fields };
  return replaceSupports(model, new Map([[node, fields ? { x, y, rotation, angle, bearing } : undefined]]));
}

function updateMembers(model: Model, ids: readonly string[], change: (member: Member) => Member): Edit {
  const chosen = new Set(ids);
  return edited({ ...model, members: model.members.map((m) => (chosen.has(m.id) ? compact(change(m)) : m)) });
}

export const setMemberEnd = (model: Model, id: string, end: 'start' | 'end', value: MemberEnd): Edit =>
  updateMembers(model, [id], (member) => ({
    ...member,
    ends: unlessEmpty({ ...member.ends, [end]: value === 'rigid' ? undefined : value }),
  }));

export const setRestraint = (model: Model, id: string, edge: Edge, value: EdgeRestraint | undefined): Edit =>
  updateMembers(model, [id], (member) => ({
    ...member,
    restraints: unlessEmpty({ ...member.restraints, [edge]: value === 'none' ? undefined : value }),
  }));

/** Adds one restraint `at` m from the start, or takes away the one within `reach` m of there. */
export function toggleRestraintAt(model: Model, id: string, edge: Edge, at: number, reach = 0.05): Edit {
  const old = model.members.find((member) => member.id === id)?.restraints?.[edge];
  if (old === 'continuous') return edited(model, `The ${edge} edge of ${id} is already held along its whole length.`);
  const length = memberLengths(model).get(id) ?? 0;
  const positions = restraintPositions(old, length);
  const nearest = positions.toSorted((a, b) => Math.abs(a - at) - Math.abs(b - at)).at(0);
  const next =
    nearest !== undefined && Math.abs(nearest - at) <= reach
      ? positions.filter((x) => x !== nearest)
      : [...positions, Math.min(Math.max(at, 0), length)];
  return setRestraint(model, id, edge, placedAt(typeof old === 'object' ? old : { at: [] }, next));
}

/** Sets the supports of many nodes in one pass. Nothing of the old ones stays. */
export function replaceSupports(model: Model, changes: ReadonlyMap<string, SupportFields | undefined>): Edit {
  const supports = new Map(model.supports.map((support) => [support.node, support]));
  for (const [node, fields] of changes) {
    if (fields) supports.set(node, compact(Object.assign({ node }, fields, { node })));
    else supports.delete(node);
  }
  const displaced = model.loadCases.flatMap(({ loads }) => loads.filter((load) => load.type === 'displacement'));
  return displaced
    .filter(({ node }) => changes.has(node))
    .reduce(
      (edit, { node }) => andThen(edit, (current) => dropUnheldDisplacements(current, node)),
      edited({ ...model, supports: [...supports.values()] }),
    );
}
