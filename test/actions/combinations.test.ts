import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { generateCombinations } from '../../src-core/actions/combinations';
import { analyse, check, Study } from '../../src-core/study/study';
import { beam, BRACED, checkOf, CLAMP, down, frame, PIN, pointDown, ROLLER } from '../build-model';
import { within } from '../near';

const loadCase = (id, action, extra = {}) => ({ id, action, loads: [], ...extra });
const GSW = [loadCase('G', 'permanent'), loadCase('S', 'snow'), loadCase('W', 'wind')];

const listed = (loadCases, limitState, design = {}) =>
  generateCombinations({ loadCases, design })
    .filter((one) => one.limitState === limitState)
    .map(({ factors }) =>
      Object.entries(factors)
        .map(([id, factor]) => `${factor}${id}`)
        .join(' '),
    );

describe('generated combinations', () => {
  it('follow 6.10 with each leading action, each subset, and favourable permanent load', () => {
    const variable = ['', ' 1.5S', ' 1.5W', ' 1.5S 0.9W', ' 0.75S 1.5W'];
    expect(listed(GSW, 'ultimate')).toEqual(
      ['1.35G', '1G'].flatMap((permanent) => variable.map((rest) => permanent + rest)),
    );
  });

  it('follow 6.10a and 6.10b where chosen', () => {
    const found = listed(GSW, 'ultimate', { national: { expression: '6.10a/b' } });
    expect(found).toEqual(expect.arrayContaining(['1.35G 0.75S 0.9W', '1.1475G 1.5S 0.9W', '1G 1.5W']));
    expect(found).not.toContain('1.35G 1.5S');
  });

  it("follow Sweden's rules, with the safety class on unfavourable actions only", () => {
    const found = listed(GSW, 'ultimate', { annex: 'SE', safetyClass: 1 });
    expect(found).toEqual(expect.arrayContaining(['1.1205G', '0.996G 1.245S 0.3735W', '1G 1.245W']));
    expect(found.filter((text) => text.startsWith('1.1205G'))).toHaveLength(1);
  });

  it('include the serviceability ones', () => {
    const cases = [loadCase('G', 'permanent'), loadCase('Q', 'imposed', { category: 'C' }), loadCase('S', 'snow')];
    expect(listed(cases, 'characteristic')).toEqual(['1G', '1G 1Q', '1G 1S', '1G 1Q 0.5S', '1G 0.7Q 1S']);
    expect(listed(cases, 'frequent')).toEqual(['1G', '1G 0.7Q', '1G 0.2S', '1G 0.6Q 0.2S']);
    expect(listed(cases, 'quasi-permanent')).toEqual(['1G', '1G 0.6Q']);
  });

  it.each(['snow', 'wind', 'imposed'])('let all %s cases lead together, and each be absent', (action) => {
    const found = listed([loadCase('A', action), loadCase('B', action)], 'ultimate');
    expect(found).toEqual(['1.5A', '1.5B', '1.5A 1.5B']);
  });

  it('take imposed loads of two categories as two actions', () => {
    const cases = [loadCase('A', 'imposed'), loadCase('C', 'imposed', { category: 'C' })];
    expect(listed(cases, 'ultimate')).toEqual(['1.5A', '1.5C', '1.5A 1.05C', '1.05A 1.5C']);
  });

  it("keep a roof's imposed load apart from snow and wind", () => {
    const found = listed([...GSW, loadCase('H', 'imposed', { category: 'H' })], 'ultimate');
    expect(found.filter((text) => text.includes('H'))).toEqual(['1.35G 1.5H', '1G 1.5H']);
  });

  it('never join two cases of one group', () => {
    expect(
      listed(
        ['Left', 'Right'].map((id) => loadCase(id, 'wind', { group: 'Wind' })),
        'ultimate',
      ),
    ).toEqual(['1.5Left', '1.5Right']);
  });

  it('are refused when there would be too many', () => {
    const loadCases = Array.from({ length: 40 }, (_, i) => loadCase(`Q${i}`, 'imposed'));
    expect(() => generateCombinations({ loadCases })).toThrow(/loadCases: they make more than 10000 combinations/);
  });

  it.each([
    ['EN', 1, 0.9],
    ['EN', 3, 0.7],
    ['DE', 2, 1],
  ])('take k_mod for wind with annex %s in service class %i', (annex, serviceClass, kmod) => {
    const model = beam(4, {
      material: 'C24',
      member: BRACED,
      design: { annex, serviceClass },
      loadCases: [loadCase('W', 'wind', { loads: [down('AB', 1)] })],
    });
    within(checkOf(check(model), 'AB', 'bending').values.kmod, kmod, 1e-12);
  });
});

