import { trimmed } from '../text';
import { vaultRise } from './curved-outline';
import { eavesOf, type Outline, type Side } from './outline';
import { adjoins, hasJoint, notCovered, type Slope } from './roof';
import { vaultWind } from './vault';
import * as tables from './wind-coefficients';

/** The building, in m, and the strip of it that the frame carries, measured from the nearer gable. */
export interface Building {
  outline: Outline;
  height: number;
  length: number;
  strip: [number, number];
}

export interface Zone {
  name: string;
  cpe: number;
}

/** One pattern of external pressure. x is the model's; y runs along the ridge from the nearer gable. */
export interface Pattern {
  side: Side | 'gable';
  /** `from the left`, the kind of roof with its table, and which of the table's sets are taken. */
  direction: string;
  source: string;
  signs: string[];
  e: number;
  roof: (x: number, y: number) => Zone;
  wall: (side: 'left' | 'right', y: number) => Zone;
  /** Where the zones may change. */
  xs: number[];
  ys: number[];
}

const SIGNS = ['suction', 'pressure'] as const;

const zone = <Name extends string>(values: Record<Name, number>, name: Name): Zone => ({ name, cpe: values[name] });

/** Coordinates typed to the millimetre leave a pitch of 5° a little short. */
export function isFlat({ slopes }: Outline): boolean {
  const flat = slopes.filter(({ pitch }) => Math.abs(pitch) < 4.98).length;
  if (flat > 0 && flat < slopes.length) {
    throw notCovered('One slope is under 5° and another is not. EN 1991-1-4 has no table for such a roof.');
  }
  return flat > 0;
}

export const depthOf = ({ outline: { walls } }: Building): number => walls.right.x - walls.left.x;

const indexAt = (slopes: Slope[], x: number): number =>
  Math.max(
    slopes.findLastIndex(({ left }) => left <= x),
    0,
  );

function refuseSteepTroughs(slopes: Slope[]): void {
  if (hasJoint(slopes, 'valley') && slopes.some(({ pitch }) => Math.abs(pitch) > tables.STEEPEST_TROUGH + 0.02)) {
    throw notCovered('The roof has a valley and a slope over 45°. Table 7.4a of EN 1991-1-4 ends there.');
  }
}

/** Figures 7.5 to 7.8 and 7.10, with the wind in the plane of the frame. */
function across(building: Building, side: Side): Pattern[] {
  const { outline, height, length } = building;
  const { slopes } = outline;
  const [left, right] = eavesOf(slopes);
  const e = Math.min(length, 2 * height);
  const downwind = (x: number): number => (side === 'left' ? x - left : right - x);
  const rises = ({ pitch }: Slope): boolean => pitch > 0 === (side === 'left');
  const [front, back] = side === 'left' ? slopes : slopes.toReversed();
  const ridge = front.right - front.left;
  const walls = tables.facingWalls(height / depthOf(building));
  const frontZone = (x: number, y: number): 'F' | 'G' | 'H' =>
    downwind(x) > e / 10 ? 'H' : Math.min(y, length - y) < e / 4 ? 'F' : 'G';
  const backZone = (x: number): 'I' | 'J' => (downwind(x) < ridge + e / 10 ? 'J' : 'I');
  const pattern = (source: string, signs: string[], roof: Pattern['roof']): Pattern => ({
    side,
    direction: `from the ${side}`,
    source,
    signs,
    e,
    roof,
    wall: (wall) => zone(walls, wall === side ? 'D' : 'E'),
    xs: [e / 10, e / 2, ridge, ridge + e / 10].map((u) => (side === 'left' ? left + u : right - u)),
    ys: [e / 4, length - e / 4],
  });

  if (front.vault) {
    return vaultWind(front, front.vault, height, side).map((zones) => ({
      ...pattern('', [], zones.roof),
      ...zones,
      ys: [],
    }));
  }
  if (isFlat(outline)) {
    return SIGNS.map((sign) =>
      pattern('flat roof (Table 7.2)', [`${sign} on I`], (x, y) =>
        zone(tables.FLAT_ROOF[sign], downwind(x) > e / 2 ? 'I' : frontZone(x, y)),
      ),
    );
  }
  if (!back) {
    const sloped = (angle: number, signs: string[], values: Record<'F' | 'G' | 'H', number>): Pattern =>
      pattern(`monopitch roof (Table 7.3a), θ = ${angle}°`, signs, (x, y) => zone(values, frontZone(x, y)));
    if (!rises(front)) return [sloped(180, [], tables.monopitchFromBehind(front.pitch))];
    return SIGNS.map((sign) => sloped(0, [sign], tables.WINDWARD_SLOPE[sign](front.pitch)));
  }

  const troughed = hasJoint(slopes, 'valley');
  // 7.2.7 lessens the suction downwind. The two sets, all of it and none, lie on either side of that.
  const behind = (x: number, sign: (typeof SIGNS)[number]): Zone => {
    const slope = slopes[indexAt(slopes, x)];
    if (!troughed) return zone(tables.LEEWARD_SLOPE[sign](slope.pitch), backZone(x));
    if (rises(slope)) return zone(tables.TROUGH_RISING[sign](slope.pitch), slope === back ? backZone(x) : 'I');
    return sign === 'suction' ? zone(tables.troughFalling(slope.pitch), 'H') : { name: 'H', cpe: 0 };
  };
  const kind =
    slopes.length > 2
      ? 'multispan roof (7.2.7, Table 7.4a)'
      : `${troughed ? 'troughed' : 'duopitch'} roof (Table 7.4a)`;
  return (rises(front) ? SIGNS : [SIGNS[0]]).flatMap((windward) => {
    const values = (rises(front) ? tables.WINDWARD_SLOPE[windward] : tables.troughFalling)(front.pitch);
    return SIGNS.map((leeward) =>
      pattern(kind, [`windward ${windward}`, `leeward ${leeward}`], (x, y) =>
        downwind(x) < ridge ? zone(values, frontZone(x, y)) : behind(x, leeward),
      ),
    );
  });
}

