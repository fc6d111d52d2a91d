import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { check, parseModel } from '../../src-core';
import { importTables } from '../../src-core/exchange';
import { describeSection, plasticModulus, quantities, sectionProperties } from '../../src-core/model';
import { remedies, size } from '../../src-core/sizing';
import { atNode, beam, BRACED, checkOf, CLAMP, down, frame, pointDown } from '../build-model';
import { within } from '../near';
import { steelExamples } from '../verification/steel';

const rolled = (name) => ({ shape: 'rolled', name });
const steel = (span, section, loads, rest = {}) => beam(span, { section, material: 'S235', loads, ...rest });
const of = (model, id) => checkOf(check(model), 'AB', `steel-${id}`);
const close = (ours, wanted, share = 0.005) => within(ours, wanted, share * wanted);
const push = (force) => atNode('B', { fx: -force });
const uniform = (M) => [atNode('A', { m: -M }), atNode('B', { m: M })];
const IPE = rolled('IPE 300');
const ROD = { shape: 'circle', d: 36, thread: 'M36' };
const hall = () => parseModel(readFileSync('test/fixtures/members/steel.kingpost.json'));

it.each(steelExamples())('$source gives $name', ({ published, ours }) => close(ours, published, 0.01));

describe('sections', () => {
  it('have the properties of the catalogues', () => {
    const { A, Iy, Iz, Itor, Iw } = sectionProperties(IPE);
    const ours = [
      A * 1e4,
      Iy * 1e8,
      Iz * 1e8,
      Itor * 1e8,
      Iw * 1e12,
      plasticModulus(IPE, 'y') * 1e6,
      plasticModulus(IPE, 'z') * 1e6,
    ];
    [53.81, 8356, 603.8, 20.12, 125900, 628.4, 125.2].forEach((value, i) => close(ours[i], value, 0.001));
    const tube = sectionProperties({ shape: 'rhs', b: 100, h: 200, t: 16 });
    [83, 3678, 2982].forEach((value, i) => close([tube.A * 1e4, tube.Iy * 1e8, tube.Itor * 1e8][i], value, 0.001));
    close(sectionProperties({ shape: 'rhs', b: 100, h: 100, t: 5, coldFormed: true }).Iy * 1e8, 271);
  });

  it.each(['hea200', 'HE 200 A', ' he-200-a'])('are found as "%s"', (name) =>
    expect(describeSection(rolled(name))).toBe('HEA 200'),
  );

  it.each([
    [rolled('HEA 210'), 'S235', /did you mean "HEA 200"/],
    [IPE, 'C24', /is made of steel, but "C24" is timber/],
    [IPE, '8.8', /class of round rods/],
    [ROD, 'C24', /has a thread/],
    [{ ...ROD, thread: 'M35' }, 'S355', /no listed thread/],
    [{ shape: 'chs', d: 40, t: 20 }, 'S355', /leaves no hole/],
    [{ shape: 'rhs', b: 40, h: 80, t: 12 }, 'S355', /no room for its corners/],
    [{ shape: 'tapered', b: 20, h: 100, hEnd: 200 }, 'S355', /a shape for timber/],
  ])('refuses %j in %s', (section, material, message) =>
    expect(() => parseModel(JSON.stringify(steel(4, section, [], { material })))).toThrow(message),
  );

  it("leaves a model's own S355 as it was", () => {
    const materials = [{ id: 'S355', kind: 'elastic', E: 210000, G: 81000, fd: 100 }];
    const result = check(steel(4, { b: 10, h: 100 }, [push(-50)], { material: 'S355', materials }));
    close(checkOf(result, 'AB', 'elastic-stress').utilisation, 0.5);
  });

  it('weighs steel apart from timber', () => {
    const { mass, steelMass } = quantities(steel(10, IPE, []));
    expect(mass).toBe(0);
    close(steelMass, 422.4);
  });
});

