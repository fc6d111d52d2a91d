import { describe, expect, it } from 'vitest';
import { importSaf, isSaf, safPlanes } from '../../../src-core/exchange';
import { axes, lineLoad, member, nodes, rectangle, RIGID, SPATIAL, workbook, type Rows } from './workbook';

const read = (...given: Parameters<typeof workbook>) => importSaf(workbook(...given)).model;
const loadsOf = (...given: Parameters<typeof workbook>) => read(...given).loadCases[0].loads;
const withMember = (more: object) => ({ StructuralCurveMember: [member('B1', 'A;B', more)] });
const profile = (Profile: string) => ({
  StructuralMaterial: [{ Name: 'St', Type: 'Steel', Quality: 'S355J2' }],
  StructuralCrossSection: [{ Name: 'CS', Material: 'St', 'Cross-section type': 'Manufactured', Profile }],
});
const atB = { Name: 'F', 'Force action': 'In node', 'Reference node': 'B', 'Load case': 'G' };

it('knows the format by its sheets', () => {
  expect([isSaf(workbook()), isSaf([{ name: 'Nodes', rows: [] }])]).toEqual([true, false]);
});

describe('axes and units', () => {
  it.each([
    ['Z vertical', [4, 0, 3], 'Z', -5, 'My', 7],
    ['Y vertical', [4, 3, 0], 'Y', -5, 'Mz', -7],
    ['minus Z vertical', [4, 0, -3], 'Z', 5, 'My', -7],
    ['X vertical', [3, 4, 0], 'X', -5, 'Mz', 7],
    ['Z vertical', [0, 4, 3], 'Z', -5, 'Mx', -7],
  ])('%s, to %j: a force down and a clockwise moment', (system, B, Direction, Value, about, moment) => {
    const model = read(
      {
        StructuralPointConnection: nodes({ A: [0, 0, 0], B }),
        ...withMember(axes('y by vector', ...(B.map((value) => Number(value === 0)) as [number, number, number]))),
        StructuralPointAction: [{ ...atB, Direction, Value }],
        StructuralPointMoment: [{ ...atB, Direction: about, Value: moment }],
      },
      { 'Global coordinate system': system },
    );
    expect(model.nodes[1]).toEqual({ id: 'B', x: 4, y: 3 });
    expect(model.loadCases[0].loads).toMatchObject([{ fy: -5 }, { m: -7 }]);
  });

  it('converts imperial units', () => {
    const model = read(
      {
        StructuralCrossSection: [rectangle('CS', '12;4')],
        StructuralPointSupport: [{ Name: 'S', Node: 'A', ...RIGID, fiy: 'Flexible', 'Stiffness Fiy [kipft/deg]': 1 }],
        StructuralCurveAction: [lineLoad({ 'Value 1': -1 })],
      },
      { 'System of units': 'Imperial' },
    );
    expect(model).toMatchObject({
      nodes: [{ x: 0 }, { x: 1.8288 }],
      sections: [{ h: 304.8, b: 101.6 }],
      supports: [{ rotation: expect.closeTo(77.683, 3) }],
      loadCases: [{ loads: [{ q: expect.closeTo(-14.5939, 4) }] }],
    });
  });

  it("refuses a header whose unit is not the file's", () => {
    const rows = [{ Name: 'A', 'Coordinate X [mm]': 6000, 'Coordinate Y': 0, 'Coordinate Z': 0 }];
    expect(() => read({ StructuralPointConnection: rows })).toThrow('row 2: Coordinate X is headed mm');
  });
});

