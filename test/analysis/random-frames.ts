import fc from 'fast-check';
import { CLAMP, frame } from '../build-model';

const between = (min, max) =>
  fc.integer({ min: Math.round(100 * min), max: Math.round(100 * max) }).map((value) => value / 100);
const direction = fc.constantFrom('x', 'y', 'x-projected', 'y-projected', 'axial', 'normal');

/** Positions are shares of the member's length until the frame is built. */
const memberLoad = fc.oneof(
  fc.record({
    type: fc.constant('line'),
    direction,
    q: between(-8, 8),
    qEnd: between(-8, 8),
    from: between(0, 0.45),
    to: between(0.55, 1),
  }),
  fc.record({ type: fc.constant('point'), direction, force: between(-20, 20), at: between(0.05, 0.95) }),
  fc.record({ type: fc.constant('moment'), m: between(-9, 9), at: between(0, 1) }),
  fc.record({ type: fc.constant('strain'), strain: between(-3, 3).map((value) => value * 1e-4) }),
);
const end = fc.oneof(fc.constantFrom('rigid', 'hinge'), between(500, 9000));
const member = fc.record({
  h: between(400, 600),
  taper: fc.constantFrom(1, 1, 0.7, 1.6),
  start: end,
  end,
  loads: fc.array(memberLoad, { maxLength: 3 }),
});

const lengthOf = (model, { from, to }) => {
  const [a, b] = [from, to].map((id) => model.nodes.find((node) => node.id === id));
  return Math.hypot(b.x - a.x, b.y - a.y);
};

/** A crooked portal. Its columns are rigid at the foot, so no choice of the other ends makes a mechanism. */
export const randomFrames = (analysis) =>
  fc
    .record({
      shifts: fc.array(between(-0.8, 0.8), { minLength: 6, maxLength: 6 }),
      members: fc.array(member, { minLength: 4, maxLength: 4 }),
      spring: between(3000, 30000),
      angle: between(-30, 30),
      weight: between(-120, 20),
      shearDeformation: fc.boolean(),
    })
    .map(({ shifts: s, members, spring, angle, weight, shearDeformation }) => {
      const ids = ['AB', 'BC', 'DC', 'ED'];
      const model = frame({
        nodes: { A: [0, 0], B: [s[0], 4 + s[1]], C: [5 + s[2], 7 + s[3]], D: [10 + s[4], 4 + s[5]], E: [10, 0.5] },
        supports: { A: CLAMP, E: { x: spring, y: 'fixed', rotation: spring, angle } },
        material: 'GL28h',
        members: Object.fromEntries(
          ids.map((id, i) => [
            id,
            { section: id, ends: { start: i % 3 ? members[i].start : 'rigid', end: members[i].end } },
          ]),
        ),
        sections: members.map(({ h, taper }, i) => ({
          id: ids[i],
          b: 160,
          h,
          ...(taper === 1 ? { shape: 'rectangle' } : { shape: 'tapered', hEnd: h * taper }),
        })),
        analysis: { ...analysis, shearDeformation },
      });
      const placed = members.flatMap(({ loads }, i) =>
        loads.map((load) => {
          const length = lengthOf(model, model.members[i]);
          const positions = ['at', 'from', 'to'].filter((key) => key in load).map((key) => [key, load[key] * length]);
          return { ...load, member: ids[i], ...Object.fromEntries(positions) };
        }),
      );
      model.loadCases[0].loads = [...placed, ...['B', 'D'].map((node) => ({ type: 'node', node, fx: 3, fy: weight }))];
      return model;
    });

const mapLoads = (model, change) => ({
  ...model,
  loadCases: model.loadCases.map((one) => ({ ...one, loads: one.loads.flatMap(change) })),
});
const scaled = (load, factor) => ({
  ...load,
  ...Object.fromEntries(['q', 'qEnd', 'force'].filter((key) => key in load).map((key) => [key, factor * load[key]])),
});
const isLocal = ({ direction }) => direction === 'axial' || direction === 'normal';

