import type { Pen } from './types';

export const LIGHT = {
  paper: '#ffffff',
  ink: '#1c2024',
  muted: '#5b6168',
  faint: '#9aa0a6',
  load: '#4a525b',
  timber: '#f1ebdf',
  timberEdge: '#c9bda4',
  char: '#4a3a2e',
  ember: '#c2571a',
  tension: '#1565b8',
  compression: '#b4530a',
  V: '#0b7672',
  M: '#6d3fc0',
  w: '#b0287a',
  reaction: '#0b6b8a',
  low: '#4f86a8',
  pass: '#17703c',
  near: '#c98a00',
  fail: '#b9231c',
  warn: '#875400',
  passSoft: '#e2f3e7',
  warnSoft: '#fcf1d8',
};

export type Palette = typeof LIGHT;

export const DARK: Palette = {
  paper: '#15171a',
  ink: '#e6e8eb',
  muted: '#a3aab3',
  faint: '#666d76',
  load: '#aab2bc',
  timber: '#2b2822',
  timberEdge: '#5c5442',
  char: '#7a4a2c',
  ember: '#e8925a',
  tension: '#6fb4ff',
  compression: '#f5a35c',
  V: '#4fd1c5',
  M: '#b79bff',
  w: '#f58ac6',
  reaction: '#62c6e6',
  low: '#6fa8cc',
  pass: '#68d08f',
  near: '#f0be5e',
  fail: '#ff7a70',
  warn: '#f0be5e',
  passSoft: '#173222',
  warnSoft: '#382c12',
};

export const UTILISATION_BANDS = [
  { band: 'low', upTo: 0.5 },
  { band: 'pass', upTo: 0.9 },
  { band: 'near', upTo: 1 },
  { band: 'fail', upTo: Infinity },
] as const;

export type Band = (typeof UTILISATION_BANDS)[number]['band'];

export const utilisationBand = (utilisation: number): Band =>
  UTILISATION_BANDS.find(({ upTo }) => utilisation <= upTo)?.band ?? 'fail';

export const utilisationColour = (utilisation: number | null, palette: Palette = LIGHT): string =>
  palette[utilisation === null ? 'faint' : utilisationBand(utilisation)];

const area = (colour: string): Pen => ({
  stroke: colour,
  width: 1.1,
  fill: colour,
  fillOpacity: 0.16,
  layer: 'results',
});
const band = (colour: string, width = 6): Pen => ({ stroke: colour, width, layer: 'checks' });

/** In painting order. */
export function pens(palette: Palette) {
  const { paper, ink, muted, faint, load } = palette;
  return {
    outline: { stroke: palette.timberEdge, width: 0.8, fill: palette.timber },
    steelOutline: { stroke: palette.muted, width: 0.8, fill: palette.muted, fillOpacity: 0.15 },
    gypsum: { stroke: muted, width: 0.8, fill: faint, fillOpacity: 0.25 },
    char: { stroke: palette.char, width: 0.8, fill: palette.char },
    residual: { stroke: palette.timberEdge, width: 0.8, fill: palette.timber },
    charLine: { stroke: palette.ember, width: 0.8, dash: [3, 2] },
    board: { stroke: faint, width: 2 },
    cutAway: { stroke: paper, width: 1.4, fill: paper },
    cutEdge: { stroke: muted, width: 1 },
    atRest: { stroke: faint, width: 0.8, fill: faint, fillOpacity: 0.12 },
    travel: { stroke: faint, width: 0.6 },
    dimension: { stroke: faint, width: 0.8 },
    dimensionTick: { stroke: muted, width: 1.3 },
    tension: area(palette.tension),
    compression: area(palette.compression),
    V: area(palette.V),
    M: area(palette.M),
    w: area(palette.w),
    rib: { stroke: palette.w, width: 0.6, layer: 'results' },
    decisiveGround: { stroke: palette.near, width: 1, fill: palette.near, fillOpacity: 0.3, layer: 'checks' },
    overlay: { stroke: ink, width: 1, dash: [4, 3], layer: 'results' },
    loadArea: { stroke: load, width: 0.8, fill: load, fillOpacity: 0.06 },
    load: { stroke: load, width: 0.8 },
    force: { stroke: load, width: 1.6 },
    imposed: { stroke: load, width: 1.3, dash: [3, 3] },
    loadHead: { fill: load },
    ghost: { stroke: faint, width: 1.2 },
    member: { stroke: ink, width: 2 },
    fineMember: { stroke: ink, width: 1 },
    rod: { stroke: ink, width: 1.3, dash: [9, 4] },
    low: band(palette.low),
    pass: band(palette.pass),
    near: band(palette.near),
    fail: band(palette.fail, 8),
    unchecked: { stroke: palette.warn, width: 4, dash: [2, 7], layer: 'checks' },
    cross: { stroke: paper, width: 1.3, layer: 'checks' },
    hole: { stroke: muted, width: 1, fill: paper },
    reinforcement: { stroke: ink, width: 1.2 },
    contact: { fill: ink },
    restraint: { stroke: ink, width: 1.2 },
    ground: { stroke: muted, width: 0.9 },
    support: { stroke: ink, width: 1.3, fill: paper },
    spring: { stroke: ink, width: 1.2 },
    hold: { stroke: ink, width: 1.3 },
    clamp: { stroke: ink, width: 2.2 },
    freeHold: { stroke: muted, width: 1 },
    assumedHold: { stroke: muted, width: 1.2, dash: [2.5, 1.5] },
    decisiveHold: { stroke: palette.warn, width: 1.8, dash: [2.5, 1.5], layer: 'checks' },
    node: { fill: ink },
    hinge: { stroke: ink, width: 1.3, fill: paper },
    hingeCore: { fill: ink },
    reaction: { stroke: palette.reaction, width: 1.6, layer: 'results' },
    reactionHead: { fill: palette.reaction, layer: 'results' },
    imperfection: { stroke: palette.compression, width: 1.4, dash: [6, 3], layer: 'results' },
    deflected: { stroke: palette.w, width: 2, layer: 'results' },
    mechanism: { stroke: palette.compression, width: 2, layer: 'results' },
  } satisfies Record<string, Pen>;
}

export type PenName = keyof ReturnType<typeof pens>;
