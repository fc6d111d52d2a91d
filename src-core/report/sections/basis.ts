import {
  analysisSettings,
  depthAt,
  describeSection,
  findStrengthClass,
  isTapered,
  isThinWebbed,
  meanRatios,
  quantities,
  resolveMaterial,
  sectionProperties,
  steelGradeOf,
  toUnit,
  type Family,
  type MaterialProperties,
  type Model,
  type Section,
  type Unit,
} from '../../model';
import { fixed, listed, NO_VALUE, significant, trimmed } from '../../text';
import {
  facts,
  formula,
  heading,
  lead,
  muted,
  numeric,
  paragraph,
  strong,
  table,
  type Block,
  type Text,
} from '../document';
import { national } from './national';
import { citesPaper, materialStandards } from './sources';
import { steelSections } from './steel';
import type { Subject } from './subject';

const FAMILIES: Partial<Record<Family, string>> = {
  lvl: 'LVL',
  softwood: 'solid softwood',
  hardwood: 'solid hardwood',
};

const CONVENTIONS =
  'x points right and y up; rotations and moments at nodes are positive anticlockwise. A member’s x runs from its ' +
  'first node, and its top edge is on the left when looking along it. N is positive in tension and M when the bottom ' +
  'edge is in tension. Moments are drawn on the tension side. Reactions act on the structure.';

function settings(subject: Subject): Block {
  const { model } = subject;
  const { order, shearDeformation } = analysisSettings(model);
  const { serviceClass = 1, annex, safetyClass = 3, sizeFactor = true, twistingChecks } = model.design ?? {};
  const twisting: [Text, Text] = [
    'Twisting checks',
    `Torsional and flexural-torsional buckling after Hassan (2021) ${twistingChecks === 'advise' ? 'advise: they warn, and fail no member' : 'govern: they can fail a member'}`,
  ];
  return facts(
    [
      [
        'Analysis',
        `Linear elastic, ${order === 1 ? 'first' : 'second'} order, ${shearDeformation ? 'with' : 'without'} shear deformation`,
      ],
      ['Service class', `${serviceClass}${annex === 'SE' ? `, safety class ${safetyClass}` : ''}`],
      [formula('Size factor k_h'), sizeFactor ? 'Used' : 'Not used'],
      ...(citesPaper(subject, 'Hassan (2021)') ? [twisting] : []),
      ['Axes and signs', CONVENTIONS],
      [
        'Rounding',
        'The calculation is not rounded. Utilisations are printed to the nearest 0.01, but a failure as at least 1.01.',
      ],
    ],
    0.15,
  );
}

const STRESS_COLUMNS = {
  fmk: 'f_m,k',
  ft0k: 'f_t,0,k',
  ft90k: 'f_t,90,k',
  fc0k: 'f_c,0,k',
  fc90k: 'f_c,90,k',
  fvk: 'f_v,k',
  fv90k: 'f_v,90,k',
  fd: 'f_d',
  E: 'E_mean',
  E005: 'E_0,05',
  G: 'G_mean',
  G005: 'G_0,05',
} satisfies Partial<Record<keyof MaterialProperties, string>>;

