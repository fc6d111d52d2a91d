import fc from 'fast-check';
import { emptyModel } from '../../src-core/editing/empty';
import type { Model } from '../../src-core/model/types';
import { DIRECTIONS } from '../../src-core/model/vocabulary';

/** One member AB of 6 m along x, with whatever else a test needs. */
export function beam(member = {}, loads = [], rest = {}): Model {
  return {
    ...emptyModel(),
    nodes: [
      { id: 'A', x: 0, y: 0 },
      { id: 'B', x: 6, y: 0 },
    ],
    supports: [
      { node: 'A', x: 'fixed', y: 'fixed' },
      { node: 'B', y: 'fixed' },
    ],
    members: [{ id: 'AB', from: 'A', to: 'B', section: 'Section 1', material: 'GL30c', ...member }],
    loadCases: [{ id: 'G', action: 'permanent', loads }],
    ...rest,
  };
}

export const loadsOf = (model: Model) => model.loadCases[0].loads;
export const everything = (model: Model) => ({
  nodes: model.nodes.map(({ id }) => id),
  members: model.members.map(({ id }) => id),
});

const between = (min: number, max: number) => fc.integer({ min: min * 100, max: max * 100 }).map((n) => n / 100);
const size = between(-9, 9);
const direction = fc.constantFrom(...DIRECTIONS);
const member = fc.constantFrom('C1', 'R1', 'R2', 'C2');

// Every member is at least 3 m long.
const load = fc.oneof(
  fc.record(
    { type: fc.constant('line'), member, direction, q: size, qEnd: size, from: between(0, 1), to: between(2, 3) },
    { requiredKeys: ['type', 'member', 'direction', 'q'] },
  ),
  fc.record({ type: fc.constant('point'), member, direction, force: size, at: between(0, 3) }),
  fc.record({ type: fc.constant('moment'), member, m: size, at: between(0, 3) }),
  fc.record({ type: fc.constant('strain'), member, strain: size.map((value) => value / 1e4) }),
  fc.record({ type: fc.constant('node'), node: fc.constantFrom('B', 'C', 'D'), fx: size, fy: size, m: size }),
  fc.record({
    type: fc.constant('displacement'),
    node: fc.constant('A'),
    ux: size,
    uy: size,
    rotation: size.map((value) => value / 1e3),
  }),
  fc.record({ type: fc.constant('displacement'), node: fc.constant('E'), uy: size }),
);

/** A lopsided portal with every kind of load, section, end and support. */
export const portals = fc
  .record({
    ridge: fc.record({ x: between(3, 6), y: between(5, 7) }),
    angle: between(-40, 40),
    knee: fc.constantFrom('rigid', 'hinge', 2000),
    sections: fc.array(fc.constantFrom('Even', 'Tapered', 'Ridged'), { minLength: 4, maxLength: 4 }),
    loads: fc.array(load, { minLength: 4, maxLength: 10 }),
  })
  .map(({ ridge, angle, knee, sections, loads }): Model => {
    const ends = [
      ['C1', 'A', 'B'],
      ['R1', 'B', 'C'],
      ['R2', 'C', 'D'],
      ['C2', 'E', 'D'],
    ];
    return {
      ...emptyModel(),
      sections: [
        { id: 'Even', shape: 'rectangle', b: 140, h: 450 },
        { id: 'Tapered', shape: 'tapered', b: 140, h: 300, hEnd: 600 },
        { id: 'Ridged', shape: 'double-tapered', b: 140, h: 350, hApex: 550 },
      ],
      nodes: [
        { id: 'A', x: 0, y: 0 },
        { id: 'B', x: 0, y: 4 },
        { id: 'C', ...ridge },
        { id: 'D', x: 10, y: 4.5 },
        { id: 'E', x: 10, y: 1 },
      ],
      supports: [
        { node: 'A', x: 'fixed', y: 'fixed', rotation: 'fixed' },
        { node: 'E', x: 3000, y: 'fixed', angle },
      ],
      members: ends.map(([id, from, to], i) => ({
        id,
        from,
        to,
        section: sections[i],
        material: 'GL30c',
        ...(id === 'R1' && { ends: { start: knee } }),
      })),
      loadCases: [{ id: 'G', action: 'permanent', selfWeight: true, loads: structuredClone(loads) }],
      combinations: [{ id: 'U', limitState: 'ultimate', factors: { G: 1 } }],
    };
  });
