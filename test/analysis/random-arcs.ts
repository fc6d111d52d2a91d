import fc from 'fast-check';
import { CLAMP, frame, PIN } from '../build-model';

export const PIECES = 200;

const between = (min, max) =>
  fc.integer({ min: Math.round(100 * min), max: Math.round(100 * max) }).map((value) => value / 100);
const direction = fc.constantFrom('x', 'y', 'x-projected', 'y-projected', 'axial', 'normal');
const piece = (min, max) => fc.integer({ min, max });

/** Positions are counted in pieces until the frames are built. */
const load = fc.oneof(
  fc.record({
    type: fc.constant('line'),
    direction,
    q: between(-5, 5),
    qEnd: between(-5, 5),
    from: piece(0, 90),
    to: piece(110, PIECES),
  }),
  fc.record({ type: fc.constant('point'), direction, force: between(-15, 15), at: piece(1, PIECES - 1) }),
  fc.record({ type: fc.constant('moment'), m: between(-9, 9), at: piece(0, PIECES) }),
  fc.record({ type: fc.constant('strain'), strain: between(-3, 3).map((value) => value * 1e-4) }),
);
const end = fc.oneof(fc.constantFrom('rigid', 'hinge'), between(500, 9000));

/** An arc from B to C, on supports or on columns, from nearly straight to three quarters of a circle. */
export const randomArcs = fc.record({
  halfAngle: fc.oneof(between(0.1, 2.3), between(-1.6, -0.1), fc.constantFrom(1e-4, Math.PI / 2)),
  length: between(2, 14),
  slope: between(-1.2, 1.2),
  h: between(400, 600),
  taper: fc.constantFrom('none', 'none', 'thinner', 'deeper', 'double'),
  ends: fc.record({ start: end, end }),
  first: fc.constantFrom('pin', 'clamp', 'column'),
  second: fc.constantFrom('pin', 'clamp', 'column', 'springs'),
  loads: fc.array(load, { maxLength: 4 }),
  settlement: between(-2, 2),
  shearDeformation: fc.boolean(),
});

const DEPTHS = {
  none: () => 1,
  thinner: (t) => 1 - 0.3 * t,
  deeper: (t) => 1 + 0.6 * t,
  double: (t) => 1.5 - Math.abs(t - 0.5),
};

/** A load on the whole arc, as loads on its chords. `angle` is the tangent's at the end of a number of pieces. */
function onPieces(one, id, chord, angle) {
  const all = Array.from({ length: PIECES }, (_, i) => i);
  if (one.type === 'strain') return all.map((i) => ({ ...one, member: id(i) }));
  if (one.type === 'line') {
    const { from, to, q, qEnd, ...rest } = one;
    const intensity = (i) => q + ((qEnd - q) * (i - from)) / (to - from);
    return all.slice(from, to).map((i) => ({ ...rest, member: id(i), q: intensity(i), qEnd: intensity(i + 1) }));
  }
  const place = one.at < PIECES ? { member: id(one.at), at: 0 } : { member: id(PIECES - 1), at: chord };
  if (one.type === 'moment' || !['axial', 'normal'].includes(one.direction)) return [{ ...one, ...place }];
  const turned = angle(one.at) + (one.direction === 'normal' ? Math.PI / 2 : 0);
  return [
    { ...one, ...place, direction: 'x', force: one.force * Math.cos(turned) },
    { ...one, ...place, direction: 'y', force: one.force * Math.sin(turned) },
  ];
}

/** The frame with its arc as one member BC, and with it as chords. All its loads are multiplied by `factor`. */
export function curvedAndDivided(arc, analysis = {}, factor = 1) {
  const { halfAngle, length, slope, h, taper, ends, first, second, settlement, shearDeformation } = arc;
  const radius = length / (2 * halfAngle);
  const angle = (i) => slope + halfAngle * (1 - (2 * i) / PIECES);
  const point = (i) => [
    radius * (Math.sin(angle(0)) - Math.sin(angle(i))),
    radius * (Math.cos(angle(i)) - Math.cos(angle(0))),
  ];
  const [x, y] = point(PIECES);
  const SUPPORTS = { pin: PIN, clamp: CLAMP, springs: { x: 4000, y: 'fixed', rotation: 5000, angle: 20 } };
  const footA = first === 'column' ? 'A' : 'B';
  const build = (nodes, members, sections, loads) =>
    frame({
      nodes: {
        B: [0, 0],
        C: [x, y],
        ...(first === 'column' && { A: [-0.5, -3] }),
        ...(second === 'column' && { D: [x + 0.3, y - 2.5] }),
        ...nodes,
      },
      supports: { [footA]: SUPPORTS[first] ?? CLAMP, [second === 'column' ? 'D' : 'C']: SUPPORTS[second] ?? CLAMP },
      members: { ...members, ...(first === 'column' && { AB: {} }), ...(second === 'column' && { DC: {} }) },
      material: 'GL28h',
      section: { b: 140, h: 500 },
      sections,
      analysis: { shearDeformation, ...analysis },
      loadCases: [
        {
          id: 'L',
          action: 'permanent',
          selfWeight: true,
          loads: [...loads, { type: 'displacement', node: footA, uy: settlement }],
        },
      ],
      // Not ultimate, where one of the two might just get the shortening by rotation and the other just not.
      combinations: [{ id: 'U', limitState: 'characteristic', factors: { L: factor } }],
    });
  const loads = [{ type: 'line', direction: 'y-projected', q: -6, qEnd: -6, from: 0, to: PIECES }, ...arc.loads];
  const depth = (i) => h * DEPTHS[taper](i / PIECES);
  const between = (id, from, to) => ({ id, shape: 'tapered', b: 140, h: depth(from), hEnd: depth(to) });

  const inMetres = (one) =>
    Object.fromEntries(
      Object.entries(one).map(([key, value]) => [
        key,
        ['from', 'to', 'at'].includes(key) ? (value * length) / PIECES : value,
      ]),
    );
  const curved = build(
    {},
    { BC: { section: 'Arc', ends, rise: radius * 2 * Math.sin(halfAngle / 2) ** 2 } },
    [
      taper === 'double'
        ? { id: 'Arc', shape: 'double-tapered', b: 140, h, hApex: 1.5 * h }
        : between('Arc', 0, PIECES),
    ],
    loads.map((one) => ({ ...inMetres(one), member: 'BC' })),
  );

  const node = (i) => (i === 0 ? 'B' : i === PIECES ? 'C' : `N${i}`);
  const id = (i) => `${node(i)}-${node(i + 1)}`;
  const all = Array.from({ length: PIECES }, (_, i) => i);
  const endsOf = (i) => ({ start: i === 0 ? ends.start : 'rigid', end: i === PIECES - 1 ? ends.end : 'rigid' });
  const divided = build(
    Object.fromEntries(all.slice(1).map((i) => [node(i), point(i)])),
    Object.fromEntries(all.map((i) => [id(i), { section: `S${i}`, ends: endsOf(i) }])),
    all.map((i) => between(`S${i}`, i, i + 1)),
    loads.flatMap((one) => onPieces(one, id, 2 * radius * Math.sin(halfAngle / PIECES), angle)),
  );
  return { curved, divided };
}
