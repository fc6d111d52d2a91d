import { factorOf } from '../../actions';
import { lengthOf, type Frame, type FrameMember, type UnitVector } from '../../analysis/frame';
import {
  byId,
  GRAVITY,
  isSpread,
  lineLoadOf,
  underPattern,
  type Combination,
  type Direction,
  type Load,
  type LoadPattern,
} from '../../model';

// Plain statics on the loads as the model gives them. Nothing here comes from the solver's loading, which it checks.

/** kN, and kNm anticlockwise about the origin. */
export interface Resultant {
  fx: number;
  fy: number;
  m: number;
}

type Vector = readonly [x: number, y: number];

/** Simpson's rule is exact for a straight member. Its middle, where a double taper turns, ends a panel. */
const INTERVALS = 16;
/** On an arc it is not, and projected loads have kinks. */
const ARC_INTERVALS = 2048;

export const total = (parts: readonly Resultant[], factor = 1): Resultant => ({
  fx: factor * parts.reduce((sum, { fx }) => sum + fx, 0),
  fy: factor * parts.reduce((sum, { fy }) => sum + fy, 0),
  m: factor * parts.reduce((sum, { m }) => sum + m, 0),
});

export const forceAt = ({ x, y }: { x: number; y: number }, [fx, fy]: Vector, m = 0): Resultant => ({
  fx,
  fy,
  m: m + x * fy - y * fx,
});

function vectorOf(size: number, direction: Direction, { cos, sin }: UnitVector, perMetre: boolean): Vector {
  const units: Record<Direction, Vector> = {
    x: [1, 0],
    y: [0, 1],
    'x-projected': [perMetre ? Math.abs(sin) : 1, 0],
    'y-projected': [0, perMetre ? Math.abs(cos) : 1],
    axial: [cos, sin],
    normal: [-sin, cos],
  };
  return [size * units[direction][0], size * units[direction][1]];
}

function spread({ geometry }: FrameMember, from: number, to: number, direction: Direction, q: (t: number) => number) {
  const intervals = geometry.curvature ? ARC_INTERVALS : INTERVALS;
  const parts = Array.from({ length: intervals + 1 }, (_, i) => {
    const x = from + ((to - from) * i) / intervals;
    const weight = i % intervals === 0 ? 1 : i % 2 ? 4 : 2;
    return forceAt(geometry.pointAt(x), vectorOf(weight * q(i / intervals), direction, geometry.tangentAt(x), true));
  });
  return total(parts, (to - from) / intervals / 3);
}

/** kN/m, at a share of the member's length. */
export function weightAt({ build, geometry, length }: FrameMember, share: number): number {
  const { mainArea, webArea } = geometry.sectionAt(share * length);
  return ((build.material.density * mainArea + build.web.density * webArea) * GRAVITY) / 1000;
}

/** The sum of the loads in a combination. */
export function loadSum(frame: Frame, combination: Pick<Combination, 'factors'> & LoadPattern): Resultant {
  const { factors } = combination;
  const { model } = frame;
  const nodes = byId(model.nodes);
  const members = new Map(frame.members.map((member) => [member.source.id, member]));
  const resultantOf = (load: Load): Resultant[] => {
    const node = load.type === 'node' && nodes.get(load.node);
    if (node) return [forceAt(node, [load.fx ?? 0, load.fy ?? 0], load.m)];
    const member = 'member' in load && members.get(load.member);
    if (!member) return [];
    if (isSpread(load)) {
      const { q, qEnd = q, from = 0, to = member.length } = lineLoadOf(load, model);
      return [spread(member, from, to, load.direction, (t) => q + t * (qEnd - q))];
    }
    if (load.type === 'moment') return [{ fx: 0, fy: 0, m: load.m }];
    if (load.type !== 'point') return [];
    const { geometry } = member;
    return [
      forceAt(geometry.pointAt(load.at), vectorOf(load.force, load.direction, geometry.tangentAt(load.at), false)),
    ];
  };
  const cases = model.loadCases.filter(({ id }) => factorOf({ factors }, id) !== 0);
  return total(
    cases.map(({ id, loads, selfWeight }) => {
      const carried = underPattern(combination, id, (member) => lengthOf(frame, member));
      const acting = loads.flatMap((load) => carried(load) ?? []);
      const weights = (selfWeight ? frame.members : []).map((member) =>
        spread(member, 0, member.length, 'y', (t) => -weightAt(member, t)),
      );
      return total([...acting.flatMap(resultantOf), ...weights], factorOf({ factors }, id));
    }),
  );
}
