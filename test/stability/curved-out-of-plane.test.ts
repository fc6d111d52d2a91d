import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { frameOutOfPlaneShape, outOfPlaneShape, stabilityView } from '../../src-core';
import { reverseMembers } from '../../src-core/editing/reverse';
import { splitMember } from '../../src-core/editing/split';
import { nodeHolds } from '../../src-core/model';
import { analyse, check } from '../../src-core/study/study';
import { atNode, byId, checkOf, CLAMP, frame, PIN, ROLLER } from '../build-model';
import { arch, archNodes, HAUNCH, haunchedPortal, onPlan, PORTAL_ROOF } from '../curved-frames';
import { near, within } from '../near';
import { archInBending, archInCompression } from '../verification/curved';

// GL32c, 100 × 600, in kN and m.
const timber = { material: 'GL32c', section: { b: 100, h: 600 } };
const EIz = (11.2e6 * 0.6 * 0.1 ** 3) / 12;
const GIt = 540e3 * ((0.6 * 0.1 ** 3) / 3) * (1 - 0.63 / 6 + 0.052 / 6 ** 5);
const EIw = (11.2e6 * 0.06 ** 3) / 144;

const factorOf = (model) => analyse(model, { buckling: true, modes: 1 }).combinations[0].lateralLoadFactor;
const endMoments = (m) => [atNode('A', { m: -m }), atNode('B', { m })];
const holding = (model, holds) => ({
  ...model,
  nodes: model.nodes.map((node) => (holds[node.id] ? { ...node, lateral: holds[node.id] } : node)),
});
const ARCS = [
  [10, Math.PI / 2],
  [40, 0.3],
  [5, 2.6],
];

describe("Timoshenko's circular arch", () => {
  it.each(ARCS.flatMap((arc) => [1, -1].map((sense) => [...arc, sense])))(
    'of radius %f and angle %f under a uniform moment of sign %i',
    (radius, angle, sense) => {
      const [wanted, found] = archInBending(radius, angle, sense);
      near(found, wanted, 5e-4);
    },
  );

  it.each([0.3, Math.PI / 2, 2.6])('of angle %f under uniform compression', (angle) => {
    const [wanted, found] = archInCompression(angle);
    near(found, wanted, 1e-3);
  });

  it('buckles in one half wave, with the twist that goes with it', () => {
    const [radius, angle] = ARCS[0];
    const model = arch(radius, angle, { loads: endMoments(-1), ...timber });
    const { members, factor, loading } = outOfPlaneShape(model, 'AB');
    const { points } = members[0];
    const { v, twist } = points[24];
    for (const point of points) within(point.v / v, Math.sin((Math.PI * point.x) / (radius * angle)), 1e-3);
    // The lateral bending moment E I_z (v″ + φ/r) balances −M φ and the change of the torque.
    const wave = (Math.PI / (radius * angle)) ** 2;
    const C = GIt + EIw * wave;
    const ratio = (EIz * wave + C / radius ** 2 - factor / radius) / ((EIz + C) / radius - factor);
    near(twist / v, ratio, 2e-3);
    expect(loading).toBe('combined');
    near(frameOutOfPlaneShape(model).factor, factor, 1e-3);
  });
});

describe('an arc against 200 straight pieces', () => {
  const PIECES = 200;
  const edge = fc.constantFrom('none', 'none', 'continuous', 4, 5, 8);
  const arcs = fc.record({
    angle: fc.integer({ min: 4, max: 22 }).map((tenths) => tenths / 10),
    length: fc.integer({ min: 6, max: 24 }),
    hEnd: fc.constantFrom(600, 600, 400, 850),
    supports: fc.constantFrom([PIN, PIN], [PIN, ROLLER], [CLAMP, PIN], [CLAMP, CLAMP]),
    holds: fc.constantFrom(['fork', 'fork'], ['clamped', 'fork'], ['clamped', 'point'], ['clamped', 'free']),
    top: edge,
    bottom: fc.constantFrom('none', 'none', 'none', 2, 'continuous'),
    stiffness: fc.constantFrom(undefined, 300),
    line: fc.constantFrom('y', 'y-projected', 'normal'),
    q: fc.constantFrom(-5, 3),
    point: fc.record({ at: fc.integer({ min: 20, max: 180 }), force: fc.constantFrom(0, -20, 15) }),
  });

  function bothWays({ angle, length, hEnd, supports, holds, top, bottom, stiffness, line, q, point }) {
    const radius = length / angle;
    const section = (h, end) =>
      hEnd === 600 ? { shape: 'rectangle', b: 100, h } : { shape: 'tapered', b: 100, h, hEnd: end };
    const inBays = (bays) => Array.from({ length: bays - 1 }, (_, i) => ((i + 1) * length) / bays);
    const whole = (bays) => (typeof bays === 'string' ? bays : { at: inBays(bays), stiffness });
    const piece = (bays, i) =>
      typeof bays === 'string' ? bays : i > 0 && i % (PIECES / bays) === 0 ? { at: [0], stiffness } : 'none';
    const loadsOn = (members, pointed, at) => [
      ...members.map((member) => ({ type: 'line', member, direction: line, q })),
      { type: 'point', member: pointed, direction: 'y', force: point.force, at },
    ];
    const one = arch(radius, angle, {
      material: 'GL32c',
      section: section(600, hEnd),
      supports: { A: supports[0], B: supports[1] },
      member: { restraints: { top: whole(top), bottom: whole(bottom) } },
      loads: loadsOn(['AB'], 'AB', (point.at * length) / PIECES),
    });
    const ids = Array.from({ length: PIECES }, (_, i) => `N${i}-N${i + 1}`);
    const depth = (i) => 600 + ((hEnd - 600) * i) / PIECES;
    const nodes = archNodes(radius, angle, PIECES);
    const many = frame({
      material: 'GL32c',
      nodes,
      supports: { N0: supports[0], [`N${PIECES}`]: supports[1] },
      sections: ids.map((id, i) => ({ id, ...section(depth(i), depth(i + 1)) })),
      members: Object.fromEntries(
        ids.map((id, i) => [id, { section: id, restraints: { top: piece(top, i), bottom: piece(bottom, i) } }]),
      ),
      loads: loadsOn(ids, ids[point.at], 0),
    });
    return [holding(one, { A: holds[0], B: holds[1] }), holding(many, { N0: holds[0], [`N${PIECES}`]: holds[1] })];
  }

  it('has the same critical factor, whatever holds, restrains and loads it', () => {
    const property = fc.property(arcs, (arc) => {
      fc.pre(arc.top !== 'continuous' || arc.bottom !== 'continuous');
      // No check tells factors above 200 apart.
      const [one, many] = bothWays(arc).map((model) => Math.min(factorOf(model) ?? Infinity, 200));
      near(one, many, 0.01);
    });
    fc.assert(property, { seed: 5, numRuns: 20, endOnFailure: true });
  });
});

