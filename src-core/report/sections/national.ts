import { factorOf } from '../../actions';
import type { Term } from '../../design';
import {
  annexValues,
  NATIONAL_LABELS,
  nationalValues,
  type Family,
  type LoadCase,
  type NationalValues,
} from '../../model';
import { trimmed } from '../../text';
import { formula, heading, muted, paragraph, strong, table, type Block, type Text } from '../document';
import type { Subject } from './subject';

type Key = keyof NationalValues;

const SOLID: Family[] = ['softwood', 'hardwood'];

/** Whether the calculation took up each national value, going by its combinations and by the figures in its checks. */
function usage({ model, design, study }: Subject, national: NationalValues): Record<Key, boolean> {
  const { frame, ultimate } = study.solutions;
  const made = design.members.flatMap(({ checks }, index) =>
    checks.filter(({ utilisation }) => utilisation !== null).map((check) => ({ check, member: frame.members[index] })),
  );
  const wrote = (term: Term, families?: Family[]): boolean =>
    made.some(
      ({ check, member }) => term in check.values && (!families || families.includes(member.build.material.family)),
    );
  const factored = (...families: Family[]): boolean =>
    wrote('gammaM', families) ||
    made.some(({ check, member }) => 'gammaMWeb' in check.values && families.includes(member.build.web.family));
  const ownGamma = model.design?.gammaM !== undefined;
  const cracks = (family: Family): boolean => model.design?.kcr === undefined && wrote('kcr', [family]);
  const limited = (id: string, limit: 'instantaneous' | 'final' | 'netFinal' | 'sway'): boolean =>
    made.some(({ check, member }) => check.id === id && member.source.deflectionLimits?.[limit] === undefined);

  const acts = (combinations: typeof ultimate, test: (loadCase: LoadCase) => boolean): boolean =>
    model.loadCases.some((loadCase) => test(loadCase) && combinations.some((one) => factorOf(one, loadCase.id) !== 0));
  const generated = !model.combinations;
  const timed = ultimate.filter(({ duration }) => !duration);
  const lasts = (action: LoadCase['action']): boolean => acts(timed, (one) => one.action === action && !one.duration);
  const withPsi = generated
    ? study.combinations
    : study.combinations.filter((one) => one.limitState === 'characteristic');
  const combined = (action: LoadCase['action']): boolean => acts(withPsi, (one) => one.action === action && !one.psi);
  const permanent = generated && acts(ultimate, ({ action }) => action === 'permanent');
  const variable = generated && acts(ultimate, ({ action }) => action !== 'permanent');
  const split = national.expression !== '6.10';

  const braced = design.members.flatMap(({ restraints }, index) => (restraints ? frame.members[index] : []));
  const held = design.holds.length > 0 ? frame.members : braced;
  const holding = (families: Family[]): boolean => held.some(({ build }) => families.includes(build.material.family));
  return {
    expression: generated,
    gammaG: permanent,
    gammaGInf: permanent,
    gammaQ: variable,
    xi: permanent && split,
    gammaD: generated && (national.gammaD !== 1 || model.design?.annex === 'SE'),
    variableIn610a: variable && split,
    gammaMSolid: !ownGamma && factored(...SOLID),
    gammaMGlulam: !ownGamma && factored('glulam'),
    gammaMLvl: !ownGamma && factored('lvl'),
    gammaMPlywood: factored('plywood', 'OSB'),
    gammaMBoard: factored('particleboard', 'fibreboard'),
    gammaM0: wrote('gammaM0'),
    gammaM1: wrote('gammaM1'),
    gammaM2: wrote('gammaM2'),
    kcrSolid: cracks('softwood') && national.crackedShearSolid === 0,
    kcrGlulam: cracks('glulam') && national.crackedShearGlulam === 0,
    kcrHardwood: cracks('hardwood'),
    crackedShearSolid: cracks('softwood') && national.crackedShearSolid > 0,
    crackedShearGlulam: cracks('glulam') && national.crackedShearGlulam > 0,
    psiSnow: combined('snow'),
    psiWind: combined('wind'),
    firePsi1: variable && model.design?.fire !== undefined,
    firePsi1Wind: generated && model.design?.fire !== undefined && acts(ultimate, ({ action }) => action === 'wind'),
    imposedDuration: lasts('imposed'),
    snowDuration: lasts('snow'),
    windDuration: lasts('wind'),
    windMeanKmod: ultimate.some((one) => study.solutions.duration(one).windMean),
    glulamStiffnessProduct: wrote('stiffnessProduct'),
    creepInColumns: ultimate.some((one) => study.solutions.creep.creepingColumns(one).size > 0),
    netFinalQuasiPermanent: wrote('wLasting'),
    limitInstantaneous: limited('deflection-instantaneous', 'instantaneous'),
    limitFinal: limited('deflection-final', 'final'),
    limitNetFinal: limited('deflection-net-final', 'netFinal'),
    limitSway: limited('sway', 'sway'),
    ks: design.holds.length > 0 || design.members.some(({ restraints }) => restraints?.stiffness),
    kf1: holding(SOLID),
    kf2: holding(['glulam', 'lvl', 'steel']),
    kf3: braced.length > 0,
    shearAtDistance: wrote('Vred'),
    floorLimitA: wrote('floorA'),
    floorLimitB: wrote('floorB'),
    floorDamping: wrote('damping'),
  };
}

function nationalValue(value: NationalValues[Key]): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (typeof value === 'object') return value.map((psi) => trimmed(psi)).join(' / ');
  return typeof value === 'number' ? trimmed(value) : value;
}

/** The values that were used, and the rules that the project has turned off. */
export function national(subject: Subject): Block[] {
  const { design = {} } = subject.model;
  const [values, standard] = [nationalValues(design), annexValues(design)];
  const used = usage(subject, values);
  const own = (value: string): Text => strong(`${value}\u00a0*`);
  const entries = (Object.keys(NATIONAL_LABELS) as Key[]).flatMap((key) => {
    const value = nationalValue(values[key]);
    const isOwn = value !== nationalValue(standard[key]);
    if (!used[key] && !(isOwn && values[key] === false)) return [];
    return [[formula(NATIONAL_LABELS[key].replace(/ \(0: .*\)$/, '')), isOwn ? own(value) : value]];
  });
  if (design.gammaM) entries.push([formula('γ_M of all timber'), own(trimmed(design.gammaM))]);
  if (design.kcr) entries.push([formula('k_cr of all timber'), own(trimmed(design.kcr))]);
  if (entries.length === 0) return [];
  const half = Math.ceil(entries.length / 2);
  const rows = entries.slice(0, half).map((entry, index) => [...entry, ...(entries.at(half + index) ?? ['', ''])]);
  const pair = [
    { header: 'Parameter', share: 0.36 },
    { header: 'Value', share: 0.14 },
  ];
  const remarks = [
    entries.some(([, value]) => typeof value !== 'string') && '* Set for this project.',
    used.limitSway &&
      values.limitSway === standard.limitSway &&
      'The sway limit is the program’s default, not a national value.',
  ].filter(Boolean);
  return [
    heading(2, 'National values used'),
    ...table([...pair, ...pair], rows),
    ...(remarks.length > 0 ? [paragraph(muted(remarks.join(' ')))] : []),
  ];
}
