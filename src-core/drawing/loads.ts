import {
  fromUnit,
  isSpread,
  partOf,
  underPattern,
  type Load,
  type LoadField,
  type LoadOf,
  type SpreadLoad,
} from '../model';
import { listed, significant, trimmed, withUnit } from '../text';
import { DETAILED, leaving, normalAt, outwards, pointOn, type Bar, type Frame, type Joint } from './frame';
import { PRIORITY, spotsAround } from './labels';
import { drawLineLoads, loadDirection, loadedEdge, loadLabel, type Listed } from './line-loads';
import type { Sheet } from './sheet';
import { arrow, curvedArrow, type ArrowStyle } from './symbols';
import type { Scene } from './types';
import { between, clamp, dot, heading, LEFT, rectangleAt, RIGHT, scaled, step, turned, UP, type Pixel } from './view';

const FORCE: ArrowStyle = { shaft: 'force', head: 'loadHead', size: 9 };
const IMPOSED: ArrowStyle = { shaft: 'imposed', head: 'loadHead', size: 8 };

const LABEL_CLEARANCE = 8;

const amount = (value: number, unit: string): string => withUnit(trimmed(Math.abs(value), 2), unit);

/** An arrow pushes on its point; an upward one pulls from above, clear of any support. */
const sideOf = (pointing: Pixel): Pixel => scaled(pointing, pointing[1] < -0.5 ? 1 : -1);

/** Draws loads that act at a point, each beyond those already there. */
class PointLoads {
  private readonly reached = new Map<string, number>();

  constructor(
    private readonly sheet: Sheet,
    private readonly frame: Frame,
  ) {}

  /** Steps aside where the arrow would lie on a member. */
  nodeForce(item: Listed<Load>, field: LoadField, text: string, { at, bars }: Joint, pointing: Pixel): void {
    const out = sideOf(pointing);
    const hidden = bars.some((bar) => dot(leaving(bar, at), out) > 0.97);
    const aside = Math.abs(out[1]) > 0.5 ? RIGHT : UP;
    this.force(item, field, text, step(at, aside, hidden ? 11 : 0), pointing);
  }

  /** `length` lets the arrow reach out past a member's other loads. */
  force(item: Listed<Load>, field: LoadField, text: string, at: Pixel, pointing: Pixel, length = 0): void {
    const out = sideOf(pointing);
    const pulls = dot(out, pointing) > 0;
    const size = Math.max(clamp(this.frame.typical * 0.6, 10, 36), length);
    const near = step(at, out, 5 + this.claim(at, out, size + 4));
    const far = step(near, out, size);
    arrow(this.sheet, item.load.type === 'displacement' ? IMPOSED : FORCE, pulls ? near : far, pulls ? far : near);
    this.annotate(item, field, text, far, out, rectangleAt(between(near, far, 0.5), out, size, 10));
  }

  moment(item: Listed<Load>, field: LoadField, text: string, at: Pixel, sign: number): void {
    const radius = 15 + this.claim(at, [0, 0], 8);
    curvedArrow(this.sheet, item.load.type === 'displacement' ? IMPOSED : FORCE, at, radius, sign);
    const top = step(at, UP, radius);
    this.annotate(item, field, text, top, UP, rectangleAt(step(top, UP, -3), RIGHT, 2 * radius, 12));
  }

  private claim(at: Pixel, out: Pixel, room: number): number {
    const key = [...at, ...scaled(out, 4)].map(Math.round).join();
    const before = this.reached.get(key) ?? 0;
    this.reached.set(key, before + room);
    return before;
  }

  private annotate(item: Listed<Load>, field: LoadField, text: string, at: Pixel, out: Pixel, outline: Pixel[]): void {
    this.sheet.region({ kind: 'load', loadCase: item.loadCase, index: item.index }, outline);
    if (this.frame.typical < DETAILED / 2) return;
    this.sheet.label({ ...loadLabel(item, field, text), spots: spotsAround(at, out) });
  }
}

function drawNodeLoad(points: PointLoads, item: Listed<Load>, { fx, fy, m }: LoadOf<'node'>, joint: Joint): void {
  if (fx) points.nodeForce(item, 'fx', amount(fx, 'kN'), joint, scaled(RIGHT, Math.sign(fx)));
  if (fy || (!fx && !m)) points.nodeForce(item, 'fy', amount(fy ?? 0, 'kN'), joint, scaled(UP, Math.sign(fy || -1)));
  if (m) points.moment(item, 'm', amount(m, 'kNm'), joint.at, m);
}

function drawDisplacement(
  points: PointLoads,
  item: Listed<Load>,
  load: LoadOf<'displacement'>,
  joint: Joint,
  angle = 0,
) {
  const { ux, uy, rotation } = load;
  const right = heading(fromUnit(angle, '°'));
  if (ux) points.nodeForce(item, 'ux', amount(ux, 'mm'), joint, scaled(right, Math.sign(ux)));
  if (uy) points.nodeForce(item, 'uy', amount(uy, 'mm'), joint, scaled(turned(right), Math.sign(uy)));
  if (rotation) points.moment(item, 'rotation', withUnit(significant(Math.abs(rotation)), 'rad'), joint.at, rotation);
}

