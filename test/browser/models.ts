const rectangle = (id, b, h) => ({ id, shape: 'rectangle', b, h });

/** A frame of 6 m bays and 3.5 m storeys, fixed at its feet. */
export function gridFrame(bays: number, storeys: number) {
  const name = (bay, storey) => `N${bay}-${storey}`;
  const model = {
    format: 'kingpost',
    version: 1,
    sections: [rectangle('S', 200, 600)],
    nodes: [],
    supports: [],
    members: [],
  };
  const loads = [];
  const member = (id, from, to) => model.members.push({ id, from, to, section: 'S', material: 'GL32c' });
  for (let storey = 0; storey <= storeys; storey++) {
    for (let bay = 0; bay <= bays; bay++) {
      const node = name(bay, storey);
      model.nodes.push({ id: node, x: 6 * bay, y: 3.5 * storey });
      if (storey === 0) {
        model.supports.push({ node, x: 'fixed', y: 'fixed', rotation: 'fixed' });
        continue;
      }
      member(`C${bay}-${storey}`, name(bay, storey - 1), node);
      if (bay > 0) member(`B${bay}-${storey}`, name(bay - 1, storey), node);
      loads.push(
        bay > 0 ? { type: 'line', member: `B${bay}-${storey}`, direction: 'y', q: -10 } : { type: 'node', node, fx: 5 },
      );
    }
  }
  const combinations = [{ id: 'U', limitState: 'ultimate', factors: { G: 1 } }];
  return { ...model, loadCases: [{ id: 'G', action: 'permanent', loads }], combinations };
}

/** Every kind of support, member end, restraint and load that has a symbol. */
export const everySymbol = {
  format: 'kingpost',
  version: 1,
  sections: [
    rectangle('Plain', 140, 360),
    { id: 'Leg', shape: 'tapered', b: 140, h: 300, hEnd: 700 },
    { id: 'Roof', shape: 'double-tapered', b: 140, h: 400, hApex: 900 },
  ],
  nodes: [
    [0, 0],
    [0, 5],
    [9, 5],
    [9, 0],
    [15, 3.5],
    [21, 3.5],
    [15, 0],
    [24, 3.5],
  ].map(([x, y], i) => ({ id: 'ABCDEFGH'[i], x, y })),
  supports: [
    { node: 'A', x: 'fixed', y: 'fixed' },
    { node: 'D', x: 'fixed', y: 'fixed', rotation: 'fixed' },
    { node: 'G', x: 2000, y: 9000, rotation: 500 },
    { node: 'F', y: 'fixed', angle: 20 },
  ],
  members: [
    { id: 'AB', section: 'Leg' },
    {
      id: 'BC',
      section: 'Roof',
      ends: { end: 'hinge' },
      restraints: { top: { spacing: 1.5 }, bottom: { at: [3, 6], stiffness: 400 } },
    },
    { id: 'DC' },
    { id: 'CE', ends: { start: 800 }, restraints: { top: 'continuous' } },
    { id: 'EF' },
    { id: 'GE' },
    { id: 'FH', restraints: { end: 'free' } },
  ].map((member) => ({ from: member.id[0], to: member.id[1], section: 'Plain', material: 'GL30c', ...member })),
  loadCases: [
    {
      id: 'G',
      action: 'permanent',
      selfWeight: true,
      loads: [
        { type: 'line', member: 'BC', direction: 'y', q: -2, qEnd: -6, from: 1, to: 8 },
        { type: 'line', member: 'AB', direction: 'x', q: 1.5 },
        { type: 'line', member: 'CE', direction: 'normal', q: 1.25 },
        { type: 'line', member: 'DC', direction: 'axial', q: -0.75 },
        { type: 'point', member: 'EF', direction: 'y', force: -11, at: 2 },
        { type: 'moment', member: 'EF', m: 7, at: 4.5 },
        { type: 'node', node: 'H', fx: -3, fy: -4 },
        { type: 'displacement', node: 'D', uy: -10 },
        { type: 'strain', member: 'GE', strain: 0.0005 },
        { type: 'out-of-plane', member: 'FH', T: 0.3 },
      ],
    },
  ],
};

/** A king post truss with one slip of each kind. */
export const slippedTruss = {
  format: 'kingpost',
  version: 1,
  title: 'King post truss',
  sections: [rectangle('Chord', 90, 180), rectangle('Post', 90, 0.09)],
  nodes: [
    { id: 'A', x: 0, y: 0 },
    { id: 'B', x: 6, y: 0 },
    { id: 'C', x: 3, y: 2 },
    { id: 'D', x: 3, y: 0.09 },
  ],
  supports: [
    { node: 'A', x: 'fixed', y: 'fixed' },
    { node: 'B', y: 'fixed' },
  ],
  members: ['AB', 'AC', 'CB', 'BC', 'CD'].map((id) => ({
    id,
    from: id[0],
    to: id[1],
    section: id === 'CD' ? 'Post' : 'Chord',
    material: 'GL30c',
  })),
  loadCases: [
    {
      id: 'G',
      action: 'permanent',
      loads: ['AC', 'CB'].map((member) => ({ type: 'line', member, direction: 'y', q: -1 })),
    },
    { id: 'S', action: 'snow', loads: [{ type: 'line', member: 'AC', direction: 'y-projected', q: 2 }] },
  ],
};
