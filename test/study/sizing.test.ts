import { describe, expect, it } from 'vitest';
import { quantities } from '../../src-core/model/quantities';
import { remedies } from '../../src-core/sizing/remedies';
import { size } from '../../src-core/sizing/sizing';
import { stabilityView } from '../../src-core/stability/stability-view';
import { check, Study } from '../../src-core/study/study';
import { atNode, beam, BRACED, byId, CLAMP, down, frame, PIN } from '../build-model';
import { near, within } from '../near';
import { caseModel } from '../verification/cases';

const portal = (foot, q, sizes) =>
  frame({
    nodes: { A: [0, 0], B: [0, 4], C: [9, 4], D: [9, 0] },
    supports: { A: foot, D: foot },
    members: { AB: {}, BC: { section: 'Beam', restraints: { top: 'continuous' } }, DC: {} },
    sections: [{ id: 'Beam', shape: 'rectangle', b: 100, h: 300 }],
    material: 'GL30c',
    design: { sizes: { glulam: sizes }, sizing: { matchJoints: false, maxDepthToWidth: 100 } },
    loads: [down('BC', q), atNode('B', { fx: 8 })],
  });

/** The least volume of all pairs of sections that pass. */
function exhaustively(model) {
  const { widths, depths } = model.design.sizes.glulam;
  const all = widths.flatMap((b) => depths.map((h) => ({ shape: 'rectangle', b, h })));
  const pairs = all.flatMap((column) =>
    all.map((girder) => ({ column, girder, volume: (8 * column.b * column.h + 9 * girder.b * girder.h) / 1e6 })),
  );
  const passes = ({ column, girder }) =>
    check({
      ...model,
      sections: [
        { id: 'S', ...column },
        { id: 'Beam', ...girder },
      ],
    }).verdict === 'pass';
  return pairs.sort((a, b) => a.volume - b.volume).find(passes).volume;
}

describe('sizing', () => {
  it.each([
    [PIN, 12],
    [CLAMP, 12],
    [PIN, 17],
  ])('equals an exhaustive search on a small portal', (foot, q) => {
    const model = portal(foot, q, { widths: [90, 115, 140], depths: [270, 360, 450, 540, 630, 720] });
    const result = size(model);
    expect([result.passes, result.exhaustive, check(result.model).verdict]).toEqual([true, true, 'pass']);
    near(result.after.volume, exhaustively(model));
  });

  it('comes within 5 % of it where there are too many choices to try', { timeout: 240_000 }, () => {
    const model = portal(PIN, 22, {
      widths: [66, 90, 115, 140, 165],
      depths: Array.from({ length: 13 }, (_, i) => 270 + 45 * i),
    });
    const result = size(model);
    expect([result.passes, result.exhaustive]).toEqual([true, false]);
    near(result.after.volume, exhaustively(model), 0.05);
  });

  it('sizes a tapered beam at both ends, reporting its progress', () => {
    const model = beam(20, {
      material: 'GL30c',
      member: BRACED,
      section: { shape: 'double-tapered', b: 90, h: 200, hApex: 400 },
      loads: [down('AB', 3)],
    });
    const done = [];
    const result = size(model, (progress) => done.push(progress.done));
    const [section] = result.model.sections;
    expect(check(result.model).verdict).toBe('pass');
    for (const end of ['h', 'hApex']) {
      const slimmer = { ...section, [end]: section[end] - 45 };
      expect(check({ ...model, sections: [slimmer] }).verdict).toBe('fail');
    }
    expect(done.at(-1)).toBe(1);
    expect(done.length).toBeGreaterThan(10);
  });

  it('equals an exhaustive search where uplift decides the width', () => {
    const loadCases = [
      { id: 'G', action: 'permanent', loads: [down('AB', 1)] },
      { id: 'S', action: 'snow', loads: [down('AB', 5)] },
      { id: 'W', action: 'wind', loads: [down('AB', -4)] },
    ];
    const glulam = { widths: [66, 78, 90, 115, 140], depths: [450, 540, 630, 720] };
    const model = beam(10, {
      material: 'GL30c',
      section: { b: 215, h: 400 },
      member: { restraints: { top: 'continuous' } },
      loadCases,
      design: { sizes: { glulam }, sizing: { maxDepthToWidth: 100 } },
    });
    const all = glulam.widths
      .flatMap((b) => glulam.depths.map((h) => ({ id: 'S', shape: 'rectangle', b, h })))
      .sort((a, b) => a.b * a.h - b.b * b.h);
    expect(size(model).model.sections[0]).toEqual(
      all.find((section) => check({ ...model, sections: [section] }).verdict === 'pass'),
    );
  });

  it('leaves a section alone, and says so, where no size passes', () => {
    const model = beam(12, { material: 'C24', member: BRACED, loads: [down('AB', 30)] });
    expect(size(model)).toMatchObject({
      model,
      passes: false,
      groups: [{ note: 'No listed size was found to pass.' }],
    });
  });
});