function materials(subject: Subject): Block[] {
  const { model } = subject;
  const webs = model.sections.flatMap((section) => (isThinWebbed(section) && section.webMaterial) || []);
  const ids = new Set([...model.members.map(({ material }) => material), ...webs]);
  const keys = Object.keys(STRESS_COLUMNS) as (keyof typeof STRESS_COLUMNS)[];
  let changed = false;
  const rows = [...ids].map((id) => {
    const material = resolveMaterial(model, id);
    const own = model.materials?.find((candidate) => candidate.id === id);
    const base = own && 'base' in own ? own.base : undefined;
    const standard = base && findStrengthClass(base) ? resolveMaterial({}, base) : material;
    const cell = (key: (typeof keys)[number] | 'density'): Text => {
      if (material[key] === 0) return '';
      const value = significant(key === 'density' ? material[key] : toUnit(material[key], 'MPa'), 3);
      changed ||= material[key] !== standard[key];
      return material[key] === standard[key] ? value : strong(`${value}*`);
    };
    const kind = [base ?? material.grade, FAMILIES[material.family] ?? material.family].filter(Boolean).join(', ');
    return [strong(id), kind, ...keys.map(cell), cell('density')];
  });
  const columns = [
    'Material',
    'Kind',
    ...keys.map((key) => numeric(STRESS_COLUMNS[key], 'MPa')),
    numeric('ρ_mean', 'kg/m³'),
  ];
  const standards = listed(materialStandards(subject));
  const hasSteel = [...ids].some((id) => steelGradeOf(model, id));
  const follow = [standards && `Strength classes follow ${standards}`, hasSteel && 'Steel grades follow EN 1993-1-1'];
  const sources = follow.some(Boolean)
    ? `${follow.filter(Boolean).join('. ')}; any other material is as declared in the model.`
    : 'As declared in the model.';
  return [...table(columns, rows), paragraph(muted(`${sources}${changed ? ' * Differs from the class.' : ''}`))];
}

function sectionRows(model: Model, section: Section): Text[][] {
  const users = model.members.filter((member) => member.section === section.id);
  const web = isThinWebbed(section) && section.webMaterial ? resolveMaterial(model, section.webMaterial) : undefined;
  const groups = web ? [...new Set(users.map(({ material }) => material))] : users.length > 0 ? [null] : [];
  const places = section.shape === 'tapered' ? [0, 1] : section.shape === 'double-tapered' ? [0, 0.5] : [0];
  const scaled = (value: number, unit: Unit, power: number): string =>
    value === 0 ? NO_VALUE : significant(toUnit(value, unit) / 10 ** power);
  return groups.flatMap((flange) =>
    places.map((fraction) => {
      const ratios = web && flange !== null ? meanRatios(resolveMaterial(model, flange), web) : undefined;
      const { A, Iy, Iz, Wy, Itor } = sectionProperties(section, fraction, ratios);
      const remark = isTapered(section)
        ? `, at h = ${trimmed(depthAt(section, fraction))}`
        : web
          ? `, web of ${web.id} transformed to ${flange}`
          : '';
      const names = users.filter(({ material }) => flange === null || material === flange).map(({ id }) => id);
      const inertias = [Iy, Iz, Itor].map((inertia) => scaled(inertia, 'mm⁴', 6));
      return [
        strong(section.id),
        describeSection(section) + remark,
        listed(names, 6),
        scaled(A, 'mm²', 3),
        scaled(Wy, 'mm³', 6),
        ...inertias,
      ];
    }),
  );
}

function sections(model: Model): Block[] {
  const { volume, mass, steelMass } = quantities(model);
  const inertias = ['I_y', 'I_z', 'I_tor'].map((name) => numeric(name, '10⁶ mm⁴'));
  return [
    ...table(
      ['Section', 'Size, mm', 'Members', numeric('A', '10³ mm²'), numeric('W_y', '10⁶ mm³'), ...inertias],
      model.sections.flatMap((section) => sectionRows(model, section)),
    ),
    paragraph(
      muted(
        `Timber in one frame: ${fixed(volume, 2)} m³, ${fixed(mass, 0)} kg.${steelMass ? ` Steel: ${fixed(steelMass, 0)} kg.` : ''}`,
      ),
    ),
  ];
}

export function basis(subject: Subject): Block[] {
  const { model, design, depth } = subject;
  const assumptions: Block[] = [
    lead('The calculation assumes the following.'),
    { kind: 'list', items: design.assumptions },
  ];
  if (depth === 'summary') return [heading(1, 'Basis and assumptions'), settings(subject), ...assumptions];
  return [
    heading(1, 'Basis'),
    heading(2, 'Method and assumptions'),
    settings(subject),
    ...assumptions,
    ...national(subject),
    heading(2, 'Materials'),
    ...materials(subject),
    heading(2, 'Sections'),
    ...sections(model),
    ...steelSections(subject),
  ];
}
