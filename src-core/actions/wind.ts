import type { Load, LoadCase, Model } from '../model';
import { trimmed } from '../text';
import { notCovered, rounded, type Clad } from './outline';
import { INTERNAL_PRESSURES } from './wind-coefficients';
import { windPatterns, type Building, type Pattern, type Zone } from './wind-zones';

export type WindInputs = NonNullable<NonNullable<Model['climate']>['wind']>;

export const WIND_SOURCE = 'EN 1991-1-4';

/** The stretches into which the cuts divide a range, leaving out slivers. */
function stretches(from: number, to: number, cuts: readonly number[]): [number, number][] {
  const ends = [from];
  for (const cut of cuts.toSorted((a, b) => a - b)) {
    if (cut > ends[ends.length - 1] + 0.005 && cut < to - 0.005) ends.push(cut);
  }
  return ends.map((start, i) => [start, ends[i + 1] ?? to]);
}

const signed = (value: number): string => (value > 0 ? '+' : '') + trimmed(value);

/** Turns one pattern and one internal pressure into line loads, and keeps the zones that it met. */
class Loading {
  private readonly met = new Set<string>();

  constructor(
    private readonly building: Building,
    private readonly pattern: Pattern,
    private readonly qp: number,
    private readonly cpi: number,
  ) {}

  get zones(): string {
    return [...this.met].sort().join(', ');
  }

  /** The mean c_pe over the frame's strip. */
  private mean(zoneAt: (y: number) => Zone): number {
    const [from, to] = this.building.strip;
    let sum = 0;
    for (const [a, b] of stretches(from, to, this.pattern.ys)) {
      const { name, cpe } = zoneAt((a + b) / 2);
      this.met.add(`${name} ${signed(cpe)}`);
      sum += cpe * (b - a);
    }
    return sum / (to - from);
  }

  /** Pressure acts inwards, against the outer edge. */
  private lineLoad({ outer }: Clad, net: number): number {
    const [from, to] = this.building.strip;
    return rounded((outer === 'top' ? -1 : 1) * net * this.qp * (to - from));
  }

  private wallPressure(side: 'left' | 'right'): number {
    return this.mean((y) => this.pattern.wall(side, y));
  }

  wall(side: 'left' | 'right'): Load[] {
    return this.building.outline.walls[side].members.flatMap((member): Load[] => {
      const q = this.lineLoad(member, this.wallPressure(side) - this.cpi);
      return q === 0 ? [] : [{ type: 'line', member: member.id, direction: 'normal', q }];
    });
  }

  roof(member: Clad): Load[] {
    const { left, right } = this.building.outline.walls;
    const { id, from, to, length } = member;
    const cuts = [...this.pattern.xs, left.x, right.x].map((x) => ((x - from.x) / (to.x - from.x)) * length);
    const parts: { start: number; end: number; q: number }[] = [];
    for (const [start, end] of stretches(0, length, cuts)) {
      const x = from.x + ((to.x - from.x) * (start + end)) / (2 * length);
      // 7.2.1(3): under an overhang acts the pressure on the wall below it.
      const beneath = x < left.x ? this.wallPressure('left') : x > right.x ? this.wallPressure('right') : this.cpi;
      const q = this.lineLoad(member, this.mean((y) => this.pattern.roof(x, y)) - beneath);
      const last = parts.at(-1);
      if (last?.q === q) last.end = end;
      else parts.push({ start, end, q });
    }
    return parts
      .filter(({ q }) => q !== 0)
      .map(({ start, end, q }) => ({
        type: 'line',
        member: id,
        direction: 'normal',
        q,
        ...(start > 0 && { from: rounded(start) }),
        ...(end < length && { to: rounded(end) }),
      }));
  }
}

/** Every pattern of external pressure with each internal pressure, as cases that exclude each other. */
export function windCases(building: Building, qp: number, { internal = INTERNAL_PRESSURES }: WindInputs): LoadCase[] {
  const { outline, height, strip } = building;
  const depth = outline.walls.right.x - outline.walls.left.x;
  if (height / depth > 5) throw notCovered('The building is over 5 times as high as it is wide: Table 7.1 ends there.');
  const counts = { left: 0, right: 0, gable: 0 };
  const seen = new Set<string>();
  return windPatterns(building).flatMap((pattern) =>
    internal.flatMap((cpi): LoadCase[] => {
      const loading = new Loading(building, pattern, qp, cpi);
      const loads = [
        ...loading.wall('left'),
        ...outline.slopes.flatMap(({ members }) => members.flatMap((member) => loading.roof(member))),
        ...loading.wall('right'),
      ];
      const key = JSON.stringify(loads);
      if (seen.has(key)) return [];
      seen.add(key);
      const note =
        `${WIND_SOURCE}, ${pattern.description}. c_pe,10: ${loading.zones}. c_pi = ${signed(cpi)}. ` +
        `q_p = ${trimmed(qp)} kN/m², e = ${trimmed(pattern.e, 2)} m, h/d = ${trimmed(height / depth, 2)}, ` +
        `on the strip ${trimmed(strip[0])} to ${trimmed(strip[1])} m from the gable.`;
      return [{ id: `Wind ${pattern.side} ${++counts[pattern.side]}`, action: 'wind', note, group: 'Wind', loads }];
    }),
  );
}
