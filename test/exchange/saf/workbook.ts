import type { Sheet } from '../../../src-core/exchange';

export type Rows = Record<string, string | number>[];

export const nodes = (places: Record<string, number[]>): Rows =>
  Object.entries(places).map(([Name, [x, y, z]]) => ({
    Name,
    'Coordinate X': x,
    'Coordinate Y': y,
    'Coordinate Z': z,
  }));

export const axes = (LCS: string, x: number, y: number, z: number, rotation = 0) => ({
  LCS,
  'LCS Rotation [deg]': rotation,
  'Coordinate X': x,
  'Coordinate Y': y,
  'Coordinate Z': z,
});

export const member = (Name: string, Nodes: string, more = {}) => ({
  Name,
  Nodes,
  'Cross section': 'CS',
  Segments: 'Line',
  ...axes('Z by vector', 0, 0, 1),
  ...more,
});

export const RIGID = { ux: 'Rigid', uy: 'Rigid', uz: 'Rigid', fix: 'Rigid', fiy: 'Rigid', fiz: 'Rigid' };

export const rectangle = (Name: string, sizes: string) => ({
  Name,
  Material: 'Wood',
  'Cross-section Type': 'Parametric',
  Shape: 'Rectangle',
  Parameters: sizes,
});

export const lineLoad = (more = {}) => ({
  Name: 'LF',
  'Force action': 'On beam',
  Member: 'B1',
  'Load case': 'G',
  Distribution: 'Uniform',
  Direction: 'Z',
  'Value 1': -2,
  'Coordinate system': 'Global',
  Location: 'Length',
  'Coordinate definition': 'Relative',
  Origin: 'From start',
  'Start point': 0,
  'End point': 1,
  ...more,
});

/** A cantilever of 6 m along X, but for the sheets and the model's properties that are given. */
export function workbook(changes: Record<string, Rows> = {}, properties: Record<string, string> = {}): Sheet[] {
  const tables: Record<string, Rows> = {
    StructuralMaterial: [{ Name: 'Wood', Type: 'Timber', Quality: 'GL 28h (EN 14080)' }],
    StructuralCrossSection: [rectangle('CS', '400;100')],
    StructuralPointConnection: nodes({ A: [0, 0, 0], B: [6, 0, 0] }),
    StructuralCurveMember: [member('B1', 'A; B')],
    StructuralPointSupport: [{ Name: 'S', Node: 'A', ...RIGID }],
    StructuralLoadCase: [{ Name: 'G', 'Action type': 'Permanent', 'Load type': 'Others' }],
    ...changes,
  };
  const model = { 'Global coordinate system': 'Z vertical', 'System of units': 'Metric', ...properties };
  const sheets = Object.entries(tables).map(([name, rows]) => {
    const headers = [...new Set(rows.flatMap(Object.keys))];
    return { name, rows: [headers, ...rows.map((row) => headers.map((header) => row[header] ?? null))] };
  });
  return [{ name: 'Model', rows: Object.entries(model) }, ...sheets];
}

/** Two beams, 5 m apart, and a purlin between their tips. */
export const SPATIAL = {
  StructuralPointConnection: nodes({ A: [0, 0, 0], B: [6, 0, 0], C: [0, 5, 0], D: [3, 5, 0], E: [6, 5, 0] }),
  StructuralCurveMember: [member('B1', 'A;B'), member('B2', 'C;D'), member('B3', 'D;E'), member('Purlin', 'B;E')],
  StructuralPointSupport: ['A', 'C'].map((Node) => ({ Name: `S${Node}`, Node, ...RIGID })),
  StructuralCurveAction: [lineLoad({ Member: 'B2' })],
};