describe('the hall', () => {
  const published = caseModel('hall');
  const hall = { ...published, nodes: published.nodes.map((node) => ({ ...node, lateral: 'fork' })) };

  it('has the volume and mass of its four timber members', () => {
    const volume = 2 * 0.14 * (0.81 * Math.hypot(9, 2.244) + 0.315 * 4);
    expect(quantities(hall)).toEqual({ volume: expect.closeTo(volume, 9), mass: expect.closeTo(440 * volume, 6) });
  });

  it('is offered a wider rafter, or restraints on its bottom edge', () => {
    const offered = remedies(hall, 'R1');
    within(offered.find(({ description }) => description.startsWith('Widen to 165 mm')).utilisation, 0.88, 0.005);
    expect(offered.find(({ description }) => description.includes('bottom edge')).members).toEqual(['R1', 'R2']);
    expect(offered.find(({ description }) => description.includes('stays')).members).toEqual(['R1', 'R2']);
    expect(offered.find(({ change }) => change.includes('stays')).change).toMatch(/: R1 at [^;R]+ m; R2 at [^;R]+ m$/);
    for (const { model } of offered) expect(byId(check(model).members, 'R2').verdict).toBe('pass');
    expect(remedies(hall, 'Tie')).toEqual([]);
  });

  it('is still offered the wider rafter where its forks are only assumed', () => {
    expect(
      remedies(published, 'R1')
        .map(({ description }) => description)
        .join(),
    ).toContain('Widen to 165 mm');
  });

  it('shows its rafter by every method', () => {
    const view = stabilityView(new Study(hall), 'R1');
    const values = (method) => view.methods.find((one) => one.method === method).check.values;
    within(values('Thin rectangle, Eq. 20').kc, 0.646, 0.001);
    within(values('With G = E/16, Eq. 21').kc, 0.748, 0.001);
    expect(view.methods.every(({ check }) => check.utilisation > 0.7 && check.utilisation < 1.13)).toBe(true);
    near(view.outOfPlane[0].axial, 4.4, 0.02);
    expect(view.interaction.curves).toHaveLength(3);
    near(view.interaction.designPoint[0], 227, 0.005);
    near(view.marks[0].slenderness, 9280 / (810 / Math.sqrt(12)));
  });
});

it('keeps the direction of each taper, though a trial on the way has equal depths', () => {
  const taper = (id, h, hEnd) => ({ id, shape: 'tapered', b: 165, h, hEnd });
  const purlins = { restraints: { top: 'continuous' } };
  const ridge = frame({
    nodes: { A: [0], B: [9], C: [18] },
    supports: { A: PIN, C: { y: 'fixed' } },
    members: { AB: purlins, BC: { ...purlins, section: 'R' } },
    material: 'GL30c',
    section: taper('S', 630, 1260),
    sections: [taper('R', 1260, 630)],
    analysis: { shearDeformation: true },
    loadCases: [
      { id: 'G', action: 'permanent', selfWeight: true, loads: [down('AB', 3), down('BC', 3)] },
      { id: 'S', action: 'snow', loads: [down('AB', 9), down('BC', 9)] },
    ],
  });
  const [left, right] = size(ridge).model.sections;
  expect(left.h).toBeLessThanOrEqual(left.hEnd);
  expect(right.hEnd).toBeLessThanOrEqual(right.h);
});

it('offers no stay from a sprung rail, which could not hold the column', () => {
  // Even with no twist, Rayleigh's bound is 135 + 55 = 190 kN.
  const column = frame({
    nodes: { A: [0, 0], B: [0, 6] },
    supports: { A: PIN, B: { x: 'fixed' } },
    members: { AB: { restraints: { top: { at: [2, 4], stiffness: 30 } } } },
    material: 'GL30c',
    section: { b: 115, h: 360 },
    design: { outOfPlane: 'eigenvalue' },
    loads: [atNode('B', { fy: -219 })],
  });
  const offered = remedies(column, 'AB').map(({ description }) => description);
  expect(offered.some((text) => text.startsWith('Widen'))).toBe(true);
  expect(offered.filter((text) => text.includes('stay'))).toEqual([]);
});
