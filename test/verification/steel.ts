import { check } from '../../src-core';
import { atNode, beam, checkOf, down } from '../build-model';

// Published examples of EN 1993-1-1, each as a whole model. A row is a figure's name, the published value, and ours.

const rolled = (name) => ({ shape: 'rolled', name });
const valuesOf = (model) => {
  const result = check(model);
  return ['section', 'buckling-in-plane', 'buckling-out-of-plane'].map(
    (id) => checkOf(result, 'AB', `steel-${id}`).values,
  );
};

function beamColumn() {
  const [, y, z] = valuesOf(
    beam(8, {
      ...{ section: rolled('HEA 200'), material: 'S235', design: { annex: 'DE' } },
      member: { restraints: { top: { at: [4] }, bottom: { at: [4] } } },
      loads: [atNode('B', { fx: -300 }), down('AB', 4)],
    }),
  );
  return [
    ['λ_y', 1.029, y.lambdaY],
    ['χ_y', 0.58, y.chiY],
    ['λ_z', 0.855, z.lambdaZ],
    ['χ_z', 0.63, z.chiZ],
    ['C_my', 0.95, y.Cmy],
    ['C_mLT', 0.8, z.CmLT],
    ['k_yy', 1.292, y.kyy],
    ['k_zy', 0.936, z.kzy],
  ];
}

function slenderWeb() {
  const loads = [atNode('A', { m: 100 }), atNode('B', { fx: -500, m: -100 }), down('AB', (8 * 299) / 3.75 ** 2)];
  const of = (loads) => valuesOf(beam(3.75, { section: rolled('IPE 500'), material: 'S235', loads }));
  const [section, , z] = of(loads);
  const [, , uniform] = of([atNode('A', { m: -100 }), atNode('B', { m: 100 })]);
  return [
    ['Class', 1, section.sectionClass],
    ['N_cr,z', 3157, z.NcrZ],
    ['χ_z', 0.644, z.chiZ],
    ['C_1', 1.2, z.C1],
    ['M_cr for a uniform moment', 899, uniform.Mcr],
  ];
}

function column(length, section) {
  return valuesOf(beam(length, { section, material: 'S355', loads: [atNode('B', { fx: -2000 })] }))[2];
}

export function steelExamples() {
  const [tube, heb] = [column(4, { shape: 'chs', d: 244.5, t: 10 }), column(4.335, rolled('HEB 340'))];
  return Object.entries({
    'Schneider, Bautabellen, 8-41: HEA 200': beamColumn(),
    'ECCS 119, example 5: IPE 500': slenderWeb(),
    "Designers' Guide, 6.7: CHS 244.5 × 10": [
      ['N_cr', 6571.7, tube.NcrZ],
      ['N_b,Rd', 2297, tube.NbZ],
    ],
    'JRC workshop 2014, example 1: HEB 340': [
      ['χ_z', 0.69, heb.chiZ],
      ['N_b,Rd', 4186.2, heb.NbZ],
    ],
  }).flatMap(([source, rows]) => rows.map(([name, published, ours]) => ({ source, name, published, ours })));
}
