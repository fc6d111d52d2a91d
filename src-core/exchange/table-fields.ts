import { compact, distance, SUPPORT_KINDS, tidy, unlessEmpty, type Point } from '../editing';
import {
  quote,
  riseForRadius,
  type Edge,
  type EdgeRestraint,
  type Member,
  type ModelNode,
  type Section,
  type Support,
} from '../model';
import { spelling } from './table-columns';
import type { Row } from './table-rows';
import { parseNumber } from './table-text';

// An empty cell leaves a field as it was.

export const [YES, NO] = ['yes y true 1 x +', 'no n false 0'];
const SUPPORTS = { pinned: 'pin hinge hinged', roller: '', fixed: 'clamped encastre', none: 'free no' };
const FIXITIES = { fixed: YES, free: NO };
const ENDS = { hinge: `hinged pinned pin released ${YES}`, rigid: `fixed none ${NO}` };
const SIDES = { start: 'i begin', end: 'j', both: 'bothends pinnedpinned', none: NO };
const HOLDS = { fork: '', clamped: '', point: '', free: '' };

export function holdFields(row: Row, old: Partial<ModelNode> = {}): Pick<ModelNode, 'lateral' | 'stiffHinges'> {
  const stiff = row.choice('stiffHinges', { yes: YES, no: NO });
  return compact({
    lateral: row.choice('lateral', HOLDS) ?? old.lateral,
    stiffHinges: stiff ? stiff === 'yes' || undefined : old.stiffHinges,
  });
}

/** Null where the row takes the support away, and undefined where it says nothing. */
export function supportIn(row: Row, old: Support): Support | null | undefined {
  const parts = compact({
    x: row.wordOrSpring('supportX', FIXITIES, 'line'),
    y: row.wordOrSpring('supportY', FIXITIES, 'line'),
    rotation: row.wordOrSpring('supportRotation', FIXITIES, 'turning'),
    angle: row.number('angle', 'angle'),
  });
  // Beside its restraints, S1 is only the support's name.
  const named = (parts.x ?? parts.y ?? parts.rotation) !== undefined && /^\D{0,10}\d+$/.test(row.text('support') ?? '');
  const kind = named ? undefined : row.choice('support', SUPPORTS);
  if (kind === 'none') return null;
  if (!kind && Object.keys(parts).length === 0) return undefined;
  const base = kind ? { node: old.node, bearing: old.bearing, ...SUPPORT_KINDS[kind] } : old;
  const { x, y, rotation, ...rest } = { ...base, ...parts } as Support;
  const held = Object.entries({ x, y, rotation }).filter(([, fixity]) => fixity !== undefined && fixity !== 'free');
  return held.length === 0 ? null : compact({ ...rest, ...Object.fromEntries(held) });
}

export function sizedSection(row: Row, name: string | undefined): Section | null {
  const [b, h, d] = (['b', 'h', 'd'] as const).map((column) => row.number(column, 'size'));
  if (b === undefined && h === undefined) return d === undefined ? null : { id: name ?? `Ø${d}`, shape: 'circle', d };
  const size = { b: row.needed('b', b), h: row.needed('h', h ?? d) };
  if (size.b < 3 && size.h < 3 && !row.givenUnit('b'))
    throw row.fault('these sizes are too small to be in mm; give their unit, as b (m)', 'b');
  return { id: name ?? `${size.b}x${size.h}`, shape: 'rectangle', ...size };
}

/** `none`, `continuous`, `at 2; 4.5`, or a spacing with or without `every`. */
function restraintIn(row: Row, edge: Edge, old: EdgeRestraint | undefined): EdgeRestraint | undefined {
  const text = row.text(edge)?.toLowerCase();
  if (text === undefined) return old;
  if (text === 'none' || text === 'continuous') return text === 'none' ? undefined : text;
  const stiffness = typeof old === 'object' ? old.stiffness : undefined;
  const [, word, list, fromEnd] = /^(every|at)(.*?)m?( from the end)?$/s.exec(text) ?? [];
  if (!word) return compact({ spacing: row.needed(edge, row.number(edge, 'length')), stiffness });
  const at = list.split(';').map((each) => parseNumber(each) ?? NaN);
  if (at.some(Number.isNaN) || (word === 'every' ? at.length > 1 : fromEnd)) {
    throw row.fault(`${quote(text)} is not like none, continuous, "every 1.2" or "at 2; 4.5", in m`, edge);
  }
  return compact(
    word === 'at' ? { at, stiffness } : { spacing: at[0], fromEnd: fromEnd ? true : undefined, stiffness },
  );
}

/** A radius counts only without a rise, which also tells the side and an arc of more than a half circle. */
export function riseIn(row: Row, start?: Point, end?: Point, old?: number): number | undefined {
  const rise = row.number('rise', 'length');
  const radius = rise === undefined ? row.number('radius', 'length') : undefined;
  if (radius === undefined || !start || !end) return (rise ?? old) || undefined;
  const found = radius === 0 ? 0 : riseForRadius(distance(start, end), radius, old);
  if (found === undefined)
    throw row.fault("the radius is less than half the distance between the member's ends", 'radius');
  return tidy(found) || undefined;
}

type Joint = 'rigid' | 'hinge' | number | undefined;

/** In a column for each end; or in one that names the hinged ends; or in a row for each end, named or by its node. */
function jointsIn(row: Row, { from, to }: Partial<Member>): Joint[] {
  const endIsSide =
    spelling(row.header.columns.get('endHinge')?.header ?? '') === 'end' &&
    !row.header.columns.has('startHinge') &&
    row.header.kind !== 'members';
  const column = endIsSide && !/^(hinge|rigid)/i.test(row.text('endHinge') ?? '') ? 'endHinge' : 'side';
  const place = row.text(column);
  if (place !== undefined) {
    const byNode = /node/i.test(row.header.columns.get(column)?.header ?? '');
    if (byNode && place !== from && place !== to) throw row.fault(`the member does not end at ${quote(place)}`, column);
    const side = byNode ? (place === from ? 'start' : 'end') : row.choice(column, SIDES);
    const joint = row.header.columns.has('hinge') ? row.wordOrSpring('hinge', ENDS, 'turning') : 'hinge';
    return ['start', 'end'].map((end) => (side === end || side === 'both' ? joint : undefined));
  }
  const hinged = row.choice('hinge', SIDES);
  return (['start', 'end'] as const).map(
    (end) =>
      row.wordOrSpring(`${end}Hinge`, ENDS, 'turning') ??
      (hinged && (hinged === end || hinged === 'both' ? 'hinge' : 'rigid')),
  );
}

export function memberFields(row: Row, old: Partial<Member> = {}): Partial<Member> {
  const { ends, restraints, bucklingLength } = old;
  const [start = ends?.start, end = ends?.end] = jointsIn(row, old);
  const unlessRigid = (joint: Joint) => (joint === 'rigid' ? undefined : joint);
  const tensionOnly = row.choice('tensionOnly', { yes: YES, no: NO });
  return {
    ends: unlessEmpty({ start: unlessRigid(start), end: unlessRigid(end) }),
    lamella: row.number('lamella', 'size') ?? old.lamella,
    tensionOnly: tensionOnly ? tensionOnly === 'yes' || undefined : old.tensionOnly,
    restraints: unlessEmpty({
      ...restraints,
      top: restraintIn(row, 'top', restraints?.top),
      bottom: restraintIn(row, 'bottom', restraints?.bottom),
    }),
    bucklingLength: unlessEmpty({
      ...bucklingLength,
      inPlane: row.number('inPlane', 'length') ?? bucklingLength?.inPlane,
    }),
  };
}
