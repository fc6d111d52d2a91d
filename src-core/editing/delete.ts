import type { Model } from '../model';
import { counted } from '../text';
import { mapLoadedMembers, mapLoads, named, type Edit, type Items } from './edit';
import { idsOf } from './ids';
import { hasReleases, hasRestraints } from './restraints';

/** Deletes the items, the members that end at a deleted node, and the nodes that this leaves without a member. */
export function deleteItems(model: Model, items: Items): Edit {
  const nodes = new Set(items.nodes);
  const chosen = new Set(items.members);
  const gone = model.members.filter(({ id, from, to }) => chosen.has(id) || nodes.has(from) || nodes.has(to));
  const goneIds = new Set(idsOf(gone));
  const members = model.members.filter(({ id }) => !goneIds.has(id));
  const stillJoined = new Set(members.flatMap(({ from, to }) => [from, to]));
  for (const end of gone.flatMap(({ from, to }) => [from, to])) if (!stillJoined.has(end)) nodes.add(end);

  const remaining = {
    ...model,
    nodes: model.nodes.filter(({ id }) => !nodes.has(id)),
    supports: model.supports.filter(({ node }) => !nodes.has(node)),
    members,
  };
  let lostLoads = 0;
  const unloaded = mapLoads(remaining, (load) => {
    if (!('member' in load ? goneIds.has(load.member) : nodes.has(load.node))) return load;
    lostLoads++;
    return [];
  });

  const phrase = (lead: string, names: string[]): string[] => (names.length > 0 ? [lead + named(names)] : []);
  const supported = model.supports.map(({ node }) => node).filter((node) => nodes.has(node));
  const alsoGone = [
    ...phrase('', idsOf(gone.filter(({ id }) => !chosen.has(id)))),
    ...phrase(supported.length > 1 ? 'the supports at ' : 'the support at ', supported),
    ...phrase('the hinges of ', idsOf(gone.filter(hasReleases))),
    ...phrase('the restraints of ', idsOf(gone.filter(hasRestraints))),
    ...(lostLoads > 0 ? [counted(lostLoads, 'load')] : []),
  ];
  return {
    model: mapLoadedMembers(unloaded, (id) => (goneIds.has(id) ? [] : [id])),
    notices: alsoGone.length > 0 ? [`Also deleted: ${alsoGone.join('; ')}.`] : [],
  };
}
