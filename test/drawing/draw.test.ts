import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { draw, drawFitted } from '../../src-core/drawing/draw';
import { textWidth } from '../../src-core/drawing/labels';
import { LIGHT } from '../../src-core/drawing/palette';
import { pathData } from '../../src-core/drawing/sheet';
import { toSvg } from '../../src-core/drawing/svg';
import { rectangleAt, toWorld } from '../../src-core/drawing/view';
import { addMember } from '../../src-core/editing/add';
import { emptyModel } from '../../src-core/editing/empty';
import { setHold } from '../../src-core/editing/holds';
import { Study } from '../../src-core/study/study';
import { everySymbol, gridFrame } from '../browser/models';
import { atNode, down, frame, HINGES, PIN, ROLLER } from '../build-model';
import { overlap } from './overlap';

const view = { width: 1000, height: 500, scale: 100, origin: [200, 250] };
const beam = addMember(emptyModel(), { x: 0, y: 0 }, { x: 6, y: 0 }).model;
const everything = {
  loadCases: ['G'],
  names: true,
  nodeNames: true,
  dimensions: true,
  restraints: true,
  outlines: true,
};

const texts = ({ shapes }) =>
  shapes.filter(({ kind }) => kind === 'text').map(({ text }) => text.replaceAll('\u00a0', ' '));
const pointsOf = (d) =>
  [...d.matchAll(/[ML](\S+) ([-\d.]+)/g)].map(([, x, y]) => toWorld(view, [Number(x), Number(y)]));
const filled = ({ shapes }, colour) => pointsOf(shapes.find(({ fill, kind }) => kind === 'path' && fill === colour).d);

/** A span of 6 m under 10 kN/m, from the textbook. */
function simpleSpan(sign = 1) {
  const stations = [0, 1, 2, 3, 4, 5, 6].map((x) => ({
    x,
    N: 0,
    V: sign * (30 - 10 * x),
    M: sign * 5 * x * (6 - x),
    u: 0,
    w: 0,
  }));
  const none = { min: 0, xMin: 0, max: 0, xMax: 0 };
  const M = sign > 0 ? { ...none, max: 45, xMax: 3 } : { ...none, min: -45, xMin: 3 };
  const members = [{ id: 'M1', N: none, w: none, V: { min: -30, xMin: 6, max: 30, xMax: 0 }, M, stations }];
  return { id: 'U', nodes: [], reactions: [{ node: 'N1', fx: 0, fy: 30, m: 0 }], members };
}

