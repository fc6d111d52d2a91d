/** A rolled I-section, in mm. */
export interface RolledSize {
  name: string;
  series: string;
  h: number;
  b: number;
  tw: number;
  tf: number;
  r: number;
}

/** h, b, t_w, t_f and r, to EN 10365. */
const ROLLED: Record<string, number[]> = {
  'IPE 80': [80, 46, 3.8, 5.2, 5],
  'IPE 100': [100, 55, 4.1, 5.7, 7],
  'IPE 120': [120, 64, 4.4, 6.3, 7],
  'IPE 140': [140, 73, 4.7, 6.9, 7],
  'IPE 160': [160, 82, 5, 7.4, 9],
  'IPE 180': [180, 91, 5.3, 8, 9],
  'IPE 200': [200, 100, 5.6, 8.5, 12],
  'IPE 220': [220, 110, 5.9, 9.2, 12],
  'IPE 240': [240, 120, 6.2, 9.8, 15],
  'IPE 270': [270, 135, 6.6, 10.2, 15],
  'IPE 300': [300, 150, 7.1, 10.7, 15],
  'IPE 330': [330, 160, 7.5, 11.5, 18],
  'IPE 360': [360, 170, 8, 12.7, 18],
  'IPE 400': [400, 180, 8.6, 13.5, 21],
  'IPE 450': [450, 190, 9.4, 14.6, 21],
  'IPE 500': [500, 200, 10.2, 16, 21],
  'IPE 550': [550, 210, 11.1, 17.2, 24],
  'IPE 600': [600, 220, 12, 19, 24],
  'HEA 100': [96, 100, 5, 8, 12],
  'HEA 120': [114, 120, 5, 8, 12],
  'HEA 140': [133, 140, 5.5, 8.5, 12],
  'HEA 160': [152, 160, 6, 9, 15],
  'HEA 180': [171, 180, 6, 9.5, 15],
  'HEA 200': [190, 200, 6.5, 10, 18],
  'HEA 220': [210, 220, 7, 11, 18],
  'HEA 240': [230, 240, 7.5, 12, 21],
  'HEA 260': [250, 260, 7.5, 12.5, 24],
  'HEA 280': [270, 280, 8, 13, 24],
  'HEA 300': [290, 300, 8.5, 14, 27],
  'HEA 320': [310, 300, 9, 15.5, 27],
  'HEA 340': [330, 300, 9.5, 16.5, 27],
  'HEA 360': [350, 300, 10, 17.5, 27],
  'HEA 400': [390, 300, 11, 19, 27],
  'HEA 450': [440, 300, 11.5, 21, 27],
  'HEA 500': [490, 300, 12, 23, 27],
  'HEA 550': [540, 300, 12.5, 24, 27],
  'HEA 600': [590, 300, 13, 25, 27],
  'HEB 100': [100, 100, 6, 10, 12],
  'HEB 120': [120, 120, 6.5, 11, 12],
  'HEB 140': [140, 140, 7, 12, 12],
  'HEB 160': [160, 160, 8, 13, 15],
  'HEB 180': [180, 180, 8.5, 14, 15],
  'HEB 200': [200, 200, 9, 15, 18],
  'HEB 220': [220, 220, 9.5, 16, 18],
  'HEB 240': [240, 240, 10, 17, 21],
  'HEB 260': [260, 260, 10, 17.5, 24],
  'HEB 280': [280, 280, 10.5, 18, 24],
  'HEB 300': [300, 300, 11, 19, 27],
  'HEB 320': [320, 300, 11.5, 20.5, 27],
  'HEB 340': [340, 300, 12, 21.5, 27],
  'HEB 360': [360, 300, 12.5, 22.5, 27],
  'HEB 400': [400, 300, 13.5, 24, 27],
  'HEB 450': [450, 300, 14, 26, 27],
  'HEB 500': [500, 300, 14.5, 28, 27],
  'HEB 550': [550, 300, 15, 29, 27],
  'HEB 600': [600, 300, 15.5, 30, 27],
};

export const ROLLED_SIZES: readonly RolledSize[] = Object.entries(ROLLED).map(([name, [h, b, tw, tf, r]]) => ({
  name,
  series: name.slice(0, 3),
  ...{ h, b, tw, tf, r },
}));

const letters = (name: string): string => name.replace(/[\s_-]/g, '').toUpperCase();

/** `he 200 a` and `HEA200` as `HEA 200`. */
export const spellRolled = (name: string): string =>
  letters(name)
    .replace(/^HE(\d+)([A-Z]+)$/, 'HE$2$1')
    .replace(/^([A-Z]+)(?=\d)/, '$1 ');

const BY_NAME = new Map(ROLLED_SIZES.map((size) => [size.name, size]));

export const findRolled = (name: string): RolledSize | undefined => BY_NAME.get(name) ?? BY_NAME.get(spellRolled(name));

/** A metric coarse thread: its diameter in mm and its stress area in mm². */
export interface Thread {
  name: string;
  d: number;
  stressArea: number;
}

/** By diameter, in mm. */
const PITCHES = {
  ...{ 8: 1.25, 10: 1.5, 12: 1.75, 14: 2, 16: 2, 18: 2.5, 20: 2.5, 22: 2.5, 24: 3, 27: 3, 30: 3.5, 33: 3.5, 36: 4 },
  ...{ 39: 4, 42: 4.5, 45: 4.5, 48: 5, 52: 5, 56: 5.5, 60: 5.5, 64: 6 },
};

export const THREADS: readonly Thread[] = Object.entries(PITCHES).map(([d, pitch]) => ({
  name: `M${d}`,
  d: Number(d),
  stressArea: (Math.PI / 4) * (Number(d) - 0.9382 * pitch) ** 2,
}));

export const findThread = (name: string): Thread | undefined => THREADS.find((one) => one.name === letters(name));
