import { isSpread, lineLoadOf, loadComponents, type Load, type LoadCase, type Model } from '../../model';
import { significant, withUnit } from '../../text';
import { edited, mapLoads, named, type Edit } from '../edit';
import { mapIntensities, stretchOf } from '../line-loads';
import { Network, tangentOf, type Line } from './network';
import type { Slip } from './slip';

type Lines = ReadonlyMap<string, Line>;

/** A load with a smaller upward part is level: a wall may be a little out of plumb. */
const LEVEL = 0.01;

const linesByMember = ({ lines }: Network): Lines => new Map(lines.map((line) => [line.member.id, line]));

/** A load on a curved member is summed over this many pieces. */
const PIECES = 64;

/** The middles of equal pieces of the stretch that a load acts on. */
function placesOf(load: Load, { length, arc }: Line): number[] {
  if (!arc || !isSpread(load)) return ['at' in load ? load.at : 0];
  const { from, to } = stretchOf(load, length);
  return Array.from({ length: PIECES }, (_, i) => from + ((to - from) * (i + 0.5)) / PIECES);
}

/** The upward part of a load whose value is 1, on average. */
function upwardShare(load: Load, lines: Lines): number {
  if (load.type === 'node') return 1;
  const line = 'direction' in load && lines.get(load.member);
  if (!line) return 0;
  const shares = placesOf(load, line).map((x) => {
    const tangent = tangentOf(line, x);
    const [axial, normal] = loadComponents(load.direction, tangent, isSpread(load));
    return axial * tangent.sin + normal * tangent.cos;
  });
  const share = shares.reduce((sum, one) => sum + one) / shares.length;
  return Math.abs(share) < LEVEL ? 0 : share;
}

/** In kN. */
function upwardForce(load: Load, lines: Lines, model: Model): number {
  if (load.type === 'node') return load.fy ?? 0;
  if (load.type === 'point') return upwardShare(load, lines) * load.force;
  if (!isSpread(load)) return 0;
  const { from, to, q, qEnd } = stretchOf(lineLoadOf(load, model), lines.get(load.member)?.length ?? 0);
  return (upwardShare(load, lines) * (q + qEnd) * (to - from)) / 2;
}

/** The load itself if no part of it acts upwards. */
function turnedDown(load: Load, lines: Lines): Load {
  const share = upwardShare(load, lines);
  const up = (value = 0): boolean => share * value > 0;
  const down = (value: number): number => (up(value) ? -value : value);
  if (load.type === 'node' && load.fy && up(load.fy)) return { ...load, fy: -load.fy };
  if (load.type === 'point' && up(load.force)) return { ...load, force: -load.force };
  if (!isSpread(load)) return load;
  const { q, qEnd } = stretchOf(load, 0);
  return up(q) || up(qEnd) ? mapIntensities(load, down) : load;
}

function upwardPlaces({ loads }: LoadCase, lines: Lines): string {
  const upward = loads.filter((load) => turnedDown(load, lines) !== load);
  return named([...new Set(upward.map((load) => ('member' in load ? load.member : `node ${load.node}`)))]);
}

function complaint(loadCase: LoadCase, lines: Lines, model: Model): string | undefined {
  const { id, action, loads } = loadCase;
  if (action === 'snow') {
    const anyUp = loads.some((load) => turnedDown(load, lines) !== load);
    return anyUp ? `Snow acts upwards on ${upwardPlaces(loadCase, lines)} in load case ${id}.` : undefined;
  }
  if (action === 'wind') return undefined;
  const name = action === 'permanent' ? 'Dead load' : 'Imposed load';
  const spread = loads.filter((load) => isSpread(load) && load.direction.startsWith('y'));
  // One force may act upwards, as a counterweight's rope does, and a couple may sum to rounding dust.
  const forces = loads.map((load) => upwardForce(load, lines, model) || 0);
  const sum = forces.reduce((total, force) => total + force, 0);
  if (sum <= 1e-6 * forces.reduce((total, force) => total + Math.abs(force), 0)) {
    const places = upwardPlaces({ ...loadCase, loads: spread }, lines);
    return places ? `${name} acts upwards on ${places} in load case ${id}.` : undefined;
  }
  const total = withUnit(significant(sum, 3), 'kN');
  return `${name} acts upwards on ${upwardPlaces(loadCase, lines)}: the loads of case ${id} sum to ${total} of lift.`;
}

export function* upwardLoads(network: Network): Generator<Slip> {
  const lines = linesByMember(network);
  for (const loadCase of network.model.loadCases) {
    const message = complaint(loadCase, lines, network.model);
    if (!message) continue;
    yield {
      kind: 'upward-load',
      message,
      fixLabel: 'Turn downwards',
      fix: { action: 'turn-down', loadCase: loadCase.id },
    };
  }
}

export function turnLoadsDown(model: Model, loadCase: string): Edit {
  const lines = linesByMember(new Network(model));
  return edited(mapLoads(model, (load, id) => (id === loadCase ? turnedDown(load, lines) : load)));
}