describe('diagrams', () => {
  it('puts a sagging moment below the beam, whichever way the member runs', () => {
    const backwards = { ...beam, members: [{ ...beam.members[0], from: 'N2', to: 'N1' }] };
    for (const scene of [
      { model: beam, state: simpleSpan() },
      { model: backwards, state: simpleSpan(-1) },
    ]) {
      const ys = filled(draw({ ...scene, diagram: 'M' }, view), LIGHT.M).map(({ y }) => y);
      expect(Math.max(...ys)).toBeCloseTo(0);
      expect(Math.min(...ys)).toBeLessThan(-0.2);
    }
  });

  it('labels the extremes and the reactions with their units', () => {
    const scene = { model: beam, state: simpleSpan() };
    expect(texts(draw({ ...scene, diagram: 'M', reactions: true }, view))).toEqual(['45.0 kNm', '30.0 kN']);
    expect(texts(draw({ ...scene, diagram: 'V' }, view)).sort()).toEqual(['30.0 kN', '−30.0 kN']);
  });

  const resultLabels = (model, diagram) => {
    const state = new Study(model).loadCase('G');
    return texts(drawFitted({ model, state, diagram }, view)).filter((text) => / kNm?$/.test(text));
  };
  const loaded = (loads) => ({ material: 'C24', loadCases: [{ id: 'G', action: 'permanent', loads }] });

  it.each([
    ['AB', 'BC'],
    ['BA', 'BC'],
    ['AB', 'CB'],
  ])('gives a knee between %s and %s one value', (...members) => {
    // 10 kN along the beam, on a column of 3 m that is pinned at its foot.
    const nodes = { A: [0, 0], B: [0, 3], C: [5, 3] };
    const model = frame({ nodes, supports: { A: PIN, C: ROLLER }, members, ...loaded([atNode('B', { fx: 10 })]) });
    expect(resultLabels(model, 'M')).toEqual(['30.0 kNm']);
  });

  it('labels the shear of a short column, where there are few members', () => {
    // By statics: 10 kN across the column of 2 m, and 10 · 2 / 20 + 4 · 10 in the beam.
    const nodes = { A: [0, 0], B: [0, 2], C: [20, 2] };
    const loads = loaded([atNode('B', { fx: 10 }), down('BC', 4)]);
    const model = frame({ nodes, supports: { A: PIN, C: ROLLER }, members: ['AB', 'BC'], ...loads });
    expect(
      resultLabels(model, 'V')
        .map((text) => text.replace('−', ''))
        .sort(),
    ).toEqual(['10.0 kN', '39.0 kN', '41.0 kN']);
  });

  it('leaves out the bending of a truss that is small beside its forces, and says so where all of it is', () => {
    const truss = (force, ...loads) =>
      frame({
        nodes: { A: [0, 0], B: [2, 1.5], C: [4, 0] },
        supports: { A: PIN, C: ROLLER },
        members: { AB: HINGES, BC: HINGES, AC: HINGES },
        ...loaded([atNode('B', { fy: -force }), down('AC', 0.06), ...loads]),
      });
    // The tie has qL²/8 = 0.12 kNm and qL/2 = 0.12 kN.
    expect(resultLabels(truss(200), 'M')).toEqual(['M is negligible: at most 0.12 kNm']);
    expect(resultLabels(truss(200), 'V')).toEqual(['V is negligible: at most 0.12 kN']);
    expect(resultLabels(truss(200, down('AB', 4)), 'M')).toEqual(['2.50 kNm']);
    expect(resultLabels(truss(0), 'M')).toEqual(['0.12 kNm']);
  });

  it('draws nothing of a force that is only rounding', () => {
    const state = simpleSpan();
    state.members[0].N = { min: -1e-12, xMin: 0, max: 0, xMax: 6 };
    expect(draw({ model: beam, state, diagram: 'N' }, view)).toEqual(draw({ model: beam }, view));
  });

  it('says in words, and by crosses, that a member fails', () => {
    const profile = [0, 3, 6].map((x) => ({ x, utilisation: x === 3 ? 1.004 : 0.2 }));
    const design = { members: [{ id: 'M1', verdict: 'fail', utilisation: 1.004, profile }] };
    const drawing = draw({ model: beam, diagram: 'utilisation', design }, view);
    expect(texts(drawing)).toEqual(['1.01 fails']);
    expect(drawing.shapes.some(({ stroke, layer }) => stroke === LIGHT.paper && layer === 'checks')).toBe(true);
  });

  it('swings a mechanism to either side', () => {
    const { shapes } = draw({ model: beam, mechanism: [{ id: 'N2', ux: 0, uy: 1 }] }, view);
    const { d, swing } = shapes.find((shape) => shape.swing);
    expect(pointsOf(d)[1].y).toBeGreaterThan(0.1);
    expect(pointsOf(swing)[1].y).toBeCloseTo(-pointsOf(d)[1].y);
  });
});