/** A load on the whole member: a sign beside its middle, with the value beyond. */
function drawNote(
  sheet: Sheet,
  frame: Frame,
  bar: Bar,
  item: Listed<Load>,
  field: LoadField,
  text: string,
  sign: number,
) {
  const edge = loadedEdge(frame, bar);
  const out = outwards(bar, edge);
  const at = step(pointOn(bar, 0.5), out, bar.taken[edge] + 8);
  bar.taken[edge] += 27;
  const along = (by: number): Pixel => step(at, bar.along, by);
  if (field === 'strain') {
    for (const side of [-1, 1])
      arrow(sheet, IMPOSED, along(side * (sign < 0 ? 24 : 3)), along(side * (sign < 0 ? 3 : 24)));
  } else {
    // Two heads make it a moment's vector.
    for (const tip of [11, 18]) arrow(sheet, { ...FORCE, size: 7 }, along(-18 * sign), along(tip * sign));
  }
  sheet.region({ kind: 'load', loadCase: item.loadCase, index: item.index }, rectangleAt(at, bar.along, 48, 10));
  sheet.label({ ...loadLabel(item, field, text), spots: spotsAround(step(at, out, 3), out), along: bar.along });
}

function drawMemberLoad(sheet: Sheet, frame: Frame, points: PointLoads, bar: Bar, item: Listed<Load>): void {
  const { load } = item;
  const where = (x: number): Pixel => pointOn(bar, clamp(x / bar.length, 0, 1));
  if (load.type === 'point') {
    const t = clamp(load.at / bar.length, 0, 1);
    const pointing = scaled(loadDirection(bar, load.direction, t), Math.sign(load.force || -1));
    const edge = loadedEdge(frame, bar);
    const lengthwise = Math.abs(dot(pointing, normalAt(bar, t))) < 0.2;
    const at = step(where(load.at), outwards(bar, edge, t), lengthwise ? 7 : 0);
    points.force(item, 'force', amount(load.force, 'kN'), at, pointing, lengthwise ? 0 : bar.taken[edge] + 10);
  } else if (load.type === 'moment') {
    points.moment(item, 'm', amount(load.m, 'kNm'), where(load.at), load.m);
  } else if (load.type === 'strain') {
    const { size, unit, sense } = partOf(load, 'strain');
    drawNote(sheet, frame, bar, item, 'strain', `${withUnit(significant(size), unit)} ${sense}`, load.strain);
  } else if (load.type === 'out-of-plane') {
    for (const field of ['Mz', 'T'] as const) {
      const value = load[field];
      const text = `${amount(value ?? 0, 'kNm')} ${partOf(load, field).sense}`;
      if (value) drawNote(sheet, frame, bar, item, field, text, Math.sign(value));
    }
  }
}

/** An arrow shows which way a load acts, so its value has no sign. */
export function drawLoads(sheet: Sheet, frame: Frame, scene: Scene): void {
  const { model, loadCases = [], caseNames = loadCases.length > 1 } = scene;
  const cases = model.loadCases.filter(({ id }) => loadCases.includes(id));
  const items = cases.flatMap(({ id, loads }) => {
    const acting = underPattern(scene, id, (member) => frame.bars.get(member)?.length ?? 0);
    return loads.flatMap((whole, index): Listed<Load>[] => {
      const load = acting(whole);
      return load ? [{ load, index, loadCase: id, prefix: caseNames ? `${id}: ` : '' }] : [];
    });
  });
  const spread = items.filter((item): item is Listed<SpreadLoad> => isSpread(item.load));
  drawLineLoads(sheet, frame, spread, model);

  const points = new PointLoads(sheet, frame);
  for (const item of items) {
    const { load } = item;
    const bar = 'member' in load ? frame.bars.get(load.member) : undefined;
    const joint = 'node' in load ? frame.joints.get(load.node) : undefined;
    if (bar && !isSpread(load)) drawMemberLoad(sheet, frame, points, bar, item);
    if (!joint || !sheet.sees(joint.at)) continue;
    if (load.type === 'node') drawNodeLoad(points, item, load, joint);
    if (load.type !== 'displacement') continue;
    drawDisplacement(points, item, load, joint, model.supports.find(({ node }) => node === load.node)?.angle);
  }

  const weighted = cases.filter(({ selfWeight }) => selfWeight).map(({ id }) => id);
  if (weighted.length === 0 || frame.bars.size === 0) return;
  const at: Pixel = [frame.box.left, sheet.extent.top - LABEL_CLEARANCE];
  const spots = [RIGHT, UP, LEFT].map((away) => ({ at, away }));
  sheet.label({
    text: `Self-weight included in ${listed(weighted, 3)}`,
    spots,
    priority: PRIORITY.name,
    colour: 'muted',
  });
}
