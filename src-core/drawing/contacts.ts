import { fromUnit, type Model } from '../model';
import { highest } from '../numerics';
import { alongAt, edgeDistance, leaving, type Frame, type Joint } from './frame';
import type { Sheet } from './sheet';
import { dot, rectangleAt, RIGHT, step, turned, type Pixel } from './view';

/** In px. The plate clears a hold's symbol, and shows on both sides of a hinge's ring. */
const PLATE = { least: 28, thickness: 3, clear: 11 };

function drawContact(sheet: Sheet, { at, bars }: Joint, length: number, level = false): void {
  const members = bars.filter(({ member }) => !member.tensionOnly);
  const beam = highest(members, (bar) => Math.abs(leaving(bar, at)[0]));
  if (!beam) return;
  const end = beam.start === at ? 0 : 1;
  const along = level ? RIGHT : alongAt(beam, end);
  const across = turned(along);
  const facing = (side: number) => (bar: typeof beam) => side * dot(leaving(bar, at), across);
  for (const side of [1, -1]) {
    const post = highest(
      members.filter((bar) => bar !== beam),
      facing(side),
    );
    // A flatter one is the beam going on.
    if (!post || facing(side)(post) < 0.5 || Math.abs(leaving(post, at)[1]) <= Math.abs(leaving(beam, at)[1]) + 0.01)
      continue;
    const way: Pixel = leaving(post, at);
    const face = edgeDistance(beam, dot(way, beam.normal) > 0 ? 'top' : 'bottom', end) + PLATE.thickness / 2;
    const centre = step(at, way, Math.max(face, PLATE.clear) / facing(side)(post));
    const pixels = Math.max(fromUnit(length, 'mm') * sheet.view.scale, PLATE.least);
    sheet.polygon('contact', rectangleAt(centre, along, pixels, PLATE.thickness));
  }
}

/** A bearing plate across each post, where a joint states its contact. */
export function drawContacts(sheet: Sheet, frame: Frame, { nodes }: Model): void {
  if (frame.typical < frame.labelled) return;
  for (const { id, bearing } of nodes) {
    const joint = bearing && frame.joints.get(id);
    if (joint && sheet.sees(joint.at)) drawContact(sheet, joint, bearing.length, bearing.level);
  }
}