describe('sections', () => {
  it.each([
    [axes('Z by vector', 1, 0, 1), 'ZYX', 400],
    [axes('Z by vector', 0, 0, 1, 90), 'ZYX', 100],
    [axes('Z by vector', 0, 1, 0), 'ZYX', 100],
    [axes('Y by vector', 0, 0, 1), 'ZYX', 100],
    [axes('Y by point', 3, -2, 0, 180), 'ZYX', 400],
    [axes('Y by vector', 0, 0, 1), 'YMinusZX', 400],
    [axes('Z by vector', 0, 0, 1), 'MinusYZX', 100],
  ])('%j with %s is %i deep', (local, system, h) => {
    expect(read(withMember(local), { 'LCS of cross-section': system }).sections).toMatchObject([{ h, b: 500 - h }]);
  });

  it('reads a rolled section by name, and on its side by its weak axis', () => {
    expect(read(profile('HEA200'))).toMatchObject({ sections: [{ name: 'HEA 200' }], members: [{ material: 'S355' }] });
    const [section] = read({ ...profile('HEA200'), ...withMember(axes('Z by vector', 0, 0, 1, 90)) }).sections;
    // The catalogue's I_z is 1336 cm⁴.
    expect(section).toMatchObject({ shape: 'general', I: expect.closeTo(1336e4, -4) });
    expect(read(profile('RHS150/100/8.0')).sections).toMatchObject([{ shape: 'rhs', h: 150, b: 100, t: 8 }]);
  });

  it('takes an unknown material by its properties', () => {
    const concrete = {
      Name: 'Wood',
      Type: 'Concrete',
      Quality: 'C30/37',
      'E modulus': 33000,
      'Poisson Coefficient': 0.25,
    };
    expect(read({ StructuralMaterial: [concrete] }).materials).toEqual([
      { id: 'Wood', kind: 'elastic', E: 33000, G: 13200 },
    ]);
  });

  it('divides a haunched member', () => {
    const model = read({
      ...withMember({ 'Arbitrary definition': 'AD' }),
      StructuralCrossSection: [rectangle('CS', '400;100'), rectangle('Deep', '700;100')],
      StructuralCurveMemberVarying: [
        { Name: 'AD', 'Cross sections 1': 'Deep,CS', 'Span 1': 0.25, 'Cross sections 2': 'CS', 'Span 2': 0.75 },
      ],
    });
    expect(model.sections).toMatchObject([{ shape: 'tapered', h: 700, hEnd: 400 }, { h: 400 }]);
    expect(model.nodes.map(({ x }) => x).sort()).toEqual([0, 1.5, 6]);
  });
});

