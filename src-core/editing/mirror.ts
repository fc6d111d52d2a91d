import { byId, type Load, type Model } from '../model';
import { copyItems, pasteItems } from './clipboard';
import { andThen, compact, endsOf, JOIN_TOLERANCE, mapLoads, runsForward, type Edit, type Items } from './edit';
import { idsOf } from './ids';
import { mapIntensities } from './line-loads';
import { moveNodes, nodesOf } from './move';
import { reverseMembers, swapEdges } from './reverse';

const negated = (value: number | undefined): number | undefined => (value === undefined ? undefined : 0 - value);

/** In a mirror, horizontal forces and moments change sign, and a member's normal points to its other side. */
function mirrorLoad(load: Load): Load {
  const flips = 'direction' in load && ['x', 'x-projected', 'normal'].includes(load.direction);
  switch (load.type) {
    case 'node':
      return compact({ ...load, fx: negated(load.fx), m: negated(load.m) });
    case 'displacement':
      return compact({ ...load, ux: negated(load.ux), rotation: negated(load.rotation) });
    case 'line':
    case 'area':
      return flips ? mapIntensities(load, (value) => 0 - value) : load;
    case 'point':
      return flips ? { ...load, force: 0 - load.force } : load;
    case 'moment':
      return { ...load, m: 0 - load.m };
    default:
      return load;
  }
}

function mirrorInPlace(model: Model, items: Items, axis: number): Edit {
  const nodes = nodesOf(model, items);
  const turned = new Set(idsOf(model.members.filter(({ from, to }) => nodes.has(from) && nodes.has(to))));
  const places = model.nodes.filter(({ id }) => nodes.has(id)).map(({ id, x, y }) => ({ id, x: 2 * axis - x, y }));
  return andThen(moveNodes(model, byId(places)), (moved) => {
    const sections = byId(moved.sections);
    const members = moved.members.map((m) => (turned.has(m.id) ? swapEdges(m, sections.get(m.section)) : m));
    const supports = moved.supports.map((s) => (nodes.has(s.node) && s.angle ? { ...s, angle: -s.angle } : s));
    const mirrored = mapLoads({ ...moved, members, supports }, (load) =>
      ('member' in load ? turned.has(load.member) : nodes.has(load.node)) ? mirrorLoad(load) : load,
    );
    const [before, after] = [byId(model.nodes), byId(moved.nodes)];
    const backwards = members.filter((member) => {
      const [was, is] = [endsOf(member, before), endsOf(member, after)];
      return turned.has(member.id) && was && is && runsForward(...was) && !runsForward(...is);
    });
    return reverseMembers(mirrored, idsOf(backwards));
  });
}

/** What stands on the mirror line is its own image, and is not copied. */
function offTheLine(fragment: Model, axis: number): Model {
  const onLine = new Set(idsOf(fragment.nodes.filter(({ x }) => Math.abs(x - axis) < JOIN_TOLERANCE / 2)));
  const members = fragment.members.filter(({ from, to, rise }) => rise || !onLine.has(from) || !onLine.has(to));
  const supports = fragment.supports.filter(({ node }) => !onLine.has(node));
  return mapLoads({ ...fragment, members, supports }, (load) => ('node' in load && onLine.has(load.node) ? [] : load));
}

/** Mirrors the items, or a copy of them, about the vertical line at `x`. Members still run left to right. */
export function mirrorItems(model: Model, items: Items, line: { x: number; copy: boolean }): Edit & { items: Items } {
  if (!line.copy) return { ...mirrorInPlace(model, items, line.x), items };
  const fragment = { ...offTheLine(copyItems(model, items), line.x), sections: model.sections };
  const image = mirrorInPlace(fragment, { nodes: idsOf(fragment.nodes), members: [] }, line.x);
  return pasteItems(model, image.model, { x: 0, y: 0 });
}
