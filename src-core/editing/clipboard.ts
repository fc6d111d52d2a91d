import { byId, frameSpacingOf, type Load, type Member, type Model, type Support } from '../model';
import { trimmed } from '../text';
import {
  andThen,
  compact,
  edited,
  named,
  nodePairKey,
  sameCourse,
  sameValues,
  tidy,
  type Edit,
  type Items,
  type Point,
} from './edit';
import { withHoldOf } from './holds';
import { freeName, idsOf, idSource } from './ids';
import { nodesOf } from './move';
import { NodeIndex } from './node-index';
import { dropUnheldDisplacements } from './properties';
import { rename } from './rename';

/** The items as a model of their own, with the supports, loads, sections and materials that belong to them. */
export function copyItems(model: Model, items: Items): Model {
  const nodes = nodesOf(model, items);
  const chosen = new Set(items.members);
  const members = model.members.filter(({ id }) => chosen.has(id));
  const usedSections = new Set(members.map(({ section }) => section));
  const sections = model.sections.filter(({ id }) => usedSections.has(id));
  const usedMaterials = new Set([
    ...members.map(({ material }) => material),
    ...sections.map((section) => ('webMaterial' in section ? section.webMaterial : undefined)),
  ]);
  const belongs = (load: Load): boolean => ('member' in load ? chosen.has(load.member) : nodes.has(load.node));
  return compact({
    format: model.format,
    version: model.version,
    frameSpacing: frameSpacingOf(model),
    materials: model.materials?.filter(({ id }) => usedMaterials.has(id)) ?? [],
    sections,
    nodes: model.nodes.filter(({ id }) => nodes.has(id)),
    supports: model.supports.filter(({ node }) => nodes.has(node)),
    members,
    loadCases: model.loadCases
      .map((loadCase) => ({ ...loadCase, loads: loadCase.loads.filter(belongs) }))
      .filter(({ loads }) => loads.length > 0),
  });
}

/** Renames what the model already defines differently under the same name. */
function withoutClashes(model: Model, fragment: Model): Model {
  let result = fragment;
  for (const [kind, list] of [
    ['material', 'materials'],
    ['section', 'sections'],
    ['load case', 'loadCases'],
  ] as const) {
    const own = byId<{ id: string }>(model[list]);
    const meaning = (item: object): unknown => ('action' in item ? item.action : item);
    for (const item of result[list] ?? []) {
      const other = own.get(item.id);
      if (!other || sameValues(meaning(item), meaning(other))) continue;
      result = rename(result, kind, item.id, freeName(item.id, [...own.keys(), ...idsOf(result[list])])).model;
    }
  }
  return result;
}

function withNew<T extends { id: string }>(own: T[] = [], others: T[] = []): T[] {
  const known = byId(own);
  return [...own, ...others.filter(({ id }) => !known.has(id))];
}

/** Pasted ids by the fragment's, for nodes that are new and for those that fall on a node of the model. */
interface Placement {
  nodes: Map<string, string>;
  shared: Set<string>;
  members: Map<string, string>;
}

function pasteSupports(model: Model, fragment: Model, placed: Placement, notices: string[]): Support[] {
  const own = new Map(model.supports.map((support) => [support.node, support]));
  for (const source of fragment.supports) {
    const support = { ...source, node: placed.nodes.get(source.node) ?? source.node };
    const there = own.get(support.node);
    if (!there) own.set(support.node, support);
    else if (!sameValues(there, support)) notices.push(`${support.node} keeps its own support, not the copied one.`);
  }
  return [...own.values()];
}

