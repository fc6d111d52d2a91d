import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import * as formulae from '../../src-core';

// The papers' tables, worked with the library's formula functions in N and mm under each paper's own assumptions.

const GL32c = { fc0k: 24.5, fmk: 32, E005: 11200, G005: 540, Emean: 13700 };
const DESIGN = 0.8 / 1.25;
const kcOf = (stress, fc0k = GL32c.fc0k, betaC = 0.1) =>
  formulae.bucklingFactor(formulae.relativeSlenderness(fc0k, stress), betaC);

export const HASSAN_2019 = Papa.parse(readFileSync(new URL('hassan-2019-tables.csv', import.meta.url), 'utf8'), {
  header: true,
  dynamicTyping: true,
  skipEmptyLines: true,
}).data;

/** The paper takes k_h below 1 for deep beams, and leaves δ_I and the weak-axis bow out of Eqs. 22 and 23. */
export function hassan2019({ table, b, h }) {
  const [N, M] = [300e3, 31.25e6];
  const [length, bow] = table === 2 ? [4250, 20] : [5000, 10];
  const [A, Iy, Iz] = [b * h, (b * h ** 3) / 12, (h * b ** 3) / 12];
  const bendingRatio = (moment) => moment / ((A * h) / 6) / (DESIGN * GL32c.fmk * Math.min((600 / h) ** 0.1, 1.1));
  const ratios = { c: N / A / (DESIGN * GL32c.fc0k), my: bendingRatio(M), mz: 0, km: 0.7 };
  const [stressY, stressZ] = [
    formulae.eulerLoad(GL32c.E005 * Iy, length) / A,
    formulae.eulerLoad(GL32c.E005 * Iz, 1000) / A,
  ];
  const [NcrY, NcrZ] = [
    formulae.eulerLoad((GL32c.Emean / 1.25) * Iy, length),
    formulae.eulerLoad((GL32c.Emean / 1.25) * Iz, 1000),
  ];
  const bowed = { ...ratios, my: bendingRatio(formulae.bowedMoment({ M, N, Ncr: NcrY, bow, deflection: 0 })) };
  return {
    eq1: formulae.inPlaneInteraction(ratios, kcOf(stressY)),
    eq17: formulae.inPlaneInteraction(ratios, 1, formulae.amplification(N, NcrY)),
    eq22: formulae.inPlaneInteraction(bowed),
    lambdaRelY: formulae.relativeSlenderness(GL32c.fc0k, stressY),
    eq2: formulae.outOfPlaneInteraction(ratios, kcOf(stressZ)),
    eq18: formulae.outOfPlaneInteraction(ratios, 1, formulae.amplification(N, NcrZ)),
    eq23: formulae.outOfPlaneInteraction(bowed),
    lambdaRelZ: formulae.relativeSlenderness(GL32c.fc0k, stressZ),
  };
}

/** Hassan (2021), Table 2, the row of the hall's rafter: k_c,FT as published, and ours. */
export function hassan2021() {
  const [b, h, length] = [140, 810, 9280];
  const { E005: E, G005: G } = GL32c;
  const member = {
    E,
    G,
    A: b * h,
    Iy: (b * h ** 3) / 12,
    Iz: (h * b ** 3) / 12,
    Itor: ((h * b ** 3) / 3) * (1 - (0.63 * b) / h),
    length,
  };
  return [
    ['Eq. 16', 0.6, kcOf(formulae.flexuralTorsionalLoad(member, b / 2, h / 2) / (b * h))],
    ['Eq. 20', 0.646, kcOf(formulae.flexuralTorsionalStress({ E, G, b, h, length }))],
    ['Eq. 21, with 16', 0.748, kcOf(formulae.flexuralTorsionalStress({ E, b, h, length }))],
  ];
}

/** Śliwka (2016) for a C24 rectangle: the paper's own Eq. 26 with Eq. 34, beside the code's curve as we use it. */
export function sliwka2016(slenderness) {
  const euler = formulae.eulerLoad(7400, slenderness);
  const ratio = euler / (1 + (euler * 1.2) / 460) / 21;
  const sum = 1 + (1 + 0.2 * (Math.sqrt(1 / ratio) - 0.3)) * ratio;
  const [kc, kcG] = [euler, formulae.criticalStressWithShear(euler, 1, 1.2 / 460)].map((stress) =>
    kcOf(stress, 21, 0.2),
  );
  return { paper: (sum - Math.sqrt(sum ** 2 - 4 * ratio)) / 2, kc, kcG, ...formulae.shearInfluence(kc, kcG) };
}

export const SLENDERNESSES = [20, 40, 60, 80, 100, 150];
