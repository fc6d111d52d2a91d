import type { Member, Model } from '../model';
import { deleteItems } from './delete';
import {
  andThen,
  distance,
  edited,
  JOIN_TOLERANCE,
  mapLoadedMembers,
  mapLoads,
  named,
  sameValues,
  type Edit,
} from './edit';
import { withHoldOf } from './holds';
import { idsOf } from './ids';
import { moveNodes } from './move';
import { dropUnheldDisplacements } from './properties';
import { hasReleases, hasRestraints } from './restraints';
import { reverseMembers } from './reverse';

function mergeSupports(model: Model, keep: string, merged: ReadonlySet<string>): Edit {
  const found = model.supports.filter(({ node }) => merged.has(node));
  const kept = found.find(({ node }) => node === keep) ?? found.at(0);
  if (!kept) return edited(model);
  const supports = model.supports.flatMap((s) => (s === kept ? { ...s, node: keep } : merged.has(s.node) ? [] : s));
  const notices = found
    .filter((other) => other !== kept)
    .map(({ node }) => `The support at ${node} was removed; that of ${kept.node} stays.`);
  return { model: { ...model, supports }, notices };
}

/** Makes one node of several, at the first. Their members, loads, support and hold move to it. */
export function mergeNodes(model: Model, ids: readonly string[]): Edit {
  const merged = new Set(ids);
  const keep = model.nodes.find(({ id }) => id === ids[0]);
  if (!keep || merged.size < 2) return edited(model, 'Select two or more nodes to merge.');
  const renamed = (id: string): string => (merged.has(id) ? keep.id : id);
  const collapsed = idsOf(model.members.filter(({ from, to }) => merged.has(from) && merged.has(to)));

  const carrying = new Set([
    ...model.supports.map(({ node }) => node),
    ...model.loadCases.flatMap(({ loads }) => loads.flatMap((load) => ('node' in load ? load.node : []))),
  ]);
  const carried = model.nodes.filter(
    (n) => merged.has(n.id) && carrying.has(n.id) && distance(n, keep) > JOIN_TOLERANCE,
  );

  let edit = moveNodes(model, new Map(ids.map((id) => [id, keep])));
  if (carried.length > 0) edit.notices.push(`The support or loads at ${named(idsOf(carried))} moved to ${keep.id}.`);
  const held = model.nodes
    .filter(({ id }) => merged.has(id))
    .reduce((kept, other) => withHoldOf(kept, other, edit.notices), keep);
  edit = andThen(edit, (current) => mergeSupports(current, keep.id, merged));
  edit = andThen(edit, (current) => {
    const nodes = current.nodes.flatMap((node) => (node.id === keep.id ? held : merged.has(node.id) ? [] : node));
    const members = current.members.map((member) =>
      merged.has(member.from) || merged.has(member.to)
        ? { ...member, from: renamed(member.from), to: renamed(member.to) }
        : member,
    );
    const joined = mapLoads({ ...current, nodes, members }, (load) =>
      'node' in load && merged.has(load.node) ? { ...load, node: keep.id } : load,
    );
    return dropUnheldDisplacements(joined, keep.id);
  });
  if (collapsed.length === 0) return edit;
  edit.notices.push(`${named(collapsed)} had no length left and had to go.`);
  return andThen(edit, (current) => deleteItems(current, { nodes: [], members: collapsed }));
}

function differences(kept: Member, gone: Member): string[] {
  return [
    hasReleases(gone) && !sameValues(kept.ends, gone.ends) ? 'hinges' : '',
    hasRestraints(gone) && !sameValues(kept.restraints, gone.restraints) ? 'restraints' : '',
    gone.fire && !sameValues(kept.fire, gone.fire) ? 'fire exposure' : '',
    gone.notches && !sameValues(kept.notches, gone.notches) ? 'notches' : '',
    gone.holes && !sameValues(kept.holes, gone.holes) ? 'holes' : '',
    gone.floor && !sameValues(kept.floor, gone.floor) ? 'floor' : '',
    kept.section !== gone.section ? 'section' : '',
    gone.lamella && kept.lamella !== gone.lamella ? 'lamellae' : '',
    kept.material !== gone.material ? 'material' : '',
  ].filter(Boolean);
}

/** Makes one member of two between the same nodes. It carries the loads of both, but the same load only once. */
export function mergeTwins(model: Model, kept: Member, twin: Member): Edit {
  const aligned = twin.from === kept.from ? model : reverseMembers(model, [twin.id]).model;
  const gone = aligned.members.find(({ id }) => id === twin.id) ?? twin;
  const lost = differences(kept, gone);
  const notices = lost.length > 0 ? [`${gone.id} was removed with its ${named(lost)}; ${kept.id} stays.`] : [];
  const loaded = mapLoads(aligned, (load, caseId) => {
    if (!('member' in load) || load.member !== gone.id) return load;
    const moved = { ...load, member: kept.id };
    const repeat = aligned.loadCases.some(({ id, loads }) => id === caseId && loads.some((l) => sameValues(l, moved)));
    notices.push(
      repeat
        ? `A load of ${caseId} lay on both ${kept.id} and ${gone.id}; it now counts once.`
        : `${kept.id} now carries the loads of ${gone.id} in ${caseId}.`,
    );
    return repeat ? [] : moved;
  });
  const members = loaded.members.filter(({ id }) => id !== gone.id);
  return {
    model: mapLoadedMembers({ ...loaded, members }, (id) => [id === gone.id ? kept.id : id]),
    notices: [...new Set(notices)],
  };
}