/** Wind against a gable. From the far one it sucks less, and only on a flat roof can it press. */
function along({ outline, height, length }: Building): Pattern[] {
  const { slopes } = outline;
  const [left, right] = eavesOf(slopes);
  const e = Math.min(right - left, 2 * height);
  type Roof = (x: number, name: 'F' | 'G' | 'H' | 'I') => Zone;
  const pattern = (gable: 'nearer' | 'far', source: string, signs: string[], roof: Roof): Pattern => {
    const downwind = (y: number): number => (gable === 'nearer' ? y : length - y);
    const edgeZone = (x: number): 'F' | 'G' => (Math.min(x - left, right - x) < e / 4 ? 'F' : 'G');
    return {
      side: 'gable',
      direction: `against the ${gable} gable`,
      source,
      signs,
      e,
      roof: (x, y) => roof(x, downwind(y) < e / 10 ? edgeZone(x) : downwind(y) < e / 2 ? 'H' : 'I'),
      wall: (_, y) => zone(tables.SIDE_WALLS, downwind(y) < e / 5 ? 'A' : downwind(y) < e ? 'B' : 'C'),
      xs: [left + e / 4, right - e / 4],
      ys: [e / 10, e / 5, e / 2, e].map(downwind),
    };
  };

  const [{ vault }] = slopes;
  if (vault) {
    // The code has no values for a vault with the wind along it.
    const pitch = (Math.atan((2 * vaultRise(vault)) / (right - left)) * 180) / Math.PI;
    const source = `as a duopitch roof of ${trimmed(pitch, 1)}° (Table 7.4b)`;
    return [pattern('nearer', source, [], (_, name) => zone(tables.duopitchAlong(pitch), name))];
  }
  if (isFlat(outline)) {
    return SIGNS.map((sign) =>
      pattern(sign === 'suction' ? 'nearer' : 'far', 'flat roof (Table 7.2)', [`${sign} on I`], (_, name) =>
        zone(tables.FLAT_ROOF[sign], name),
      ),
    );
  }
  if (slopes.length > 1) {
    // A slope between a ridge and a valley gets the stronger suction of the two.
    const roof: Roof = (x, name) => {
      const i = indexAt(slopes, x);
      const ridged = adjoins(slopes, i, 'ridge') ? tables.duopitchAlong(slopes[i].pitch)[name] : 0;
      const troughed = adjoins(slopes, i, 'valley') ? tables.troughAlong(slopes[i].pitch)[name] : 0;
      return { name, cpe: Math.min(ridged, troughed) };
    };
    const kind = slopes.length > 2 ? 'multispan' : hasJoint(slopes, 'valley') ? 'troughed' : 'duopitch';
    return [pattern('nearer', `${kind} roof (Table 7.4b)`, [], roof)];
  }
  const [{ pitch }] = slopes;
  const corner = (x: number): 'Fup' | 'Flow' => (x > (left + right) / 2 === pitch > 0 ? 'Fup' : 'Flow');
  const roof: Roof = (x, name) => zone(tables.monopitchAlong(pitch), name === 'F' ? corner(x) : name);
  return [pattern('nearer', 'monopitch roof (Table 7.3b)', [], roof)];
}

export function windPatterns(building: Building): Pattern[] {
  refuseSteepTroughs(building.outline.slopes);
  return [...across(building, 'left'), ...across(building, 'right'), ...along(building)];
}
