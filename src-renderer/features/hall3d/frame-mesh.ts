import {
  breadthOf,
  facetsOf,
  fromUnit,
  hasCutOuts,
  rodPositions,
  rolledSize,
  type Section,
} from '../../../src-core/model';
import type { OutOfPlaneShape } from '../../../src-core/stability';
import { edgeOffset, pointOn, type Bar } from './bars';
import { elevationOf, type Spot } from './elevation';

/** Corners and, for each, its movement out of the plane in the buckling shape. */
export interface Corners {
  positions: number[];
  movements: number[];
}

/** One frame in the plane z = 0, in m. The triangles of bar i end at `ends[i]`. */
export interface FrameMesh {
  triangles: Corners;
  outlines: Corners;
  ends: number[];
}

/** Across the width in m, and up the depth from 0 to 1. Anticlockwise and convex. */
type Profile = [number, number][];
type Station = OutOfPlaneShape['members'][number]['points'][number];
type Corner = [x: number, y: number, z: number, movement: number];

const ROUND_SIDES = 16;

function plate(left: number, right: number, bottom: number, top: number): Profile {
  return [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
}

/** The depth and the thicknesses of web and flange, in mm, of a section that is not solid. */
function platesOf(section: Section): { h: number; tw: number; tf: number } | undefined {
  if (section.shape === 'rolled') return rolledSize(section);
  if (section.shape === 'rhs') return { h: section.h, tw: section.t, tf: section.t };
  return 'flange' in section ? { h: section.h, tw: section.web, tf: section.flange } : undefined;
}

function profilesOf(section: Section): Profile[] {
  if (section.shape === 'circle' || section.shape === 'chs') {
    const radius = fromUnit(section.d, 'mm') / 2;
    const angles = Array.from({ length: ROUND_SIDES }, (_, i) => (2 * Math.PI * i) / ROUND_SIDES);
    return [angles.map((angle) => [radius * Math.cos(angle), (1 + Math.sin(angle)) / 2])];
  }
  const half = fromUnit(breadthOf(section), 'mm') / 2;
  const plates = platesOf(section);
  if (!plates) return [plate(-half, half, 0, 1)];
  const web = fromUnit(plates.tw, 'mm');
  const flange = plates.tf / plates.h;
  const flanges = (reach: number): Profile[] => [plate(-reach, reach, 0, flange), plate(-reach, reach, 1 - flange, 1)];
  return section.shape === 'I' || section.shape === 'rolled'
    ? [...flanges(half), plate(-web / 2, web / 2, flange, 1 - flange)]
    : [...flanges(half - web), plate(-half, web - half, 0, 1), plate(half - web, half, 0, 1)];
}

/** A shape's points, with more between them wherever a curved member would look like a polygon. */
function filledIn(shape: Station[], longest: number): Station[] {
  return shape.flatMap((to, i) => {
    const from = shape[Math.max(i - 1, 0)];
    const count = Math.max(Math.ceil((to.x - from.x) / longest), 1);
    return Array.from({ length: count }, (_, k) => {
      const part = (key: keyof Station): number => to[key] - ((to[key] - from[key]) * (count - k - 1)) / count;
      return { x: part('x'), v: part('v'), twist: part('twist') };
    });
  });
}

/** The cross-sections to draw: the ends, the apex, the facets of a curve, and every point of the buckling shape. */
function stationsOf({ section, length, line }: Bar, shape: Station[] | undefined): Station[] {
  const facets = facetsOf(line);
  if (shape) return line.curvature ? filledIn(shape, facets[1]) : shape;
  const positions = section.shape === 'double-tapered' && !line.curvature ? [0, length / 2, length] : facets;
  return positions.map((x) => ({ x, v: 0, twist: 0 }));
}

function ring(bar: Bar, profile: Profile, { x, v, twist }: Station): Corner[] {
  const [bottom, top] = [edgeOffset(bar, 'bottom', x), edgeOffset(bar, 'top', x)];
  const { start, end } = bar.cuts;
  const along = x / bar.length;
  return profile.map(([across, up]) => {
    const cut = (at: typeof start): number => at.bottom + up * (at.top - at.bottom);
    const above = bottom + up * (top - bottom);
    return [...pointOn(bar, x + cut(start) * (1 - along) + cut(end) * along, above), across, v + twist * above];
  });
}

function add({ positions, movements }: Corners, ...corners: Corner[]): void {
  for (const [x, y, z, movement] of corners) {
    positions.push(x, y, z);
    movements.push(0, 0, movement);
  }
}

function loft({ triangles, outlines }: FrameMesh, rings: Corner[][], ribs: number): void {
  const [first, last] = [rings[0], rings[rings.length - 1]];
  const sides = first.length;
  const ribEvery = ribs > 0 ? Math.ceil(rings.length / ribs) : Infinity;
  for (let i = 1; i < sides - 1; i++) add(triangles, first[0], first[i], first[i + 1], last[0], last[i + 1], last[i]);
  rings.forEach((here, index) => {
    const next = rings.at(index + 1);
    for (let i = 0; i < sides; i++) {
      const j = (i + 1) % sides;
      if (!next || index % ribEvery === 0) add(outlines, here[i], here[j]);
      if (!next) continue;
      add(triangles, here[i], next[i], next[j], here[i], next[j], here[j]);
      if (sides < ROUND_SIDES) add(outlines, here[i], next[i]);
    }
  });
}

/** A point of a member's side, which moves as the stations around it do. */
function cornerAt(bar: Bar, stations: Station[], [x, up]: Spot, across: number): Corner {
  const after = stations.findIndex((station, i) => i > 0 && station.x >= x);
  const [from, to] = after < 0 ? stations.slice(-2) : stations.slice(after - 1);
  const part = (key: 'v' | 'twist'): number =>
    from[key] + ((to[key] - from[key]) * (x - from.x)) / (to.x - from.x || 1);
  return ring(bar, [[across, up]], { x, v: part('v'), twist: part('twist') })[0];
}

/** A solid member with notches or holes: its two sides, and the walls between their contours. */
function extrude({ triangles, outlines }: FrameMesh, bar: Bar, stations: Station[], half: number): void {
  const { faces, contours } = elevationOf(
    bar,
    stations.map(({ x }) => x),
  );
  const sides = (spots: Spot[]): Corner[][] =>
    [half, -half].map((z) => spots.map((spot) => cornerAt(bar, stations, spot, z)));
  for (const face of faces) {
    const [front, back] = sides(face);
    for (const [a, b, c, d] of [front, back.reverse()]) add(triangles, a, b, c, a, c, d);
  }
  for (const { spots, smooth } of contours) {
    const [front, back] = sides(spots);
    const heading = (a: Corner, b: Corner): number => Math.atan2(b[1] - a[1], b[0] - a[0]);
    front.forEach((here, i) => {
      const j = (i + 1) % front.length;
      add(triangles, back[i], back[j], front[j], back[i], front[j], here);
      add(outlines, here, front[j], back[i], back[j]);
      const turn = heading(here, front[j]) - heading(front.at(i - 1) ?? here, here);
      if (!smooth && Math.cos(turn) < 0.998) add(outlines, here, back[i]);
    });
  }
}

/** Reinforcement shows as lines on both sides. */
function addRods({ outlines }: FrameMesh, bar: Bar, stations: Station[], half: number): void {
  for (const x of rodPositions(bar.member, bar.section, bar.length))
    for (const z of [half, -half]) add(outlines, ...[0, 1].map((up) => cornerAt(bar, stations, [x, up], z)));
}

/** How many lines across a member show its twist: about two to each depth of its length. */
const ribsOf = (bar: Bar): number => Math.min(Math.ceil(bar.length / edgeOffset(bar, 'top', 0)), 24);

export function frameMesh(bars: readonly Bar[], shape?: OutOfPlaneShape): FrameMesh {
  const moving = new Map(shape?.members.map(({ id, points }) => [id, points]));
  const mesh: FrameMesh = {
    triangles: { positions: [], movements: [] },
    outlines: { positions: [], movements: [] },
    ends: [],
  };
  for (const bar of bars) {
    const stations = stationsOf(bar, moving.get(bar.member.id));
    const profiles = profilesOf(bar.section);
    const half = profiles[0][1][0];
    const isCut = hasCutOuts(bar.member) && profiles.length === 1 && profiles[0].length === 4;
    if (isCut) extrude(mesh, bar, stations, half);
    if (isCut || bar.member.reinforced) addRods(mesh, bar, stations, half);
    for (const profile of isCut ? [] : profiles) {
      loft(
        mesh,
        stations.map((station) => ring(bar, profile, station)),
        // At rest, lines across a curve would pass for joints.
        bar.line.curvature && !moving.has(bar.member.id) ? 0 : ribsOf(bar),
      );
    }
    mesh.ends.push(mesh.triangles.positions.length / 9);
  }
  return mesh;
}
