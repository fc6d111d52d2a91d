import type { Design } from './types';

export type NationalValues = Required<NonNullable<Design['national']>>;

const RECOMMENDED: NationalValues = {
  expression: '6.10',
  gammaG: 1.35,
  gammaGInf: 1,
  gammaQ: 1.5,
  xi: 0.85,
  gammaD: 1,
  variableIn610a: true,
  gammaMSolid: 1.3,
  gammaMGlulam: 1.25,
  gammaMLvl: 1.2,
  gammaMPlywood: 1.2,
  gammaMBoard: 1.3,
  gammaM0: 1,
  gammaM1: 1,
  gammaM2: 1.25,
  kcrSolid: 0.67,
  kcrGlulam: 0.67,
  kcrHardwood: 0.67,
  crackedShearSolid: 0,
  crackedShearGlulam: 0,
  psiSnow: [0.5, 0.2, 0],
  psiWind: [0.6, 0.2, 0],
  firePsi1: false,
  firePsi1Wind: false,
  imposedDuration: 'medium-term',
  snowDuration: 'medium-term',
  windDuration: 'short-term',
  windMeanKmod: false,
  glulamStiffnessProduct: 1,
  creepInColumns: false,
  netFinalQuasiPermanent: false,
  limitInstantaneous: 300,
  limitFinal: 150,
  limitNetFinal: 250,
  limitSway: 150,
  ks: 4,
  kf1: 50,
  kf2: 80,
  kf3: 30,
  shearAtDistance: false,
  floorLimitA: 1.5,
  floorLimitB: 100,
  floorDamping: 0.01,
};

const GERMANY: NationalValues = {
  ...RECOMMENDED,
  gammaMGlulam: 1.3,
  gammaMLvl: 1.3,
  gammaMPlywood: 1.3,
  gammaM1: 1.1,
  crackedShearSolid: 2,
  crackedShearGlulam: 2.5,
  firePsi1Wind: true,
  snowDuration: 'short-term',
  windMeanKmod: true,
  glulamStiffnessProduct: 1.4,
  creepInColumns: true,
  netFinalQuasiPermanent: true,
  limitFinal: 200,
  limitNetFinal: 300,
  shearAtDistance: true,
  floorLimitA: 1,
  floorLimitB: 120,
};

/** ψ for snow in Sweden, by the ground snow load in kN/m². */
export function swedishSnowPsi(sk: number): NationalValues['psiSnow'] {
  return sk < 2 ? [0.6, 0.3, 0.1] : sk < 3 ? [0.7, 0.4, 0.2] : [0.8, 0.6, 0.2];
}

function sweden({ safetyClass = 3, serviceClass }: Design): NationalValues {
  // Service class 3 is taken as exposed to weather, where k_cr stays 0.67.
  const crackedShear = serviceClass === 3 ? 0 : 3;
  return {
    ...RECOMMENDED,
    expression: '6.10a/b',
    xi: 1.2 / 1.35,
    gammaD: [0.83, 0.91, 1][safetyClass - 1],
    variableIn610a: false,
    gammaM2: 1.2,
    crackedShearSolid: crackedShear,
    crackedShearGlulam: crackedShear,
    psiSnow: swedishSnowPsi(Infinity),
    psiWind: [0.3, 0.2, 0],
    firePsi1: true,
    firePsi1Wind: true,
    limitFinal: 250,
  };
}

/** The annex's own values, before any override. */
export function annexValues(design: Design = {}): NationalValues {
  return design.annex === 'SE' ? sweden(design) : design.annex === 'DE' ? GERMANY : RECOMMENDED;
}

export function nationalValues(design: Design = {}): NationalValues {
  const overrides = Object.entries(design.national ?? {}).filter(([, value]) => value !== undefined);
  return { ...annexValues(design), ...Object.fromEntries(overrides) };
}

export const NATIONAL_LABELS: Record<keyof NationalValues, string> = {
  expression: 'Ultimate combinations by expression',
  gammaG: 'γ_G permanent, unfavourable',
  gammaGInf: 'γ_G,inf permanent, favourable',
  gammaQ: 'γ_Q variable',
  xi: 'ξ in 6.10b',
  gammaD: 'γ_d on unfavourable actions (safety class)',
  variableIn610a: 'Variable actions in 6.10a',
  gammaMSolid: 'γ_M solid timber',
  gammaMGlulam: 'γ_M glulam',
  gammaMLvl: 'γ_M LVL',
  gammaMPlywood: 'γ_M plywood and OSB',
  gammaMBoard: 'γ_M particleboard and fibreboard',
  gammaM0: 'γ_M0 steel sections',
  gammaM1: 'γ_M1 steel members that buckle',
  gammaM2: 'γ_M2 steel threads',
  kcrSolid: 'k_cr solid softwood',
  kcrGlulam: 'k_cr glulam',
  kcrHardwood: 'k_cr hardwood',
  crackedShearSolid: 'k_cr f_v,k solid softwood, MPa (0: use k_cr above)',
  crackedShearGlulam: 'k_cr f_v,k glulam, MPa (0: use k_cr above)',
  psiSnow: 'ψ_0 ψ_1 ψ_2 snow',
  psiWind: 'ψ_0 ψ_1 ψ_2 wind',
  firePsi1: 'In fire, leading snow or imposed load takes ψ_1',
  firePsi1Wind: 'In fire, leading wind takes ψ_1',
  imposedDuration: 'Duration of imposed loads',
  snowDuration: 'Duration of snow',
  windDuration: 'Duration of wind',
  windMeanKmod: 'k_mod for wind is the mean of short-term and instantaneous',
  glulamStiffnessProduct: 'Factor on E_0,05 G_0,05 of glulam in (6.31)',
  creepInColumns: 'Creep softens members under lasting compression',
  netFinalQuasiPermanent: 'Net final deflection under quasi-permanent load',
  limitInstantaneous: 'Span divisor, instantaneous deflection',
  limitFinal: 'Span divisor, final deflection',
  limitNetFinal: 'Span divisor, net final deflection',
  limitSway: 'Height divisor, sway',
  ks: 'k_s bracing stiffness',
  kf1: 'k_f,1 bracing force, solid timber',
  kf2: 'k_f,2 bracing force, glulam and LVL',
  kf3: 'k_f,3 bracing load',
  shearAtDistance: "Reduced shear is that at h from the support's edge",
  floorLimitA: 'Floor limit a, mm/kN',
  floorLimitB: 'Floor limit b',
  floorDamping: 'ζ damping of floors',
};