describe('members and loads', () => {
  it('divides a polyline at its corners and internal nodes, with hinges at its ends only', () => {
    const { members } = read({
      StructuralPointConnection: nodes({ A: [0, 0, 0], I: [2, 0, 0], B: [6, 0, 0], M: [7, 0, 3], C: [16, 0, 0] }),
      StructuralCurveMember: [member('B1', 'A;B;M;C', { Segments: 'Line;Circular Arc', 'Internal nodes': 'I' })],
      RelConnectsStructuralMember: [
        { Name: 'H', Member: 'B1', Position: 'Both', ...RIGID, fiy: 'Flexible', 'Stiffness Fiy': 2 },
      ],
    });
    expect(members.map(({ from, to, ends, rise }) => [from, to, ends, rise])).toEqual([
      ['A', 'I', { start: 2000 }, undefined],
      ['I', 'B', undefined, undefined],
      ['B', 'C', { end: 2000 }, 5],
    ]);
  });

  it('releases the axis that the member bends about', () => {
    const hinge = {
      RelConnectsStructuralMember: [{ Name: 'H', Member: 'B1', Position: 'End', ...RIGID, fiz: 'Free' }],
    };
    expect(read(hinge).members[0].ends).toBeUndefined();
    expect(read({ ...hinge, ...withMember(axes('Z by vector', 0, 1, 0)) }).members[0].ends).toEqual({ end: 'hinge' });
    expect(read(withMember({ 'Behaviour in analysis': 'Axial force only' })).members[0].ends).toEqual({
      start: 'hinge',
      end: 'hinge',
    });
  });

  it.each([
    [axes('Z by vector', 0, 0, 1), 'Z', -2],
    [axes('Z by vector', 0, 0, -1), 'Z', 2],
    [axes('Z by vector', 0, 0, 1, 90), 'Y', -2],
    [axes('Z by vector', 0, 1, 0), 'Y', 2],
    [axes('Y by vector', 0, 1, 0), 'Z', -2],
  ])('with %j, a load of −2 along local %s is %i upwards', (local, Direction, q) => {
    const loads = loadsOf({
      ...withMember(local),
      StructuralCurveAction: [lineLoad({ Direction, 'Coordinate system': 'Local' })],
    });
    expect(loads).toEqual([{ type: 'line', member: 'B1', direction: 'normal', q }]);
  });

  it('places a trapezium from the end, across a support on the member', () => {
    const place = { 'Coordinate definition': 'Absolute', Origin: 'From end' };
    const trapezium = {
      Distribution: 'Trapez',
      'Value 2': -6,
      'Start point': 1,
      'End point': 5,
      Location: 'Projection',
    };
    const loads = loadsOf({
      StructuralPointSupport: [
        { Name: 'S', 'Boundary condition': 'On beam', Member: 'B1', ...place, 'Position x': 2, ...RIGID },
      ],
      StructuralCurveAction: [lineLoad({ ...place, ...trapezium }), lineLoad({ Extent: 'Span', 'End point': 0.5 })],
      StructuralPointAction: [
        {
          ...atB,
          ...place,
          'Force action': 'On beam',
          'Reference member': 'B1',
          Direction: 'Vector',
          'Vector (X;Y;Z) [kN]': '(0;0;-1,5)',
          'Position x': 1,
          'Repeat (n)': 2,
          'Delta x': 3,
        },
      ],
    });
    expect(loads).toEqual([
      { type: 'point', member: 'B1.2', direction: 'y', force: -1.5, at: 1 },
      { type: 'point', member: 'B1.1', direction: 'y', force: -1.5, at: 2 },
      { type: 'line', member: 'B1.1', direction: 'y-projected', q: -6, qEnd: -3, from: 1 },
      { type: 'line', member: 'B1.2', direction: 'y-projected', q: -3, qEnd: -2, to: 1 },
      { type: 'line', member: 'B1.1', direction: 'y', q: -2, to: 3 },
    ]);
  });

  it('joins two supports at a node, and displaces them', () => {
    const free = { ...RIGID, ux: 'Free', uz: 'Free', fiy: 'Free' };
    const moved = { 'Point support': 'S', 'Load case': 'G' };
    const model = read({
      StructuralPointSupport: [
        { Name: 'S', Node: 'A', ...free, uz: 'Rigid', fiy: 'Rigid' },
        { Name: 'S', Node: 'A', ...free, ux: 'Flexible', 'Stiffness X [MN/m]': 3 },
      ],
      StructuralPointSupportDef: [
        { ...moved, Direction: 'Z', 'Translation value [mm]': -10 },
        { ...moved, Direction: 'Ry', 'Rotation value [mrad]': 2 },
      ],
    });
    expect(model.supports).toEqual([{ node: 'A', x: 3000, y: 'fixed', rotation: 'fixed' }]);
    expect(model.loadCases[0].loads).toMatchObject([{ uy: -10 }, { rotation: -0.002 }]);
  });
});

describe('cases and combinations', () => {
  const variable = { 'Action type': 'Variable', 'Load type': 'Static', Duration: 'Short' };
  const cases = {
    StructuralLoadGroup: [
      { Name: 'Wind', 'Load group type': 'Variable', Relation: 'Exclusive', 'Load type': 'Wind' },
      { Name: 'Store', 'Load group type': 'Variable', Relation: 'Standard', 'Load type': 'Storage' },
    ],
    StructuralLoadCase: [
      { Name: 'G', 'Action type': 'Permanent', 'Load type': 'Self weight' },
      ...['W1', 'W2'].map((Name) => ({ Name, ...variable, 'Load group': 'Wind' })),
      { Name: 'Q', ...variable, 'Load group': 'Store', Duration: 'Long' },
    ],
  };
  const terms = ['G', 'W1', 'W2'].flatMap((name, i) => [
    [`Load case name ${i + 1}`, name],
    [`Load factor ${i + 1}`, i ? 1.5 : 1.2],
    [`Multiplier ${i + 1}`, i ? 1 : 2],
  ]);
  const factorsOf = (more: object) =>
    read({
      ...cases,
      StructuralLoadCombination: [{ Name: 'C', ...Object.fromEntries(terms), ...more }],
    }).combinations?.map(({ factors }) => factors);

  it('reads actions, groups and durations', () => {
    expect(read(cases).loadCases).toEqual([
      { id: 'G', action: 'permanent', selfWeight: true, loads: [] },
      ...['W1', 'W2'].map((id) => ({ id, action: 'wind', group: 'Wind', duration: 'short-term', loads: [] })),
      { id: 'Q', action: 'imposed', category: 'E', duration: 'long-term', loads: [] },
    ]);
  });

  it("spells out envelopes and the code's combinations", () => {
    const Category = 'ULS (Ultimate Limit State)';
    expect(factorsOf({ Category })).toEqual([{ G: 2.4, W1: 1.5, W2: 1.5 }]);
    expect(factorsOf({ Category, Type: 'Envelope' })).toEqual([{ G: 2.4 }, { G: 2.4, W1: 1.5 }, { G: 2.4, W2: 1.5 }]);
    const frequent = { Category: 'According national standard', 'National standard': 'EN-SLS Frequent' };
    expect(factorsOf(frequent)).toEqual([{ G: 2 }, { G: 2, W1: 0.2 }, { G: 2, W2: 0.2 }]);
  });
});

