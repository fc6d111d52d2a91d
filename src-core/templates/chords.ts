import { compact, memberLengths, unlessEmpty } from '../editing';
import type { Edge, Member, ModelNode } from '../model';
import { nodeAt, pitchBetween, rise } from './parts';
import type { KeptInputs, Places } from './template';

/** m. */
const NEAR = 0.002;

type Run = Omit<Member, 'id' | 'from' | 'to' | 'ends'>;

/** One length of timber through the nodes, numbered on from `first`, and hinged at the ends named. */
export const chord = (
  name: string,
  first: number,
  nodes: readonly ModelNode[],
  run: Run,
  hinged: readonly ('start' | 'end')[],
): Member[] =>
  nodes.slice(1).map((to, i) => {
    const hinge = (end: 'start' | 'end', there: boolean) => (there && hinged.includes(end) ? 'hinge' : undefined);
    const ends = unlessEmpty({ start: hinge('start', i === 0), end: hinge('end', i === nodes.length - 2) } as const);
    return compact({ id: `${name}${first + i}`, from: nodes[i].id, to: to.id, ...run, ends });
  });

type Pitched = Pick<KeptInputs<'truss'>, 'span' | 'pitch' | 'overhang' | 'purlinSpacing'>;

export interface Rafters {
  /** From heel A over ridge B to heel C. The nodes between are T1, T2 and so on. */
  roof: ModelNode[];
  tips: ModelNode[];
  rafters: Member[];
}

/** Two rafters, hinged at the ridge, with a node at each share of the way up. A braced ridge board holds them there. */
export function pairOfRafters(
  { span, pitch, overhang, purlinSpacing }: Pitched,
  shares: readonly number[],
  material: string,
): Rafters {
  const on = (id: string, x: number, lateral?: 'free' | 'point'): ModelNode =>
    nodeAt(id, x, rise(Math.min(x, span - x), pitch), lateral);
  const xs = shares.map((share) => (share * span) / 2);
  const inner = [...xs, ...xs.map((x) => span - x).reverse()].map((x, i) => on(`T${i + 1}`, x, 'free'));
  const ridge = on('B', span / 2, 'point');
  const left = [on('A', 0), ...inner.slice(0, xs.length), ridge];
  const right = [ridge, ...inner.slice(xs.length), on('C', span)];
  const tips = overhang ? [on('E1', -overhang), on('E2', span + overhang)] : [];
  const run = { section: 'Rafter', material };
  const nodes = [...left, ...right, ...tips];
  // Purlins are counted from the heels.
  const rising = spacedAlong(
    chord('R', 1, [...tips.slice(0, 1), ...left], run, ['end']),
    nodes,
    'top',
    purlinSpacing,
    (lengths) => (overhang ? lengths[0] : 0),
  );
  const down = chord('R', rising.length + 1, [...right, ...tips.slice(1)], run, ['start']);
  const falling = spacedAlong(
    down,
    nodes,
    'top',
    purlinSpacing,
    (lengths) => 2 * middle(overhang ? lengths.slice(0, -1) : lengths),
  );
  return { roof: [...left, ...right.slice(1)], tips, rafters: [...rising, ...falling] };
}

export const measureRafters = (at: Places, { overhang }: Pitched): Partial<Pitched> => ({
  span: at('C').x - at('A').x,
  pitch: pitchBetween(at('A'), at('B')),
  overhang: overhang && at('A').x - at('E1').x,
});

/**
 * Restrains an edge of members in a row at a spacing that runs on across their joints, both ways from `origin` m along
 * the row. What falls on a joint belongs to the member nearer the origin.
 */
export function spacedAlong(
  members: readonly Member[],
  nodes: readonly ModelNode[],
  edge: Edge,
  spacing: number | undefined,
  origin: (lengths: number[]) => number,
): Member[] {
  if (spacing === undefined) return [...members];
  const lengths = [...memberLengths({ nodes: [...nodes], members: [...members] }).values()];
  let start = -origin(lengths);
  return members.map((member, i) => {
    const [from, to] = [start, (start += lengths[i])];
    const steps = Array.from(
      { length: Math.ceil((to - from) / spacing) + 2 },
      (_, k) => (Math.floor(from / spacing) + k) * spacing,
    );
    const own = steps.filter((x) =>
      x > NEAR ? x > from + NEAR && x < to + NEAR : x > from - NEAR && x < (x < -NEAR ? to - NEAR : to + NEAR),
    );
    const at = own.map((x) =>
      Math.min(Math.max(Math.floor(1000 * (x - from) + 0.5) / 1000, 0), Math.floor(1000 * lengths[i]) / 1000),
    );
    return at.length > 0 ? { ...member, restraints: { [edge]: { at } } } : member;
  });
}

export const middle = (lengths: number[]): number => lengths.reduce((sum, length) => sum + length, 0) / 2;
