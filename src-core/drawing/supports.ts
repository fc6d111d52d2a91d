import { fromUnit, type Support } from '../model';
import { membersLeave, type Frame, type Joint } from './frame';
import type { Sheet } from './sheet';
import { crossLine, ground, spiral, zigzag } from './symbols';
import { dot, heading, rectangleAt, RIGHT, scaled, step, turned, type Pixel } from './view';

const HEIGHT = 13;
const SPRING_LENGTH = 22;

const isSpring = (fixity: Support['x']): boolean => typeof fixity === 'number' && fixity > 0;

function triangle(sheet: Sheet, at: Pixel, into: Pixel): Pixel {
  const base = step(at, into, HEIGHT);
  sheet.polygon('support', [at, step(base, turned(into), 8), step(base, turned(into), -8)]);
  return base;
}

function rollers(sheet: Sheet, under: Pixel, into: Pixel): void {
  for (const side of [-5, 5]) sheet.circle('support', step(step(under, into, 2.5), turned(into), side), 2.5);
  ground(sheet, step(under, into, 5), into);
}

function drawSupport(sheet: Sheet, support: Support, joint: Joint): void {
  const { at } = joint;
  const leave = membersLeave(joint);
  const right = heading(fromUnit(support.angle ?? 0, '°'));
  const up = turned(right);
  // The ground lies on the side that the members leave free.
  const side = { x: scaled(right, dot(leave, right) < -0.1 ? 1 : -1), y: scaled(up, dot(leave, up) < -0.9 ? 1 : -1) };
  const fixed = (['y', 'x'] as const).filter((axis) => support[axis] === 'fixed');
  const clamped = support.rotation === 'fixed';
  let into = side[fixed.at(0) ?? 'y'];

  if (fixed.length === 2 && clamped) {
    if (Math.abs(dot(leave, right)) > Math.abs(dot(leave, up))) into = side.x;
    ground(sheet, at, into, 16);
  } else if (fixed.length === 2) {
    ground(sheet, triangle(sheet, at, into), into);
  } else if (fixed.length === 1 && clamped) {
    crossLine(sheet, 'support', at, into, 12);
    rollers(sheet, at, into);
  } else if (fixed.length === 1) {
    rollers(sheet, triangle(sheet, at, into), into);
  } else if (clamped) {
    sheet.polygon('support', rectangleAt(at, right, 11, 11));
  }
  for (const axis of ['x', 'y'] as const) {
    if (!isSpring(support[axis])) continue;
    zigzag(sheet, at, side[axis], SPRING_LENGTH);
    ground(sheet, step(at, side[axis], SPRING_LENGTH), side[axis], 8);
  }
  if (isSpring(support.rotation)) spiral(sheet, at, 12);
  sheet.region({ kind: 'support', node: support.node }, rectangleAt(step(at, into, 11), RIGHT, 26, 26));
}

export function drawSupports(sheet: Sheet, frame: Frame, supports: Support[]): void {
  for (const support of supports) {
    const joint = frame.joints.get(support.node);
    if (joint && sheet.sees(joint.at)) drawSupport(sheet, support, joint);
  }
}
