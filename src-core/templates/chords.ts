import { compact, mapSeparateRestraints, unlessEmpty } from '../editing';
import type { Member, ModelNode } from '../model';
import { every, nodeAt, pitchBetween, rise } from './parts';
import type { KeptInputs, Places } from './template';

export type Run = Omit<Member, 'id' | 'from' | 'to' | 'ends'>;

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
  const run = (fromEnd: boolean): Run => ({
    section: 'Rafter',
    material,
    restraints: { top: every(purlinSpacing, fromEnd) },
  });
  const rising = chord('R', 1, [...tips.slice(0, 1), ...left], run(false), ['end']);
  const falling = chord('R', rising.length + 1, [...right, ...tips.slice(1)], run(true), ['start']);
  return { roof: [...left, ...right.slice(1)], tips, rafters: [...rising, ...falling] };
}

export const measureRafters = (at: Places, { overhang }: Pitched): Partial<Pitched> => ({
  span: at('C').x - at('A').x,
  pitch: pitchBetween(at('A'), at('B')),
  overhang: overhang && at('A').x - at('E1').x,
});

/** A chord whose right half counts its restraints from the right. */
export const mirroredHalf = (members: readonly Member[]): Member[] =>
  members.map((member, i) =>
    2 * i < members.length ? member : mapSeparateRestraints(member, (restraint) => ({ ...restraint, fromEnd: true })),
  );
