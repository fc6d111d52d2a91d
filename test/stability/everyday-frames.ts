import fc from 'fast-check';
import { atNode, BRACED, CLAMP, down, frame, HINGES, PIN, ROLLER } from '../build-model';

// Frames of ordinary proportions, held out of their plane, under one design load.

const range = (count) => [...Array(count).keys()];
const between = (least, most) => fc.integer({ min: 0, max: 100 }).map((i) => least + ((most - least) * i) / 100);
const depth = (least, most) => fc.integer({ min: least / 45, max: most / 45 }).map((n) => 45 * n);
const onPlan = (member, q) => down(member, q, { direction: 'y-projected' });
const STEEL = { id: 'Steel', kind: 'elastic', E: 210_000, G: 81_000, fd: 355 };
const ROD = { material: 'Steel', section: 'Rod', tensionOnly: true };

const timber = ({ h, other = h, rod = 16, members, ...rest }) =>
  frame({
    material: 'GL30c',
    section: { b: 140, h },
    sections: [
      { id: 'K', shape: 'rectangle', b: 165, h: other },
      { id: 'Rod', shape: 'circle', d: rod },
    ],
    materials: [STEEL],
    analysis: { shearDeformation: true },
    members: Object.fromEntries(Object.entries(members).map(([id, extra]) => [id, { ...BRACED, ...extra }])),
    ...rest,
  });

const portal = fc
  .record({
    span: between(6, 20),
    height: between(3, 7),
    rise: between(0, 3),
    h: depth(315, 810),
    other: depth(270, 720),
    knee: fc.constantFrom('rigid', 1200, 8000),
    foot: fc.constantFrom(PIN, CLAMP),
    P: between(0, 200),
    wind: between(0, 4),
  })
  .map(({ span, height, rise, knee, foot, P, wind, ...sizes }) =>
    timber({
      ...sizes,
      nodes: { A: [0, 0], B: [0, height], C: [span / 2, height + rise], D: [span, height], E: [span, 0] },
      supports: { A: foot, E: foot },
      members: {
        AB: { section: 'K' },
        BC: { ends: { start: knee } },
        CD: { ends: { end: knee } },
        ED: { section: 'K' },
      },
      loads: [onPlan('BC', 4), onPlan('CD', 4), atNode('B', { fx: wind, fy: -P }), atNode('D', { fy: -P / 2 })],
    }),
  );

/** Pin-ended columns in a row, steadied by a post or by crossed rods in the first bay. */
const leaning = (braced) =>
  fc
    .record({
      count: fc.integer({ min: 1, max: 4 }),
      height: between(3, 6),
      h: depth(225, 630),
      other: depth(225, 360),
      rod: fc.constantFrom(10, 12, 16, 20),
      wind: between(0, 25),
    })
    .map(({ count, height, wind, ...sizes }) =>
      timber({
        ...sizes,
        nodes: Object.fromEntries(
          range(count + 1).flatMap((i) => [
            [`F${i}`, [5 * i, 0]],
            [`T${i}`, [5 * i, height]],
          ]),
        ),
        supports: Object.fromEntries(range(count + 1).map((i) => [`F${i}`, i === 0 && !braced ? CLAMP : PIN])),
        members: Object.fromEntries([
          ['F0-T0', {}],
          ...range(count).flatMap((i) => [
            [`F${i + 1}-T${i + 1}`, { ...HINGES, section: 'K' }],
            [`T${i}-T${i + 1}`, { ...HINGES, section: 'K' }],
          ]),
          ...(braced ? ['F0-T1', 'F1-T0'].map((id) => [id, ROD]) : []),
        ]),
        loads: [atNode('T0', { fx: wind, fy: -10 }), ...range(count).map((i) => atNode(`T${i + 1}`, { fy: -100 }))],
      }),
    );

const arch = fc
  .record({
    span: between(14, 32),
    rise: between(0.12, 0.3),
    h: depth(315, 720),
    pieces: fc.constantFrom(8, 12),
    crown: fc.constantFrom('rigid', 'hinge'),
    drift: fc.constantFrom(1, 0.9, 0.5),
  })
  .map(({ span, rise, h, pieces, crown, drift }) =>
    timber({
      h,
      nodes: Object.fromEntries(
        range(pieces + 1).map((i) => [
          `N${i}`,
          [(span * i) / pieces, (4 * rise * span * i * (pieces - i)) / pieces ** 2],
        ]),
      ),
      supports: { N0: PIN, [`N${pieces}`]: PIN },
      members: Object.fromEntries(
        range(pieces).map((i) => [`N${i}-N${i + 1}`, i === pieces / 2 ? { ends: { start: crown } } : {}]),
      ),
      loads: range(pieces).map((i) => onPlan(`N${i}-N${i + 1}`, i < pieces / 2 ? 10 : 10 * drift)),
    }),
  );

const truss = fc
  .record({
    span: between(8, 16),
    pitch: between(0.15, 0.6),
    h: depth(135, 270),
    other: depth(90, 135),
    pinned: fc.boolean(),
  })
  .map(({ span, pitch, pinned, ...sizes }) => {
    const rise = (pitch * span) / 2;
    const web = { section: 'K', ...(pinned && HINGES) };
    return timber({
      ...sizes,
      nodes: {
        A: [0],
        M: [span / 3],
        N: [span / 1.5],
        B: [span],
        P: [span / 4, rise / 2],
        C: [span / 2, rise],
        Q: [0.75 * span, rise / 2],
      },
      supports: { A: PIN, B: ROLLER },
      members: {
        AP: {},
        PC: { ends: { end: 'hinge' } },
        CQ: {},
        QB: {},
        AM: {},
        MN: {},
        NB: {},
        PM: web,
        MC: web,
        CN: web,
        NQ: web,
      },
      loads: [onPlan('AP', 4), onPlan('PC', 4), onPlan('CQ', 3), onPlan('QB', 3)],
    });
  });

export const FRAMES = { portal, 'leaning columns': leaning(false), 'braced bay': leaning(true), arch, truss };

export const withLoad = (model, L) => ({ ...model, combinations: [{ ...model.combinations[0], factors: { L } }] });

/** Divides a member at a share of its length. Its line loads are even, so both pieces get them. */
export function divided(model, index, share) {
  const old = model.members[index];
  const [from, to] = [old.from, old.to].map((id) => model.nodes.find((node) => node.id === id));
  const node = { id: 'X', x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
  const first = { ...old, to: 'X', ends: { start: old.ends?.start ?? 'rigid' } };
  const second = { ...old, id: 'Second', from: 'X', ends: { end: old.ends?.end ?? 'rigid' } };
  const loads = model.loadCases[0].loads.flatMap((load) =>
    load.member === old.id ? [load, { ...load, member: 'Second' }] : [load],
  );
  return {
    ...model,
    nodes: [...model.nodes, node],
    members: [...model.members.with(index, first), second],
    loadCases: [{ ...model.loadCases[0], loads }],
  };
}

/** An unloaded bracket at the node that divides a member. */
export function withStub(model) {
  const { x, y } = model.nodes.at(-1);
  return {
    ...model,
    nodes: [...model.nodes, { id: 'Y', x: x + 0.3, y: y - 0.23 }],
    members: [...model.members, { id: 'Stub', from: 'X', to: 'Y', section: 'K', material: 'GL30c', ...BRACED }],
  };
}
