import { axisBetween, byId, centreLine, type Load, type Member, type Model, type ModelNode } from '../model';
import { listed } from '../text';
import { withLoadedParts } from './loaded-parts';

/** A new model, and a sentence for each thing that had to go or move. An edit that cannot be made says why. */
export interface Edit {
  model: Model;
  notices: string[];
}

export interface Items {
  nodes: readonly string[];
  members: readonly string[];
}

export interface Point {
  x: number;
  y: number;
}

export type MemberLoad = Extract<Load, { member: string }>;

/** Points this close, in m, are one point. */
export const JOIN_TOLERANCE = 1e-3;

export const edited = (model: Model, ...notices: string[]): Edit => ({ model, notices });

/** Makes a second edit, keeping the notices of the first. */
export function andThen<T extends Edit>(first: Edit, next: (model: Model) => T): T {
  const second = next(first.model);
  return { ...second, notices: [...first.notices, ...second.notices] };
}

/** Clears floating-point dust and negative zero, so that the file stays readable. */
export const tidy = (value: number): number => Number(value.toFixed(9)) + 0;

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

/** Leaves out keys that hold nothing, as the file does. */
export function compact<T extends object>(record: T): T {
  return Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined)) as T;
}

export function unlessEmpty<T extends object>(record: T): T | undefined {
  const rest = compact(record);
  return Object.keys(rest).length > 0 ? rest : undefined;
}

export function endsOf(member: Member, nodes: ReadonlyMap<string, ModelNode>): [ModelNode, ModelNode] | undefined {
  const from = nodes.get(member.from);
  const to = nodes.get(member.to);
  return from && to ? [from, to] : undefined;
}

/** The length of each member whose nodes exist. */
export function memberLengths(model: Pick<Model, 'nodes' | 'members'>): Map<string, number> {
  const nodes = byId(model.nodes);
  const lengths = new Map<string, number>();
  for (const member of model.members) {
    const ends = endsOf(member, nodes);
    if (ends) lengths.set(member.id, (member.rise ? centreLine(...ends, member.rise) : axisBetween(...ends)).length);
  }
  return lengths;
}

/** Left to right, or upwards: the way in which the top edge is the upper one. */
export const runsForward = (from: Point, to: Point): boolean =>
  Math.abs(to.x - from.x) < JOIN_TOLERANCE ? to.y > from.y : to.x > from.x;

/** The same for both directions of a member. */
export const nodePairKey = ({ from, to }: Pick<Member, 'from' | 'to'>): string =>
  from < to ? `${from.length} ${from}${to}` : `${to.length} ${to}${from}`;

/** Whether two members join the same nodes by the same line or arc. An arch and its tie do not. */
export const sameCourse = (a: Pick<Member, 'from' | 'to' | 'rise'>, b: Pick<Member, 'from' | 'to' | 'rise'>): boolean =>
  ((a.from === b.from && a.to === b.to) || (a.from === b.to && a.to === b.from)) &&
  Math.abs((a.rise ?? 0) - (a.from === b.from ? 1 : -1) * (b.rise ?? 0)) < JOIN_TOLERANCE;

/** Replaces each load by none, one or several. */
export function mapLoads(model: Model, change: (load: Load, loadCase: string) => Load | Load[]): Model {
  const loadCases = model.loadCases.map((loadCase) => {
    const loads = loadCase.loads.flatMap((load) => change(load, loadCase.id));
    const same = loads.length === loadCase.loads.length && loads.every((load, i) => load === loadCase.loads[i]);
    return same ? loadCase : { ...loadCase, loads };
  });
  return { ...model, loadCases };
}

/** Replaces each member that a combination names as loaded. */
export function mapLoadedMembers(model: Model, change: (member: string) => string[]): Model {
  if (!model.combinations) return model;
  const combinations = model.combinations.map((combination) => {
    if (!combination.loaded) return combination;
    const entries = Object.entries(combination.loaded).map(([id, members]) => [
      id,
      [...new Set(members.flatMap(change))],
    ]);
    return withLoadedParts({ ...combination, loaded: Object.fromEntries(entries) }, (part) =>
      change(part.member).map((member) => ({ ...part, member })),
    );
  });
  return { ...model, combinations };
}

/** Names for a notice, cut short where there are many. */
export const named = (names: readonly string[]): string => listed(names, 5);

/** Whether two records hold the same values, whatever the order of their keys. */
export function sameValues(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, i) => sameValues(item, b[i]));
  const [left, right] = [new Map(Object.entries(a)), new Map(Object.entries(b))];
  return [...left.keys(), ...right.keys()].every((key) => sameValues(left.get(key), right.get(key)));
}