it('finds that an arc on two point holds swings, even where its load hangs below them', () => {
  const model = arch(10, 1, { member: { rise: -1.2 }, loads: onPlan(['AB'], 2) });
  const result = check(holding(model, { A: 'point', B: 'point' }));
  expect(result.lateralLoadFactor.factor).toBe(0);
  expect(checkOf(result, 'AB', 'frame-out-of-plane').status).toBe('not-checked');
});

describe('a frame with curved haunches', () => {
  const loaded = { loads: onPlan(PORTAL_ROOF, 6), all: { restraints: { top: { spacing: 1.8 } } } };
  const model = haunchedPortal(loaded);
  const result = check(model);

  it('has no fork where a haunch runs into a leg or a rafter, but has one at a kink', () => {
    const holds = nodeHolds(model);
    expect([...'BCDEF'].map((id) => holds.get(id).basis)).toEqual(['unheld', 'unheld', 'assumed', 'unheld', 'unheld']);
    expect(nodeHolds(haunchedPortal({ haunch: { rise: 0.5 } })).get('B').basis).toBe('assumed');
  });

  it("leaves its straight parts to the frame's check too, except between two restraints", () => {
    for (const id of ['AB', 'BC', 'CD']) {
      expect(checkOf(result, id, 'lateral-torsional').reason).toMatch(/curve.*whole frame/);
      expect(checkOf(result, id, 'frame-out-of-plane').utilisation).toBeGreaterThan(0);
    }
    expect(checkOf(result, 'BC', 'buckling-out-of-plane').status).toBe('not-applicable');
    expect(checkOf(result, 'CD', 'buckling-out-of-plane').values.length).toBeLessThanOrEqual(1.8 + 1e-9);
  });

  it('gives the leg the slenderness of its own stresses, not that of the haunch', () => {
    const [leg, haunch] = ['AB', 'BC'].map((id) => checkOf(result, id, 'frame-out-of-plane').values);
    const thrust = (6 * HAUNCH.span ** 2) / 8 / byId(model.nodes, 'D').y;
    const [A, W] = [0.165 * 0.72, (0.165 * 0.72 ** 2) / 6];
    near(1 / leg.factorUlt, (3 * HAUNCH.span) / (A * 24_500) + (thrust * HAUNCH.leg) / (W * 30_000));
    expect(leg.factorOp).toBe(haunch.factorOp);
    expect(haunch.factorUlt).toBeLessThan(leg.factorUlt);
  });

  it("spreads the load on a bracing over the haunch's own length", () => {
    const { steps, bracingLoad } = byId(result.members, 'BC').restraints;
    const force = steps.find(({ symbol }) => symbol === 'N_br,d').value;
    near(bracingLoad, force / (30 * HAUNCH.radius * HAUNCH.angle));
  });

  it('has the same checks with a haunch reversed or split', () => {
    const highestOf = ({ members }, id) => Math.max(...members.map(({ checks }) => byId(checks, id)?.utilisation ?? 0));
    for (const edit of [reverseMembers(model, ['BC', 'EF']), splitMember(model, 'BC', [2.1])]) {
      const edited = check(edit.model ?? edit);
      for (const id of ['curved-bending', 'curved-compression', 'buckling-in-plane', 'frame-out-of-plane'])
        near(highestOf(edited, id), highestOf(result, id), 2e-3, id);
    }
  });

  it('shows no formula for a straight member in the stability view of a haunch', () => {
    const view = stabilityView(model, 'BC');
    const applying = view.methods.filter((method) => method.check.status !== 'not-applicable');
    expect([...new Set(applying.map((method) => method.check.id))]).toEqual([
      'buckling-in-plane',
      'frame-out-of-plane',
    ]);
    expect([view.interaction, view.outOfPlane, view.marks.map(({ label }) => label)]).toEqual([null, [], ['k_c,y']]);
  });
});