describe('the cross-section', () => {
  const section = (...args) => of(steel(args[0], args[1], args[2], { member: BRACED, ...args[3] }), 'section');

  it('takes N with M by (6.36)', () => {
    const [n, a] = [500 / 1264.5, (5381 - 3210) / 5381];
    close(section(1, IPE, [push(500), ...uniform(80)]).utilisation, 80 / ((147.67 * (1 - n)) / (1 - a / 2)));
  });

  it('loses moment to a high shear force by (6.30)', () => {
    const rho = ((2 * 280) / 348.4 - 1) ** 2;
    close(
      section(1, IPE, [pointDown('AB', 560, 0.5)]).utilisation,
      140 / (0.235 * (628.4 - (rho * 27.86 ** 2 * 0.71) / 4)),
    );
  });

  it('is elastic in class 3', () => {
    const { values, utilisation } = section(4, rolled('HEA 300'), uniform(300), { material: 'S355' });
    expect(values.sectionClass).toBe(3);
    close(utilisation, 300 / (1260 * 0.355));
  });

  it('is weaker where it is thick', () =>
    close(section(1, { b: 50, h: 100 }, [push(-1000)]).utilisation, 1000 / (5000 * 0.215)));

  it.each([
    ['class 4', rolled('IPE 600'), [push(1000)], {}],
    ['shear buckling', { shape: 'rhs', b: 100, h: 400, t: 4 }, [down('AB', 1)], {}],
    ['warping torsion', IPE, [{ type: 'out-of-plane', member: 'AB', T: 1 }], {}],
    ['a curve', IPE, [down('AB', 1)], { member: { rise: 0.5 } }],
    ['a bar over 80 mm', { shape: 'circle', d: 90 }, [push(-1)], {}],
    ['a general section', { shape: 'general', A: 1000, I: 1e6 }, [push(-1)], {}],
  ])('is not checked for %s', (_, shape, loads, rest) =>
    expect(section(4, shape, loads, rest).status).toBe('not-checked'),
  );

  it('twists a tube', () => {
    const loads = [{ type: 'out-of-plane', member: 'AB', T: 10 }];
    close(section(2, { shape: 'chs', d: 114.3, t: 5 }, loads).utilisation, 10 / ((89.9 * 0.235) / Math.sqrt(3)));
  });

  it('takes the thread of a structural steel with f_u, and asks a rod class for one', () => {
    const rest = { member: { tensionOnly: true } };
    close(of(steel(4, ROD, [push(-200)], rest), 'thread').utilisation, 200 / ((0.9 * 0.36 * 817) / 1.25));
    const plain = steel(4, { shape: 'circle', d: 36 }, [push(-200)], { ...rest, material: '8.8' });
    expect(of(plain, 'thread').status).toBe('not-checked');
  });
});