function continuousBeam(spans, imposed, firstSupport = PIN) {
  const ids = spans.map((_, i) => `N${i}-N${i + 1}`);
  const xs = [0, ...spans].map((_, i) => spans.slice(0, i).reduce((a, b) => a + b, 0));
  return frame({
    nodes: Object.fromEntries(xs.map((x, i) => [`N${i}`, [x]])),
    supports: Object.fromEntries(
      xs.map((_, i) => [`N${i}`, i === 0 ? firstSupport : { y: i % 3 === 2 ? 4000 : ROLLER.y }]),
    ),
    members: ids,
    loadCases: [
      loadCase('G', 'permanent', { loads: ids.map((id) => down(id, 2)) }),
      loadCase('Q', 'imposed', {
        pattern: true,
        loads: ids.flatMap((id, i) => [down(id, imposed[i]), pointDown(id, 5, spans[i] / 3)]),
      }),
    ],
  });
}

/** The same model with one load case for each member, and every subset written out. */
function bruteForce(model) {
  const [permanent, imposed] = model.loadCases;
  const cases = model.members.map(({ id }) =>
    loadCase(id, 'imposed', { loads: imposed.loads.filter(({ member }) => member === id) }),
  );
  const combinations = [1, 1.35].flatMap((G) =>
    Array.from({ length: 2 ** cases.length }, (_, subset) => ({
      id: `${G}/${subset}`,
      limitState: 'ultimate',
      factors: { G, ...Object.fromEntries(cases.map(({ id }, i) => [id, 1.5 * ((subset >> i) & 1)])) },
    })),
  );
  return analyse({ ...model, loadCases: [permanent, ...cases], combinations }).combinations;
}

describe('pattern loading', () => {
  it('gives the envelope of every subset', () => {
    const spans = fc.array(fc.integer({ min: 2, max: 9 }), { minLength: 2, maxLength: 6 });
    const loads = fc.array(fc.integer({ min: -4, max: 12 }), { minLength: 6, maxLength: 6 });
    const property = fc.property(spans, loads, fc.constantFrom(PIN, CLAMP), (...inputs) => {
      const model = continuousBeam(...inputs);
      const [envelope] = analyse(model).envelopes;
      const all = bruteForce(model);
      for (const end of ['min', 'max']) {
        envelope.members.forEach((member, m) => {
          for (const key of ['V', 'M', 'w'])
            within(member[key][end], Math[end](...all.map(({ members }) => members[m][key][end])), 1e-7);
        });
        envelope.reactions.forEach((reaction, r) => {
          for (const key of ['fy', 'm'])
            within(reaction[key][end], Math[end](...all.map(({ reactions }) => reactions[r][key])), 1e-7);
        });
      }
    });
    fc.assert(property, { seed: 21, numRuns: 25 });
  });

  it('needs far fewer than 4096 patterns, and one factorisation, for twelve spans', () => {
    const study = new Study(continuousBeam(Array(12).fill(5), Array(12).fill(8)));
    study.analyse();
    expect(study.combinations.filter(({ id }) => id.startsWith('ULS2')).length).toBeLessThan(300);
    expect(study.solutions.stiffnesses.mean.factorisations).toBe(1);
  });

  it('names the governing combination, with the forces that go with it', () => {
    const model = beam(6, {
      loadCases: [
        loadCase('G', 'permanent', { loads: [down('AB', 2)] }),
        loadCase('Q', 'imposed', { loads: [pointDown('AB', 10, 2)] }),
      ],
    });
    const { M, V } = analyse(model).envelopes[0].members[0];
    expect(M.atMax.combination).toBe('ULS2');
    within(M.atMax.M, 1.35 * 8 + 20, 1e-9);
    within(V.atMin.V, -(1.35 * 6 + 5), 1e-9);
    within(V.atMin.M, 0, 1e-9);
  });
});