export function reversed(model, id) {
  const old = model.members.find((one) => one.id === id);
  const length = lengthOf(model, old);
  const flipped = mapLoads(model, (load) => {
    if (load.member !== id || load.type === 'strain') return load;
    const turned = scaled(load, isLocal(load) ? -1 : 1);
    return load.type === 'line'
      ? { ...turned, from: length - load.to, to: length - load.from, q: turned.qEnd, qEnd: turned.q }
      : { ...turned, at: length - load.at };
  });
  return {
    ...flipped,
    members: model.members.map((one) =>
      one === old
        ? { ...old, from: old.to, to: old.from, ends: { start: old.ends.end, end: old.ends.start }, sawnEdge: 'bottom' }
        : one,
    ),
    sections: model.sections.map((one) => (one.id === id && one.hEnd ? { ...one, h: one.hEnd, hEnd: one.h } : one)),
  };
}

/** In the y axis. */
export function mirrored(model) {
  return {
    ...mapLoads(model, (load) => {
      if (load.type === 'node') return { ...load, fx: -load.fx };
      if (load.type === 'moment') return { ...load, m: -load.m };
      return scaled(load, ['x', 'x-projected', 'normal'].includes(load.direction) ? -1 : 1);
    }),
    nodes: model.nodes.map((node) => ({ ...node, x: -node.x })),
    supports: model.supports.map((support) => ({ ...support, angle: -(support.angle ?? 0) })),
    members: model.members.map((one) => ({ ...one, sawnEdge: 'bottom' })),
  };
}

/** A load's parts along the member's axis and normal, for each unit of its value. */
export function localParts(model, load) {
  const one = model.members.find(({ id }) => id === load.member);
  const [a, b] = [one.from, one.to].map((id) => model.nodes.find((node) => node.id === id));
  const [cos, sin] = [(b.x - a.x) / lengthOf(model, one), (b.y - a.y) / lengthOf(model, one)];
  const share =
    load.type === 'line' ? ({ 'x-projected': Math.abs(sin), 'y-projected': Math.abs(cos) }[load.direction] ?? 1) : 1;
  const [axial, normal] = { a: [1, 0], n: [0, 1], x: [cos, -sin], y: [sin, cos] }[load.direction[0]];
  return { axial: share * axial, normal: share * normal, cos, sin, origin: a };
}

export function turned(model, degrees) {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  return {
    ...mapLoads(model, (load) => {
      if (load.type === 'node')
        return { ...load, fx: cos * load.fx - sin * load.fy, fy: sin * load.fx + cos * load.fy };
      return load.direction
        ? ['axial', 'normal'].map((part) => ({ ...scaled(load, localParts(model, load)[part]), direction: part }))
        : load;
    }),
    nodes: model.nodes.map(({ id, x, y }) => ({ id, x: 40 + cos * x - sin * y, y: sin * x + cos * y - 7 })),
    supports: model.supports.map((support) => ({ ...support, angle: (support.angle ?? 0) + degrees })),
  };
}

export const renumbered = (model) => ({
  ...mapLoads(model, (load) => load),
  nodes: [3, 0, 4, 2, 1].map((i) => model.nodes[i]),
  members: model.members.toReversed(),
  supports: model.supports.toReversed(),
});

/** At a share of 0.503, which no load position of these frames meets. The second piece is named with a prime. */
export function split(model, id) {
  const share = 0.503;
  const old = model.members.find((one) => one.id === id);
  const section = model.sections.find((one) => one.id === id);
  const [a, b] = [old.from, old.to].map((node) => model.nodes.find((one) => one.id === node));
  const cut = share * lengthOf(model, old);
  const second = `${id}′`;
  const depth = section.hEnd && section.h + share * (section.hEnd - section.h);
  return {
    ...mapLoads(model, (load) => {
      if (load.member !== id) return load;
      if (load.type === 'strain') return [load, { ...load, member: second }];
      if (load.type !== 'line') return load.at < cut ? load : { ...load, member: second, at: load.at - cut };
      const q = load.q + ((load.qEnd - load.q) * (cut - load.from)) / (load.to - load.from);
      return [
        { ...load, to: cut, qEnd: q },
        { ...load, member: second, from: 0, to: load.to - cut, q },
      ];
    }),
    nodes: [...model.nodes, { id: 'Cut', x: a.x + share * (b.x - a.x), y: a.y + share * (b.y - a.y) }],
    sections: [
      ...model.sections.map((one) => (one === section && depth ? { ...one, hEnd: depth } : one)),
      { ...section, id: second, ...(depth && { h: depth }) },
    ],
    members: [
      ...model.members.map((one) => (one === old ? { ...old, to: 'Cut', ends: { start: old.ends.start } } : one)),
      { ...old, id: second, from: 'Cut', section: second, ends: { end: old.ends.end } },
    ],
  };
}