describe('the model', () => {
  it('gives a double-tapered beam a straight soffit and its true depths', () => {
    const model = { ...beam, sections: [{ id: 'Section 1', shape: 'double-tapered', b: 140, h: 400, hApex: 900 }] };
    const outline = filled(draw({ model }, view), LIGHT.timber).map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`);
    expect(outline.sort()).toEqual(['0.0 -0.2', '0.0 0.2', '3.0 -0.2', '3.0 0.7', '6.0 -0.2', '6.0 0.2']);
  });

  it('gives every type of load its value', () => {
    const values = [
      '2 kN/m',
      '6 kN/m',
      '1.5 kN/m',
      '1.25 kN/m',
      '0.75 kN/m',
      '11 kN',
      '7 kNm',
      '3 kN',
      '4 kN',
      '10 mm',
    ];
    const notes = ['0.5 ‰ lengthening', '0.3 kNm twisting', 'Self-weight included in G', 'free sideways'];
    const drawing = drawFitted({ model: everySymbol, ...everything }, { width: 1000, height: 500 });
    expect(texts(drawing)).toEqual(expect.arrayContaining([...values, ...notes]));
  });

  it('marks an assumed fork as dashed, and in the warning colour where the verdict depends on it', () => {
    const bent = addMember(beam, { x: 6, y: 0 }, { x: 7, y: -2 }).model;
    const dashed = (scene) =>
      draw({ restraints: true, ...scene }, view)
        .shapes.filter(({ dash }) => dash)
        .map(({ stroke }) => stroke);
    expect(dashed({ model: bent })).toEqual([LIGHT.muted]);
    expect(dashed({ model: bent, decisiveForks: ['N2'] })).toEqual([LIGHT.warn]);
    expect(filled(draw({ model: bent, decisiveForks: ['N2'] }, view), LIGHT.near)).toHaveLength(4);
    expect(dashed({ model: setHold(bent, ['N2'], 'fork').model })).toEqual([]);
  });

  it('gives each hold a symbol of its own, and names it in the key', () => {
    const drawings = ['fork', 'clamped', 'point', 'free'].map((hold) =>
      draw({ model: setHold(beam, ['N2'], hold).model, restraints: true, holdKey: true }, view),
    );
    const lines = drawings.map(({ shapes }) => shapes.map(({ d }) => d).join(''));
    expect(new Set(lines).size).toBe(4);
    expect(drawings.map((drawing) => texts(drawing)[0])).toEqual(['Fork', 'Clamped', 'Point', 'Free']);
  });

  it('leaves out the loads that a pattern leaves out', () => {
    const drawing = drawFitted({ model: everySymbol, loadCases: ['G'], loaded: { G: ['AB'] } }, view);
    expect(texts(drawing).filter((text) => text.endsWith('kN/m'))).toEqual(['1.5 kN/m']);
  });

  it('draws an unfinished or broken model without a NaN', () => {
    const coincident = { ...everySymbol, nodes: everySymbol.nodes.map((node) => ({ ...node, x: 0, y: 0 })) };
    for (const model of [emptyModel(), coincident, { ...everySymbol, nodes: [] }, { ...everySymbol, sections: [] }]) {
      expect(toSvg(drawFitted({ model, ...everything }, view))).not.toMatch(/NaN|Infinity|undefined|200000000/);
    }
  });

  it('keeps a large frame to few shapes', () => {
    expect(drawFitted({ model: gridFrame(50, 20), ...everything }, view).shapes.length).toBeLessThan(100);
  });

  it('keeps labels apart and inside, at any pan and zoom', () => {
    const between = (min, max) => fc.integer({ min, max });
    const property = fc.property(between(8, 200), between(-300, 300), between(200, 600), (scale, x, y) => {
      const boxes = draw({ model: everySymbol, ...everything }, { ...view, scale, origin: [x, y] })
        .shapes.filter(({ kind }) => kind === 'text')
        .map((shape) => {
          const along = [Math.cos((shape.angle * Math.PI) / 180), Math.sin((shape.angle * Math.PI) / 180)];
          return rectangleAt([shape.x + 4 * along[1], shape.y - 4 * along[0]], along, textWidth(shape.text), 11);
        });
      expect(boxes.filter((box, i) => boxes.slice(0, i).some((other) => overlap(box, other)))).toEqual([]);
      expect(boxes.flat().filter(([left, top]) => left < 0 || top < 0 || left > 1000 || top > 500)).toEqual([]);
    });
    fc.assert(property, { seed: 3, numRuns: 60 });
  });
});

describe('SVG', () => {
  it('has coordinates to a tenth of a pixel', () => {
    const points = [
      [0, -0.04],
      [9.96, -100.25],
      [0.5, 1234567.8],
    ];
    expect(pathData(points, true)).toBe('M0 0L10 -100.3L0.5 1234567.8Z');
  });

  it('keeps names as text', () => {
    const model = { ...beam, members: [{ ...beam.members[0], id: '<b>"Å&Ł"' }] };
    const svg = toSvg(draw({ model, names: true }, view), { title: '</title>' });
    expect(svg).toContain('>&lt;b&gt;&quot;Å&amp;Ł&quot;</text>');
    expect(svg).toContain('<title>&lt;/title&gt;</title>');
  });
});
