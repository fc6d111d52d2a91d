import { extentOf } from '../model';
import { drawContacts } from './contacts';
import { drawCutOuts } from './cut-outs';
import { drawDiagram } from './diagrams';
import { drawArcDimensions, drawDimensions } from './dimensions';
import { drawDeflection, drawImperfections, drawMechanism, drawMode } from './displaced';
import { drawFire } from './fire';
import { diagramHeight, layOut, type Frame } from './frame';
import { drawHoldKey, drawHolds } from './holds';
import { PRIORITY } from './labels';
import { drawLoads } from './loads';
import { drawJoints, drawMembers, drawRestraints } from './members';
import { LIGHT, type Palette } from './palette';
import { Sheet } from './sheet';
import { drawReactions } from './support-reactions';
import { drawSupports } from './supports';
import { drawTags, drawUtilisation } from './tags';
import type { Drawing, Scene } from './types';
import { boxAround, RIGHT, toPixel, type Box, type Size, type Viewport } from './view';

const CAPTION_HEIGHT = 24;

function drawResults(sheet: Sheet, frame: Frame, scene: Scene): void {
  const { diagram, state, design, mode, mechanism, imperfections } = scene;
  const height = diagramHeight(frame) * (scene.exaggeration ?? 1);
  if (diagram === 'utilisation') {
    if (design) drawUtilisation(sheet, frame, design);
  } else if (diagram === 'w' && state) drawDeflection(sheet, frame, state, height * 0.7, scene.firstOrder);
  else if (diagram) drawDiagram(sheet, frame, scene, diagram, height);
  if (mode) drawMode(sheet, frame, mode, height * 0.7);
  if (mechanism) drawMechanism(sheet, frame, mechanism, height * 0.5);
  if (imperfections) drawImperfections(sheet, frame, imperfections, height);
  if (scene.reactions) drawReactions(sheet, frame, state, scene.envelope);
}

function compose(scene: Scene, view: Viewport): Sheet {
  const { model } = scene;
  // Text is what a browser is slow to lay out, and a large frame has no end of it.
  const sheet = new Sheet(view, model.members.length > 500 ? 130 : 400);
  const displaced = Boolean(scene.mode ?? scene.mechanism ?? (scene.diagram === 'w' && scene.state));
  const frame = layOut(sheet, model, Boolean(scene.outlines) && !displaced);
  drawMembers(sheet, frame, displaced);
  if (!displaced) drawFire(sheet, frame, model);
  drawCutOuts(sheet, frame);
  drawSupports(sheet, frame, model.supports);
  if (!displaced) drawContacts(sheet, frame, model);
  drawJoints(sheet, frame, scene);
  if (scene.restraints) drawRestraints(sheet, frame, model);
  drawHolds(sheet, frame, scene);
  // Loads stand clear of the results, but in a crowd that would put them on the next member.
  for (const part of frame.crowded ? [drawLoads, drawResults] : [drawResults, drawLoads]) part(sheet, frame, scene);
  drawTags(sheet, frame, scene.names ?? false, scene.design);
  if (scene.dimensions) drawArcDimensions(sheet, frame);
  if (scene.dimensions) drawDimensions(sheet, model);
  return sheet;
}

export function draw(scene: Scene, view: Viewport, palette: Palette = LIGHT): Drawing {
  const sheet = compose(scene, view);
  if (scene.caption) {
    const spots = [{ at: [6, CAPTION_HEIGHT / 2 + 2], away: RIGHT }] as const;
    sheet.label({ text: scene.caption, spots: [...spots], priority: PRIORITY.caption, colour: 'ink' });
  }
  if (scene.holdKey) drawHoldKey(sheet, scene, [2, CAPTION_HEIGHT / 2]);
  return sheet.finish(palette);
}

/** The view that puts the nodes and arcs within margins given in px. */
export function viewWithin({ model }: Scene, { width, height }: Size, margins: Box): Viewport {
  const world = boxAround(model.nodes.length > 0 ? extentOf(model).map(({ x, y }) => [x, -y]) : [[0, 0]]);
  const across = Math.max(width - margins.left - margins.right, width * 0.3);
  const down = Math.max(height - margins.top - margins.bottom, height * 0.3);
  const fit = Math.min(across / (world.right - world.left), down / (world.bottom - world.top));
  const scale = Number.isFinite(fit) ? fit : across / 10;
  const middle = [(width + margins.left - margins.right) / 2, (height + margins.top - margins.bottom) / 2];
  const origin = [
    middle[0] - (scale * (world.left + world.right)) / 2,
    middle[1] - (scale * (world.top + world.bottom)) / 2,
  ] as const;
  return { width, height, scale, origin };
}

/** How far the drawing reaches beyond its nodes, in px, found on a sheet with room all round. */
function overhang(scene: Scene, view: Viewport): Box {
  const room = 300;
  const origin = [view.origin[0] + room, view.origin[1] + room] as const;
  const wide = { scale: view.scale, origin, width: view.width + 2 * room, height: view.height + 2 * room };
  const sheet = compose(scene, wide);
  sheet.finish(LIGHT);
  const nodes = boxAround(extentOf(scene.model).map((node) => toPixel(wide, node)));
  const { left, top, right, bottom } = sheet.extent;
  const past = (by: number): number => (by > 0 ? by : 0);
  return {
    left: past(nodes.left - left),
    top: past(nodes.top - top),
    right: past(right - nodes.right),
    bottom: past(bottom - nodes.bottom),
  };
}

/** Whether all of a scene is in view. */
export function fits(scene: Scene, view: Viewport): boolean {
  const nodes = boxAround(extentOf(scene.model).map((node) => toPixel(view, node)));
  const { left, top, right, bottom } = overhang(scene, view);
  return (
    nodes.left >= left && nodes.top >= top && nodes.right + right <= view.width && nodes.bottom + bottom <= view.height
  );
}

const SNUG: Box = { left: 8, top: 8, right: 8, bottom: 8 };

/** The view that shows all of a scene, its loads and labels included. */
export function fitView(scene: Scene, size: Size, padding = SNUG): Viewport {
  let view = viewWithin(scene, size, { left: 60, top: 60, right: 60, bottom: 60 });
  // Diagrams grow with the scale, so the margins are measured again at the better one.
  for (let pass = scene.model.members.length > 500 ? 1 : 0; pass < 2; pass++) {
    const { left, top, right, bottom } = overhang(scene, view);
    view = viewWithin(scene, size, {
      left: left + padding.left,
      top: top + padding.top + (scene.caption || scene.holdKey ? CAPTION_HEIGHT : 0),
      right: right + padding.right,
      bottom: bottom + padding.bottom,
    });
  }
  return view;
}

export const drawFitted = (scene: Scene, size: Size, palette: Palette = LIGHT): Drawing =>
  draw(scene, fitView(scene, size), palette);
