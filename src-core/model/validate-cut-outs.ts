import { trimmed } from '../text';
import { holeName, holePlaces, placeHoles, placeNotches, type PlacedHole } from './cut-outs';
import { depthAt } from './geometry';
import type { Member, Section } from './types';
import { fromUnit, toUnit } from './units';

/** A notch or a hole that cannot be cut. The path starts at the member. */
export interface CutOutFault {
  path: ['notches', 'start' | 'end', string] | ['holes', number, string];
  cause: string;
}

const mm = (size: number): string => `${trimmed(toUnit(size, 'mm'), 1)} mm`;

/** A round hole is a point with a radius, and a rectangular one a box with none. */
function overlap(a: PlacedHole, b: PlacedHole): boolean {
  const half = (hole: PlacedHole, size: number): number => (hole.round ? 0 : size / 2);
  const along = Math.abs(a.source.at - b.source.at) - half(a, a.to - a.from) - half(b, b.to - b.from);
  const across = Math.abs(a.offset - b.offset) - half(a, a.height) - half(b, b.height);
  const radii = (a.round ? a.height / 2 : 0) + (b.round ? b.height / 2 : 0);
  return Math.hypot(Math.max(along, 0), Math.max(across, 0)) <= radii + 1e-9;
}

export function cutOutFaults(member: Member, section: Section, length: number): CutOutFault[] {
  const faults: CutOutFault[] = [];
  const long = `${trimmed(length)} m long`;
  const notches = placeNotches(member, section, length);
  for (const { end, support, corner, runOut, depth, remaining } of notches) {
    const add = (key: string, cause: string): number => faults.push({ path: ['notches', end, key], cause });
    if (Math.abs(corner - support) >= length) add('x', `the notch's corner is off the member, which is ${long}`);
    else if (remaining >= depth - 1e-9)
      add('remaining', `a notch must leave less than the member's depth of ${mm(depth)}, not ${mm(remaining)}`);
    else if (depth - remaining >= fromUnit(depthAt(section, support / length), 'mm'))
      add('remaining', "the notch leaves nothing of the member's end");
    else if (Math.abs(runOut - support) > length)
      add('slope', `the notch's taper runs off the member, which is ${long}`);
    else if (end === 'end' && notches.length === 2 && runOut < notches[0].runOut)
      add('x', 'the notches of the two ends overlap');
  }
  const holes = placeHoles(member);
  holes.forEach((hole, i) => {
    const add = (key: string, cause: string): number => faults.push({ path: ['holes', i, key], cause });
    const name = holeName(hole.source);
    if (hole.from <= 1e-6 || hole.to >= length - 1e-6)
      return add('at', `${name} reaches off the member, which is ${long}`);
    const depth = fromUnit(Math.min(...holePlaces(hole).map((x) => depthAt(section, x / length))), 'mm');
    const other = holes.slice(0, i).find((one) => overlap(one, hole));
    const notch = notches.find(({ end, runOut }) => (end === 'start' ? hole.from <= runOut : hole.to >= runOut));
    if (hole.height >= depth) add('height', `${name} is ${mm(hole.height)} high, in a depth of ${mm(depth)}`);
    else if (hole.height + 2 * Math.abs(hole.offset) >= depth - 1e-9)
      add('offset', `${name} breaks through the ${hole.offset > 0 ? 'top' : 'bottom'} edge of a depth of ${mm(depth)}`);
    else if (other) add('at', `${name} overlaps ${holeName(other.source)}`);
    else if (notch) add('at', `${name} lies within the length of the notch at the member's ${notch.end}`);
  });
  return faults;
}