describe('what cannot come along', () => {
  it('lists the planes of a spatial model, and asks about what meets the chosen one', () => {
    const sheets = workbook(SPATIAL);
    expect(safPlanes(sheets).map(({ name }) => name)).toEqual(['Y=5', 'X=6', 'Y=0']);
    expect(() => importSaf(sheets)).toThrow('choose the plane: Y=5 (2 members), X=6 (1 member) and Y=0 (1 member)');
    expect(() => importSaf(sheets, { plane: 'y = 5.0' })).toThrow(/from outside.*: Purlin\./);
    expect(importSaf(sheets, { plane: 'Y=5', acceptLosses: true }).model.members).toHaveLength(2);
  });

  it('finds a plane that lies askew', () => {
    expect(read({ StructuralPointConnection: nodes({ A: [0, 0, 0], B: [3, 4, 1] }) }).nodes[1]).toEqual({
      id: 'B',
      x: 5,
      y: 1,
    });
  });

  it.each<[string, Record<string, Rows>]>([
    ['Eccentricities', withMember({ 'Analysis Z Eccentricity of End Node [mm]': 50 })],
    ['Eccentricities', withMember({ 'System line': 'Top' })],
    ['askew', withMember(axes('Z by vector', 0, 0, 1, 30))],
    ['no usable local axes', withMember(axes('Z by vector', 1, 0, 0))],
    ['Compression-only', withMember({ 'Behaviour in analysis': 'Compression only' })],
    ['unknown shape', profile('UPN200')],
    ['Rigid links', { RelConnectsRigidLink: [{ Name: 'R', Nodes: 'A;B' }] }],
    ['Supports along', { StructuralCurveConnection: [{ Name: 'R', Member: 'B1' }] }],
    ['Slabs', { StructuralSurfaceMember: [{ Name: 'S', Nodes: 'A;B' }] }],
    ['Load panels', { StructuralSurfaceActionDistri: [{ Name: 'P', Nodes: 'A;B' }] }],
    ['Surface loads', { StructuralSurfaceAction: [{ Name: 'SF', '2D Member': 'S' }] }],
    ['Free loads', { StructuralPointActionFree: nodes({ F: [1, 0, 0] }) }],
    ['Moments spread', { StructuralCurveMoment: [lineLoad()] }],
    ['out of the plane', { StructuralCurveAction: [lineLoad({ Direction: 'Y' })] }],
    ['Eccentric loads', { StructuralCurveAction: [lineLoad({ 'Eccentricity ez [mm]': 200 })] }],
    ['One-way', { StructuralPointSupport: [{ Name: 'S', Node: 'A', ...RIGID, uz: 'Compression only' }] }],
    ['slide', { RelConnectsStructuralMember: [{ Name: 'H', Member: 'B1', Position: 'End', ...RIGID, ux: 'Free' }] }],
    ['Accidental', { StructuralLoadCase: [{ Name: 'A', 'Action type': 'Accidental' }] }],
  ])('needs consent: %s', (words, changes) => {
    expect(() => read(changes)).toThrow(words);
    expect(importSaf(workbook(changes), { acceptLosses: true }).losses.join()).toContain(words);
  });

  it('names the sheet and the row of a fault', () => {
    expect(() => read({ StructuralCurveAction: [lineLoad(), lineLoad({ Member: 'B9' })] })).toThrow(
      'sheet StructuralCurveAction, row 3: Member names "B9", which is not in the file',
    );
  });
});