function pasteLoads(model: Model, fragment: Model, placed: Placement, notices: string[]): Model['loadCases'] {
  const sources = byId(fragment.loadCases);
  const bare = fragment.loadCases.map((loadCase) => compact({ ...loadCase, selfWeight: undefined, loads: [] }));
  return withNew(model.loadCases, bare).map((loadCase) => {
    const added = sources.get(loadCase.id)?.loads.flatMap((load): Load[] => {
      if ('member' in load) {
        const member = placed.members.get(load.member);
        return member === undefined ? [] : [{ ...load, member }];
      }
      const copy = { ...load, node: placed.nodes.get(load.node) ?? load.node };
      if (!placed.shared.has(copy.node) || !loadCase.loads.some((other) => sameValues(other, copy))) return [copy];
      notices.push(`${copy.node} already has that load in ${loadCase.id}; it was not doubled.`);
      return [];
    });
    return added ? { ...loadCase, loads: [...loadCase.loads, ...added] } : loadCase;
  });
}

/** Area loads without a width of their own take the model's frame spacing. A model with none takes theirs. */
function pasteSpacing(model: Model, fragment: Model, placed: Placement, notices: string[]): number | undefined {
  const [own, theirs] = [frameSpacingOf(model), fragment.frameSpacing];
  const follows = (load: Load): boolean =>
    load.type === 'area' && load.width === undefined && placed.members.has(load.member);
  if (theirs === undefined || theirs === own || !fragment.loadCases.some(({ loads }) => loads.some(follows)))
    return model.frameSpacing;
  notices.push(
    own === undefined
      ? `The frame spacing is now ${trimmed(theirs)} m, as where the area loads were copied from.`
      : `The pasted area loads now act over this model's frame spacing of ${trimmed(own)} m, not ${trimmed(theirs)} m.`,
  );
  return own === undefined ? theirs : model.frameSpacing;
}

/** Adds a copied fragment, moved by `offset`. Its nodes join those of the model that they fall on. */
export function pasteItems(model: Model, copied: Model, offset: Point): Edit & { items: Items } {
  const fragment = withoutClashes(model, copied);
  const placed: Placement = { nodes: new Map(), shared: new Set(), members: new Map() };
  const index = new NodeIndex(model.nodes);
  const nextNode = idSource('N', idsOf(model.nodes));
  const nodes = byId(model.nodes);
  const notices: string[] = [];
  for (const node of fragment.nodes) {
    const point = { x: tidy(node.x + offset.x), y: tidy(node.y + offset.y) };
    const there = index.at(point).at(0);
    const id = there?.id ?? nextNode();
    if (there) placed.shared.add(id);
    nodes.set(id, there ? withHoldOf(nodes.get(id) ?? there, node, notices) : { ...node, id, ...point });
    placed.nodes.set(node.id, id);
  }

  const taken = new Set(model.members.map(nodePairKey));
  const nextMember = idSource('M', idsOf(model.members));
  const added = fragment.members.flatMap((member): Member[] => {
    const [from, to] = [member.from, member.to].map((id) => placed.nodes.get(id) ?? id);
    const there = (other: Member): boolean => sameCourse(other, { ...member, from, to });
    if (taken.has(nodePairKey({ from, to })) && model.members.some(there)) return [];
    const id = nextMember();
    placed.members.set(member.id, id);
    return [{ ...member, id, from, to }];
  });
  const skipped = idsOf(fragment.members).filter((id) => !placed.members.has(id));
  if (skipped.length > 0) notices.push(`Not copied, since a member is already there: ${named(skipped)}.`);

  const materials = withNew(model.materials, fragment.materials);
  const pasted = compact({
    ...model,
    frameSpacing: pasteSpacing(model, fragment, placed, notices),
    materials: materials.length > 0 ? materials : model.materials,
    sections: withNew(model.sections, fragment.sections),
    nodes: [...nodes.values()],
    supports: pasteSupports(model, fragment, placed, notices),
    members: [...model.members, ...added],
    loadCases: pasteLoads(model, fragment, placed, notices),
  });
  let edit: Edit = { ...edited(pasted), notices };
  const displaced = pasted.loadCases.flatMap(({ loads }) => loads.filter((load) => load.type === 'displacement'));
  for (const { node } of displaced) {
    if (placed.shared.has(node)) edit = andThen(edit, (current) => dropUnheldDisplacements(current, node));
  }
  return { ...edit, items: { nodes: idsOf(pasted.nodes.slice(model.nodes.length)), members: idsOf(added) } };
}
