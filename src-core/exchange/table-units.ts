import { LENGTH_UNITS } from './imported';

export type Dimension =
  'length' | 'size' | 'force' | 'moment' | 'line' | 'area' | 'rotation' | 'ratio' | 'angle' | 'turning';

const scaled = (units: Record<string, number>, factor: number): [string, number][] =>
  Object.entries(units).map(([name, value]) => [name, value * factor]);

/** The units of each dimension, with the factor to the model's own. */
export const UNITS: Record<Dimension, Map<string, number>> = {
  length: new Map(scaled(LENGTH_UNITS, 1)),
  size: new Map(scaled(LENGTH_UNITS, 1000)),
  force: new Map(scaled({ kn: 1, n: 1e-3, mn: 1e3 }, 1)),
  moment: new Map(scaled({ knm: 1, nm: 1e-3, nmm: 1e-6, kncm: 1e-2, knmm: 1e-3, mnm: 1e3 }, 1)),
  line: new Map(scaled({ 'kn/m': 1, 'n/m': 1e-3, 'n/mm': 1, 'kn/cm': 100, 'kn/mm': 1e3 }, 1)),
  area: new Map(scaled({ 'kn/m²': 1, 'kn/m2': 1, 'kn/m^2': 1, kpa: 1, 'n/m²': 1e-3, 'n/m2': 1e-3, pa: 1e-3 }, 1)),
  rotation: new Map(scaled({ rad: 1, mrad: 1e-3, '°': Math.PI / 180, deg: Math.PI / 180 }, 1)),
  angle: new Map(scaled({ '°': 1, deg: 1 }, 1)),
  turning: new Map(scaled({ 'knm/rad': 1 }, 1)),
  ratio: new Map(scaled({ '%': 0.01, '‰': 0.001 }, 1)),
};

export const unitSpelling = (unit: string): string =>
  unit.toLowerCase().replace(/[\s·*.()[\]]|^-$|(?<=n)-(?=c?m)/g, '');
export const isUnit = (unit: string): boolean => Object.values(UNITS).some((units) => units.has(unitSpelling(unit)));