describe('buckling', () => {
  const sideways = (model) => of(model, 'buckling-out-of-plane');
  // IPE 300 over 6 m, in kN and m.
  const [EIz, GIt, EIw] = [1268, 16.3, 26.44];
  const Nz = (Math.PI ** 2 * EIz) / 36;

  it.each(['formula', 'eigenvalue'])('has the load on the top flange by %s', (outOfPlane) => {
    const height = 0.454 * 0.15;
    const Mcr = 1.127 * Nz * (Math.sqrt(EIw / EIz + GIt / Nz + height ** 2) - height);
    close(sideways(steel(6, IPE, [down('AB', 10)], { design: { outOfPlane } })).values.Mcr, Mcr, 0.01);
  });

  it('twists about a held flange that is in tension', () => {
    const top = { member: { restraints: { top: 'continuous' } } };
    expect(sideways(steel(6, IPE, uniform(50), top)).status).toBe('not-applicable');
    close(sideways(steel(6, IPE, uniform(-50), top)).values.Mcr, (Nz * (0.15 ** 2 + EIw / EIz) + GIt) / 0.3);
  });

  it.each([
    ['formula', 'NcrT'],
    ['eigenvalue', 'NcrZ'],
  ])('twists about the held flange by %s', (outOfPlane, term) => {
    const rest = { member: { restraints: { top: 'continuous' } }, design: { outOfPlane } };
    const wanted = (Nz * (0.15 ** 2 + EIw / EIz) + GIt) / ((8356 + 603.8) / 53.81e4 + 0.15 ** 2);
    close(sideways(steel(6, IPE, [push(300)], rest)).values[term], wanted);
  });

  it.each([
    [{ bottom: 'continuous' }, [down('AB', 11), atNode('A', { m: 40 }), push(110)]],
    [{ top: { at: [3] }, bottom: { at: [4.2] } }, [atNode('B', { m: 22 }), push(195)]],
  ])('is as safe by formula as by eigenvalue with %j', (restraints, loads) => {
    const by = (outOfPlane) => sideways(steel(6, IPE, loads, { member: { restraints }, design: { outOfPlane } }));
    for (const factor of ['chiLT', 'chiZ'])
      expect(by('formula').values[factor]).toBeLessThan(1.01 * by('eigenvalue').values[factor]);
  });

  const post = (loads, rest = {}) =>
    frame({
      nodes: { A: [0, 0], B: [0, 4] },
      supports: { A: CLAMP },
      members: ['AB'],
      section: rolled('HEB 200'),
      material: 'S235',
      loads,
      ...rest,
    });

  it('takes a free-standing post with twice its length, and C_my of a sway mode', () => {
    const model = post([atNode('B', { fy: -300, fx: 5 })]);
    const { values } = of(model, 'buckling-in-plane');
    close(values.lengthY, 8);
    expect(values.Cmy).toBe(0.9);
    // λ_z = 8000/(50.7 · 93.9) = 1.68, on curve c.
    close(sideways(post([atNode('B', { fy: -300 })])).utilisation, 300 / (0.263 * 1835), 0.01);
  });

  it('keeps the buckling curve in second order, with no bow beside it', () => {
    const model = steel(4, { shape: 'chs', d: 244.5, t: 10 }, [push(2000)], {
      material: 'S355',
      analysis: { order: 2 },
    });
    close(of(model, 'buckling-in-plane').utilisation, 2000 / 2297);
  });

  it('adds a weak-axis moment with k_zz', () => {
    const loads = [push(500), { type: 'out-of-plane', member: 'AB', Mz: 20 }];
    // HEB 200 over 4 m: λ_z = 0.840 and χ_z = 0.637.
    const nz = 500 / (0.637 * 1835);
    close(sideways(steel(4, rolled('HEB 200'), loads)).utilisation, nz + ((1 + 1.08 * nz) * 20) / (305.8 * 0.235));
  });
});

describe('in use', () => {
  it('passes a timber roof on steel columns', () => expect(check(hall()).verdict).toBe('pass'));

  it('sizes the steel with the timber', () => {
    const { passes, before, after } = size(hall());
    expect(passes).toBe(true);
    expect(after.steelMass).toBeLessThan(before.steelMass);
  });

  it('finds the lightest size and the next grade', () => {
    // 160 kNm needs 681 cm³ in S235: IPE 300 has 628, and IPE 330 has 804.
    const model = steel(4, IPE, uniform(160), { member: BRACED });
    expect(size(model).groups[0].after).toBe('IPE 330');
    expect(remedies(model, 'AB').map(({ change }) => change)).toEqual(['Use IPE 330', 'Use S275']);
    // 400 kN needs 694.4 mm² in class 8.8, and M33 has 693.6.
    const rod = steel(4, { ...ROD, d: 12, thread: 'M12' }, [push(-400)], {
      material: '8.8',
      member: { tensionOnly: true },
    });
    expect(size(rod).groups[0].after).toBe('Ø 36, M36');
  });

  it('imports sections by name', () => {
    const names = ['he 200 a', 'RHS 200x100x8', 'SHS 100x5', 'CFCHS 114.3x5', 'M24'];
    const rows = names.map((name, i) => `${i};0;${i};3;${name}`);
    const { model } = importTables([{ name: 'members.csv', content: ['x1;y1;x2;y2;section', ...rows].join('\n') }]);
    expect(model.sections.map(describeSection)).toEqual([
      'HEA 200',
      'RHS 200 × 100 × 8',
      'RHS 100 × 100 × 5',
      'CHS 114.3 × 5, cold-formed',
      'Ø 24, M24',
    ]);
    expect(model.members[0].material).toBe('S355');
  });
});
