import type { Frame } from '../analysis/frame';
import type { Warning } from '../analysis/results';
import { fromUnit, type Member, type Model, type Support } from '../model';
import { DisjointSets } from '../numerics';
import { listed } from '../text';

export function floorAssumptions({ members }: Model): string[] {
  const ids = (test: (member: Member) => unknown): string =>
    listed(
      members.filter(test).map(({ id }) => id),
      8,
    );
  const [joists, sharing] = [ids(({ floor }) => floor), ids(({ ksys = 1 }) => ksys > 1)];
  return [
    joists
      ? `Vibration is checked for ${joists}, by the rules for floors of dwellings. The mass is that of the permanent loads. The deck adds no stiffness along the joists, its own bending between them is not counted, and a support yields only if it is drawn so.`
      : 'No member is a floor joist, so vibration is not checked.',
    ...(sharing
      ? [`The timber strengths of ${sharing} have a system factor. The layer that shares their load is not checked.`]
      : []),
  ];
}

function yieldsVertically({ x, y, angle = 0 }: Support): boolean {
  const turn = fromUnit(angle, '°');
  const acts = (fixity: Support['x'], upright: number): boolean =>
    typeof fixity === 'number' && fixity > 0 && Math.abs(upright) > 1e-6;
  return acts(x, Math.sin(turn)) || acts(y, Math.cos(turn));
}

/** A beam across the frame is one spring to a point load, and a far softer one when all its joists swing together. */
export function floorWarnings({ model, members, supports }: Frame): Warning[] {
  const joists = members.filter(({ source }) => source.floor);
  if (joists.length === 0) return [];
  const bodies = new DisjointSets(model.nodes.length);
  for (const { from, to } of members) bodies.join(from, to);
  const floors = new Set(joists.map(({ from }) => bodies.find(from)));
  const nodes = supports
    .filter(({ node, source }) => yieldsVertically(source) && floors.has(bodies.find(node)))
    .map(({ source }) => source.node);
  if (nodes.length === 0) return [];
  const message = `The floor stands on a spring at ${listed(nodes, 8)}, which is taken as one joist's share while all the joists move together. For a simply supported beam of span L under joists s apart, that is π⁴EI·s/L⁴. The beam's stiffness under a point load, 48EI/L³, gives too high a frequency, and holds for the floor's stiffness check alone. The spring has no mass, so add the beam's weight and its other permanent loads at the node.`;
  return [{ code: 'floor-on-springs', message, nodes }];
}
