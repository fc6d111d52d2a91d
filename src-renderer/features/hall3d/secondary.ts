import { holdsOf } from '../../../src-core/drawing';
import { EDGES, facetsOf, frameSpacingOf, restraintPositions, type Edge, type Model } from '../../../src-core/model';
import { edgeOffset, pointOn, type Bar } from './bars';

/** A box that runs along the hall: its centre in the frame's plane, its size along and across the member, in m. */
export interface Runner {
  kind: 'purlin' | 'rail' | 'sheet' | 'strut';
  x: number;
  y: number;
  angle: number;
  width: number;
  depth: number;
}

const MOST_FRAMES = 60;
const MOST_RUNNERS = 20_000;

/** Where the frames stand, from the front one at 0 backwards. A model that gives no building's length has one. */
export function framePositions(model: Model): number[] {
  const [length, spacing] = [model.hall?.length ?? model.climate?.wind?.length, frameSpacingOf(model)];
  if (!length || !spacing) return [0];
  const bays = Math.min(Math.max(Math.ceil(length / spacing - 1e-6), 1), MOST_FRAMES - 1);
  return Array.from({ length: bays + 1 }, (_, i) => 0 - Math.min(i * spacing, length));
}

function runner(bar: Bar, edge: Edge, kind: Runner['kind'], [from, to]: [number, number], depth: number): Runner {
  const middle = (from + to) / 2;
  const slope = (edgeOffset(bar, edge, to) - edgeOffset(bar, edge, from)) / (to - from);
  const [x, y] = pointOn(bar, middle, edgeOffset(bar, edge, middle) + ((edge === 'top' ? 1 : -1) * depth) / 2);
  const { cos, sin } = bar.line.tangentAt(middle);
  const width = (to - from) * (1 + bar.line.curvature * edgeOffset(bar, edge, middle));
  return { kind, x, y, angle: Math.atan2(sin, cos) + Math.atan(slope), width, depth };
}

function runnersOn(bar: Bar, edge: Edge): Runner[] {
  const restraint = bar.member.restraints?.[edge];
  const { length } = bar;
  if (restraint === 'continuous') {
    const facets = bar.line.curvature ? facetsOf(bar.line) : [0, length / 2, length];
    return facets.slice(1).map((x, i) => runner(bar, edge, 'sheet', [facets[i], x], 0.03));
  }
  if (typeof restraint === 'object' && 'spacing' in restraint && length / restraint.spacing > MOST_RUNNERS) return [];
  // The model gives a restraint no size, so it is drawn in proportion to the member.
  const kindAt = (x: number) => (Math.abs(bar.line.tangentAt(x).sin) > Math.SQRT1_2 ? 'rail' : 'purlin');
  const depth = Math.min(0.2, edgeOffset(bar, 'top', 0) * 0.9);
  return restraintPositions(restraint, length).map((x) =>
    runner(bar, edge, kindAt(x), [x - depth / 5, x + depth / 5], depth),
  );
}

/** Purlins, rails and sheeting: one for each restraint of the model, and no others. */
export function runners(bars: readonly Bar[]): Runner[] {
  const all: Runner[] = [];
  for (const bar of bars) {
    if (all.length < MOST_RUNNERS) all.push(...EDGES.flatMap((edge) => runnersOn(bar, edge)));
  }
  return all;
}

/** A strut at each joint that is stated to be held: a deep one where it also stops the twist. */
export function struts(model: Model, bars: readonly Bar[]): Runner[] {
  const holds = holdsOf(model);
  const halves = new Map<string, number>();
  for (const bar of bars) {
    const { from, to } = bar.member;
    halves.set(from, Math.max(halves.get(from) ?? 0, edgeOffset(bar, 'top', 0)));
    halves.set(to, Math.max(halves.get(to) ?? 0, edgeOffset(bar, 'top', bar.length)));
  }
  return model.nodes.flatMap(({ id, x, y }): Runner[] => {
    const [hold, half] = [holds.get(id), halves.get(id)];
    if (!half || hold?.basis !== 'stated' || hold.hold === 'free') return [];
    const width = Math.min(0.12, half * 0.6);
    return [{ kind: 'strut', x, y, angle: 0, width, depth: hold.hold === 'point' ? width : 1.2 * half }];
  });
}
