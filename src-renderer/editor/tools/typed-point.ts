import type { WorldPoint } from '../../../src-core/drawing';
import { fromUnit } from '../../../src-core/model';
import { parseQuantity } from '../../ui/fields';

const FURTHEST = 1e6;

/** A bare comma is a decimal comma, unless the text can then be no number or only a pair makes sense. */
function pair(text: string, commaParts: boolean): number[] | undefined {
  const separators = [/;/, /,\s+/, /(?<=[\d)])\s+(?=[\d(.]|[-−]\S)/, ...(commaParts ? [/,/] : [])];
  const parts = separators.map((separator) => text.split(separator)).find(({ length }) => length === 2);
  const values = parts?.map(parseQuantity);
  return values?.every((value) => value !== undefined) ? values : undefined;
}

function read(text: string, anchor: WorldPoint | null, pointer: WorldPoint | null): WorldPoint | undefined {
  const relative = text.startsWith('@');
  const rest = relative ? text.slice(1) : text;
  const coordinates = pair(rest, relative || !anchor || parseQuantity(rest) === undefined);
  const base = relative ? anchor : { x: 0, y: 0 };
  if (coordinates && base) return { x: base.x + coordinates[0], y: base.y + coordinates[1] };
  const [first, second, ...more] = rest.split('<');
  if (!anchor || more.length > 0) return undefined;
  const [dx, dy] = pointer ? [pointer.x - anchor.x, pointer.y - anchor.y] : [0, 0];
  const length = first.trim() === '' && second !== undefined ? Math.hypot(dx, dy) : parseQuantity(first);
  const degrees = second === undefined ? 0 : parseQuantity(second.replace('°', ''));
  if (length === undefined || degrees === undefined) return undefined;
  const angle = second === undefined ? Math.atan2(dy, dx) : fromUnit(degrees, '°');
  return { x: anchor.x + length * Math.cos(angle), y: anchor.y + length * Math.sin(angle) };
}

/**
 * Reads the next point of a chain: `6` is a length towards the pointer, `6<30` a length at an angle, `<30` an angle
 * alone, `9; 4` coordinates, and `@3; 0` a step from the last point. Undefined if it is none of these.
 */
export function typedPoint(
  text: string,
  anchor: WorldPoint | null,
  pointer: WorldPoint | null,
): WorldPoint | undefined {
  const point = read(text.trim(), anchor, pointer);
  return point && Math.hypot(point.x, point.y) < FURTHEST ? point : undefined;
}
