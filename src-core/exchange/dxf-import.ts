import { compact, emptyModel } from '../editing';
import {
  arcFault,
  centreLine,
  placeOn,
  quote,
  refusal,
  suggestion,
  validateModel,
  validateSchema,
  type Model,
} from '../model';
import { counted, listed, trimmed } from '../text';
import type { DxfDrawing, DxfLayer } from './dxf-read';
import { LENGTH_UNITS, resolveDefaults, sizeOf, type Imported, type LengthUnit, type MemberDefaults } from './imported';
import { joinLines, type Line } from './join-lines';
import { nearMisses } from './near-misses';
import { ask, type Skipping } from './questions';

/** The axes that point right and up, and the one across the frame. */
const PLANES = { xy: [0, 1, 2], xz: [0, 2, 1], yz: [1, 2, 0] } as const;
type Plane = keyof typeof PLANES;

export interface DxfOptions extends MemberDefaults, Skipping {
  /** Left out, all that are not hidden. */
  layers?: readonly string[];
  units?: LengthUnit;
  /** Left out, the one that the lines lie in. */
  plane?: Plane;
  /** In mm. */
  tolerance?: number;
}

export const DEFAULT_TOLERANCE = 5;

/** A frame further from the origin than this, in m, is in map coordinates. */
const FAR = 10_000;
/** Frames are this large, in m; outside it, the units are likely to be wrong. */
const USUAL_SIZE = [0.3, 500];

type Lines = DxfLayer['lines'];

function chooseLayers({ layers }: DxfDrawing, names: DxfOptions['layers']): DxfLayer[] {
  if (!names) return layers.filter(({ hidden }) => !hidden);
  const known = new Map(layers.map((layer) => [layer.name.toUpperCase(), layer]));
  const chosen = names.map((name) => {
    const layer = known.get(name.toUpperCase());
    if (layer) return layer;
    const all = layers.map((each) => each.name);
    throw refusal(
      `nothing is on a layer ${quote(name)}${suggestion(name, all) || `; the layers are ${listed(all, 20)}`}`,
    );
  });
  return [...new Set(chosen)];
}

function range(lines: Lines, axis: number): { low: number; size: number } {
  let [low, high] = [Infinity, -Infinity];
  for (const line of lines) for (const at of line) [low, high] = [Math.min(low, at[axis]), Math.max(high, at[axis])];
  return { low, size: high - low };
}

function detectPlane(lines: Lines, tolerance: number): Plane {
  const plane = (['xy', 'xz', 'yz'] as const).find((each) => range(lines, PLANES[each][2]).size <= tolerance);
  if (plane) return plane;
  throw refusal('the lines lie in no one XY, XZ or YZ plane; choose the plane, or fewer layers');
}

function flatten(lines: Lines, scale: number, tolerance: number, given: Plane | undefined, notes: string[]): Line[] {
  const plane = given ?? detectPlane(lines, tolerance / scale);
  const [right, up, across] = PLANES[plane];
  const name = plane.toUpperCase();
  const flat = lines.filter((line) => range([line], across).size * scale <= tolerance);
  if (flat.length === 0) throw refusal(`no line lies in the ${name} plane; choose the plane`);
  if (flat.length < lines.length)
    notes.push(`Skipped ${counted(lines.length - flat.length, 'line')} out of the ${name} plane.`);
  if (range(flat, across).size * scale > tolerance) notes.push(`Lines in several parallel planes were laid in one.`);

  const [xs, ys] = [range(flat, right), range(flat, up)];
  const size = Math.max(xs.size, ys.size) * scale;
  if (!(size < 1e8)) throw refusal('the lines span more than any structure; check the units and the layers');
  if (size < USUAL_SIZE[0] || size > USUAL_SIZE[1])
    notes.push(`The frame is ${trimmed(size, 4)} m across: check the units.`);
  const far = Math.max(Math.abs(xs.low), Math.abs(ys.low)) * scale > FAR;
  const [x0, y0] = far ? [xs.low, ys.low] : [0, 0];
  if (far) notes.push(`The frame was moved to the origin from (${trimmed(x0 * scale)}, ${trimmed(y0 * scale)}) m.`);
  const point = (at: Lines[number][number]) => ({ x: (at[right] - x0) * scale, y: (at[up] - y0) * scale });
  return flat.map(([a, b, middle]) => {
    const [from, to] = [point(a), point(b)];
    return [from, to, middle ? placeOn(centreLine(from, to), point(middle)).above : 0];
  });
}

/** Annotation, which is no member. Any other entity may be one. */
const HARMLESS =
  /^(M?TEXT|RTEXT|ATT(RIB|DEF)|(ARC_|LARGE_RADIAL_)?DIMENSION|(M|MULTI)?LEADER|TOLERANCE|HATCH|SOLID|POINT|CIRCLE|XLINE|RAY|IMAGE|WIPEOUT|VIEWPORT|OLE2?FRAME|ACAD_TABLE|\w+UNDERLAY|invisible entity|entity in paper space)$/;

