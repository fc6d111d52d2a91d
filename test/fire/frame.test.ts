import { describe, expect, it } from 'vitest';
import { analyse, check, generateCombinations } from '../../src-core';
import { mirrorItems, reverseMembers } from '../../src-core/editing';
import { atNode, BRACED, byId, checkOf, CLAMP, down, HINGES, PIN, ROLLER, warningCodes } from '../build-model';
import { near } from '../near';
import { fireBeam, fireFrame, held, inFire } from './models';

// By hand in N and mm. GL24h loses 0.7 t + 7 mm on a face, and has k_fi f_m,k = 27.6 and k_fi E_0,05 = 11040.

const F = 1.15 * 24;
const E = 1.15 * 9600;
const W = (b, h) => (b * h * h) / 6;
const utilisation = (result, id, member = 'AB') => checkOf(result, member, `fire-${id}`).utilisation;
const forces = (model, member = 'AB') => byId(byId(analyse(model).combinations, 'F').members, member);
const section = { b: 160, h: 400 };

describe('the residual section', () => {
  it('carries the weight of the whole one, without k_h or k_sys', () => {
    const loadCases = [{ id: 'L', action: 'permanent', selfWeight: true, loads: [] }];
    const result = check(fireBeam(6, 30, { section, member: { ...held(), ksys: 1.1 }, loadCases }));
    const q = 420e-9 * 9.81 * 160 * 400;
    near(utilisation(result, 'bending'), (q * 6000 ** 2) / 8 / W(104, 344) / F, 1e-3);
    near(utilisation(result, 'shear'), (1.5 * q * 3000) / (104 * 344) / (1.15 * 3.5), 1e-3);
    const { steps, values } = checkOf(result, 'AB', 'fire-bending');
    expect(values.kfi).toBe(1.15);
    expect(JSON.stringify(steps)).not.toContain('k_mod');
  });

  it.each([
    [['bottom', 'sides'], 1],
    [['top', 'sides'], -1],
  ])('takes a pull beside its centroid when %s char', (exposed, sign) => {
    const loads = [atNode('B', { fx: 100 })];
    const model = fireBeam(4, 30, { section, member: { ...held({ exposed }), ...HINGES }, loads });
    const { M } = forces(model);
    for (const moment of [M.min, M.max]) near(moment, sign * 100 * 0.014);
    near(utilisation(check(model), 'tension-bending'), 1e5 / (104 * 372) / (1.15 * 19.2) + 14e5 / W(104, 372) / F);
  });

  it('stays round', () => {
    const result = check(
      fireBeam(3, 30, { section: { shape: 'circle', d: 200 }, material: 'C24', loads: [down('AB', 2)] }),
    );
    near(utilisation(result, 'bending'), 2.25e6 / ((Math.PI * 138 ** 3) / 32) / (1.25 * 24));
  });

  it('keeps a sawn edge, which chars at right angles to itself', () => {
    const tapered = { shape: 'tapered', b: 160, h: 300, hEnd: 900 };
    const result = check(fireBeam(6, 30, { section: tapered, member: held(), loads: [down('AB', 5)] }));
    near(result.members[0].fire.residual.hEnd, 900 - 28 - 28 * Math.hypot(1, 0.1));
    expect(utilisation(result, 'tapered-edge')).toBeGreaterThan(utilisation(result, 'bending'));
  });

  it('keeps its curve', () => {
    const member = { ...held(), rise: 0.5, lamella: 30 };
    const { values } = checkOf(
      check(fireBeam(6, 30, { section, member, loads: [down('AB', 5)] })),
      'AB',
      'fire-curved-tension',
    );
    near(values.sigmaT90, (1.5 * values.M * 1e6) / (104 * 344 * 9250), 1e-3);
  });

  it('keeps its faces when the member is reversed or mirrored', () => {
    const loads = [down('AB', 5), atNode('B', { fx: 100 })];
    const model = fireBeam(4, 30, { section, member: held({ exposed: ['bottom', 'sides'] }), loads });
    const mirrored = mirrorItems(model, { nodes: ['A', 'B'], members: ['AB'] }, { x: 0, copy: false });
    for (const edit of [reverseMembers(model, ['AB']), mirrored])
      near(utilisation(check(edit.model), 'tension-bending'), utilisation(check(model), 'tension-bending'));
  });
});