function totalOf(layers: DxfLayer[], what: 'skipped' | 'blocks'): Map<string, number> {
  const totals = new Map<string, number>();
  for (const layer of layers)
    for (const [name, count] of layer[what]) totals.set(name, (totals.get(name) ?? 0) + count);
  return totals;
}

function askAboutShapes(chosen: DxfLayer[], options: Skipping): void {
  const shapes = [...totalOf(chosen, 'skipped')].filter(([name]) => !HARMLESS.test(name)).slice(0, 100);
  const questions = shapes.map(([name, count]) => {
    const layers = chosen.filter(({ skipped }) => skipped.has(name)).map((layer) => quote(layer.name));
    const cause = `${count} × ${name} cannot be read, and may be structure; redraw it in lines and arcs, or skip it`;
    return { name, place: `layer ${listed(layers, 5)}`, cause };
  });
  ask(questions, options);
}

function skippedNotes(drawing: DxfDrawing, chosen: DxfLayer[]): string[] {
  const totals = totalOf(chosen, 'skipped');
  const blocks = [...totalOf(chosen, 'blocks')].map(([name, count]) => `${counted(count, 'line')} of block ${name}`);
  const taken = new Set(chosen);
  const left = drawing.layers.filter((layer) => !taken.has(layer) && layer.lines.length > 0);
  const leftOut = left.map(({ name, hidden }) => (hidden ? `${name} (hidden)` : name));
  return [
    totals.size > 0 &&
      `Skipped ${listed(
        [...totals].map(([what, count]) => `${count} × ${what}`),
        20,
      )}.`,
    left.length > 0 && `Left out ${left.length === 1 ? 'layer' : 'layers'} ${listed(leftOut, 10)}.`,
    drawing.leftOut.length > 0 &&
      `Left out ${listed(
        drawing.leftOut.map((name) => `block ${name}`),
        10,
      )}.`,
    blocks.length > 0 && `Members were made from ${listed(blocks, 10)}. If it is a symbol, leave the block out.`,
  ].filter((note) => note !== false);
}

/** Makes a member of each centre line. A drawing has no supports, hinges or loads to give. */
export function importDxf(drawing: DxfDrawing, options: DxfOptions = {}): Imported {
  const { tolerance: millimetres = DEFAULT_TOLERANCE, units = drawing.units } = options;
  if (!(millimetres >= 0.01 && millimetres <= 1000)) throw refusal('the tolerance must be from 0.01 to 1000 mm');
  const { section, material } = resolveDefaults(options);
  const chosen = chooseLayers(drawing, options.layers);
  const notes = skippedNotes(drawing, chosen);
  const lines = chosen.flatMap((layer) => layer.lines);
  if (lines.length === 0) throw refusal(['there are no arcs and no straight lines to import.', ...notes].join(' '));
  askAboutShapes(chosen, options);
  if (!units) {
    const size = Math.max(...[0, 1, 2].map((axis) => range(lines, axis).size));
    throw refusal(`the drawing does not state its units, and is ${trimmed(size)} of them across; choose the units`);
  }
  if (drawing.units && units !== drawing.units)
    notes.push(`Read in ${units}, though the drawing states ${drawing.units}.`);

  const tolerance = millimetres / 1000;
  const { nodes, members, counts } = joinLines(
    flatten(lines, LENGTH_UNITS[units], tolerance, options.plane, notes),
    tolerance,
  );
  if (members.length === 0)
    throw refusal(`every line is shorter than the tolerance of ${millimetres} mm; check the units`);
  notes.unshift(...nearMisses({ nodes, members, counts }, tolerance));
  if (counts.short) notes.push(`Skipped ${counted(counts.short, 'line')} shorter than the tolerance.`);
  if (counts.repeated) notes.push(`Skipped ${counted(counts.repeated, 'line')} lying on another.`);
  if (counts.moved) notes.push(`Moved ${counted(counts.moved, 'end')} by at most ${millimetres} mm to make a joint.`);
  if (counts.split) notes.push(`Split ${counted(counts.split, 'line')} where another ends.`);
  const tooTight = new Set(
    members.filter(([from, to, rise]) => rise && arcFault(centreLine(from, to, rise), rise, section)),
  );
  if (tooTight.size > 0) notes.push(`Straightened ${counted(tooTight.size, 'arc')} too tight for the section's depth.`);
  notes.push(
    `Every member is ${sizeOf(section)} ${material}, with rigid ends. Supports and loads are still to be added.`,
  );

  const model: Model = {
    ...emptyModel(),
    sections: [section],
    nodes,
    members: members.map((piece, i) => {
      const [from, to, rise] = piece;
      const curve = rise === 0 || tooTight.has(piece) ? undefined : rise;
      return compact({ id: `M${i + 1}`, from: from.id, to: to.id, section: section.id, material, rise: curve });
    }),
  };
  validateSchema(model);
  validateModel(model);
  return { model, notes };
}