describe('the charred frame', () => {
  it('shares its load by the residual stiffness', () => {
    const model = fireFrame(30, {
      section,
      nodes: { A: [0], B: [4], C: [8] },
      supports: { A: PIN, B: ROLLER, C: ROLLER },
      members: { AB: held(), BC: held({ exposed: [] }) },
      loads: [down('AB', 10)],
    });
    const [charred, whole] = [104 * 344 ** 3, 160 * 400 ** 3];
    near(forces(model).M.min, (-20 * whole) / (whole + charred));
  });

  const post = (force, analysis) =>
    fireFrame(30, {
      section: { b: 400, h: 160 },
      nodes: { A: [0, 0], B: [0, 3] },
      supports: { A: CLAMP },
      members: { AB: held() },
      loads: [atNode('B', { fx: 0.5, fy: -force })],
      analysis,
    });
  const EI = (E * 344 * 104 ** 3) / 12;
  const euler = (Math.PI ** 2 * EI) / 6000 ** 2 / 1000;

  it('bends in second order with the stiffness of fire', () => {
    const k = Math.sqrt(40e3 / EI);
    near(-forces(post(40, { order: 2, imperfections: 'none' })).M.min, (0.5 * Math.tan(k * 3000)) / k / 1000, 1e-3);
  });

  it.each([1, 2])('fails where it buckles in order %i, and the cold results stand', (order) => {
    const result = check(post(1.25 * euler, { order }));
    expect(result.verdict).toBe('fail');
    near(utilisation(result, 'second-order-effects'), 1.25, 2e-3);
    expect(checkOf(result, 'AB', 'bending').status).toBe('pass');
  });

  it('is left out of an analysis where it buckles', () => {
    const result = analyse(post(1.25 * euler, { order: 2 }));
    expect(result.combinations.map(({ id }) => id)).toEqual(['U']);
    expect(warningCodes(result)).toContain('fire-collapse');
  });

  it('loses its restraints, and the lengths that rest on them, unless they hold', () => {
    const column = (member) =>
      checkOf(
        check(fireBeam(4, 30, { section, member, loads: [atNode('B', { fx: -50 })] })),
        'AB',
        'fire-buckling-out-of-plane',
      ).values.length;
    const purlins = { restraints: { top: { spacing: 1 }, bottom: { spacing: 1 } } };
    const given = (outOfPlane) => ({ bucklingLength: { outOfPlane } });
    const fire = { restraintsHold: true };
    const lengths = [purlins, given(2), given(5), { ...purlins, fire }, { ...given(2), fire }].map(column);
    expect(lengths).toEqual([4, 4, 5, 1, 2]);
  });

  it('fails where only restraints that burn kept it from swinging', () => {
    const model = fireBeam(4, 30, { section, member: BRACED, loads: [down('AB', 1)] });
    const result = check({ ...model, nodes: model.nodes.map((node) => ({ ...node, lateral: 'free' })) });
    expect(checkOf(result, 'AB', 'fire-resistance').status).toBe('fail');
    expect(checkOf(result, 'AB', 'bending').status).toBe('pass');
  });

  const pair = (second, sections) =>
    fireFrame(30, {
      section,
      sections,
      nodes: { A: [0], B: [4], C: [6] },
      supports: { A: PIN, B: ROLLER, C: ROLLER },
      members: { AB: held(), BC: { ...held(), ...second } },
      loads: [down('AB', 1)],
    });

  it('passes no member once one has burnt through', () => {
    const model = pair({ section: 'T' }, [{ id: 'T', shape: 'rectangle', b: 50, h: 400 }]);
    const result = check(model);
    expect(result.members.map(({ verdict }) => verdict)).toEqual(['incomplete', 'fail']);
    near(utilisation(result, 'resistance', 'BC'), 56 / 50);
    expect(result.members[0].fire.resistance.minutes).toBeLessThan(26);
    expect(analyse(model).combinations).toHaveLength(1);
  });

  it.each([[{ material: 'Elastic' }], [{ section: 'T' }]])('does not check %o', (second) => {
    const result = check(pair(second, [{ id: 'T', shape: 'I', b: 160, h: 400, flange: 60, web: 40 }]));
    expect(checkOf(result, 'BC', 'fire-resistance').status).toBe('not-checked');
    expect(result.fire.resistance).toBeNull();
    expect(warningCodes(result)).toContain('fire-unchecked-members');
  });
});

describe('the resistance in minutes', () => {
  it.each([2, 5, 10, 20])('is the last whole minute at which %i kN/m is carried', (q) => {
    const lost = (t) => 2 * (0.7 * t + 7 * Math.min(1, t / 20));
    const carries = (t) => (q * 6000 ** 2) / 8 <= F * W(160 - lost(t), 400 - lost(t));
    let minutes = 0;
    while (carries(minutes + 1)) minutes++;
    const result = check(fireBeam(6, 60, { section, member: held(), loads: [down('AB', q)] }));
    expect(result.fire.resistance).toEqual({ minutes, atLeast: false });
  });
});

describe('fire combinations', () => {
  const loadCases = [
    { id: 'G', action: 'permanent', loads: [down('AB', 1)] },
    { id: 'S', action: 'snow', psi: [0.7, 0.4, 0.1], loads: [down('AB', 1)] },
    { id: 'W1', action: 'wind', group: 'W', loads: [down('AB', 1)] },
    { id: 'W2', action: 'wind', group: 'W', loads: [down('AB', -1)] },
  ];
  const winds = (rest) => ['W1', 'W2'].map((id) => ({ G: 1, ...rest, [id]: 0.2 }));

  it.each([
    ['EN', [{ G: 1 }, { G: 1, S: 0.1 }]],
    ['DE', [{ G: 1 }, { G: 1, S: 0.1 }, ...winds(), ...winds({ S: 0.1 })]],
    ['SE', [{ G: 1 }, { G: 1, S: 0.4 }, ...winds(), ...winds({ S: 0.1 })]],
  ])('follow the annex %s', (annex, wanted) => {
    const model = fireBeam(4, 30, {
      loadCases,
      combinations: undefined,
      design: inFire(30, { annex, safetyClass: 1 }).design,
    });
    const fire = generateCombinations(model).filter(({ limitState }) => limitState === 'fire');
    expect(fire.map(({ factors }) => factors)).toEqual(wanted);
  });

  it('are patterned', () => {
    const model = fireFrame(30, {
      section,
      nodes: { A: [0], B: [4], C: [8] },
      supports: { A: PIN, B: ROLLER, C: ROLLER },
      members: { AB: held(), BC: held() },
      loadCases: [{ id: 'L', action: 'imposed', pattern: true, loads: [down('AB', 8), down('BC', 8)] }],
    });
    near(byId(byId(analyse(model).envelopes, 'fire').members, 'AB').M.max, (49 / 512) * 8 * 16);
  });

  it('need a rating, and a rating needs them', () => {
    const model = fireBeam(4, 30, { section, member: held(), loads: [down('AB', 1)] });
    expect(check(model).verdict).toBe('pass');
    for (const half of [{ design: {} }, { combinations: model.combinations.slice(0, 1) }])
      expect(check({ ...model, ...half }).verdict).toBe('incomplete');
  });
});
