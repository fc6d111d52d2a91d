import { analysisSettings, validateModel, type Model } from '../../model';
import { listed } from '../../text';
import type { Sheet } from '../workbook';
import { ANALYSIS_WORDS, ANNEX_WORDS } from './words';
import { writeCases } from './write-cases';
import { writeMembers, writeSupports } from './write-frame';
import { loadWriter } from './write-loads';
import { SectionWriter } from './write-sections';
import { Writing } from './writing';

/** What the model has, and SAF has no place for. */
function designData({
  members,
  nodes,
  supports,
  sections,
  materials = [],
  loadCases,
  design = {},
  climate,
}: Model): string[] {
  const has = (items: object[], ...keys: string[]): boolean => items.some((item) => keys.some((key) => key in item));
  const found = {
    'holds out of the plane': has(members, 'restraints') || has(nodes, 'lateral', 'stiffHinges'),
    'buckling lengths and bows': has(members, 'bucklingLength', 'bow'),
    'notches, holes and reinforcement': has(members, 'notches', 'holes', 'reinforced'),
    'sawn edges and lamellae': has(members, 'sawnEdge', 'lamella'),
    'deflection limits and camber': has(members, 'deflectionLimits', 'camber'),
    floors: has(members, 'floor', 'ksys'),
    bearings: has(nodes, 'bearing') || has(supports, 'bearing'),
    threads: has(sections, 'thread'),
    'fire exposure': has(members, 'fire') || 'fire' in design,
    'some material values': has(materials, 'fd', 'G005', 'rhok', 'fv90k', 'grade'),
    'ψ factors': has(loadCases, 'psi'),
    'the inputs for snow and wind': climate !== undefined,
    'design settings such as the service class': true,
  };
  return Object.entries(found).flatMap(([name, present]) => (present ? [name] : []));
}

export function safSheets(model: Model): { sheets: Sheet[]; notes: string[] } {
  validateModel(model);
  const out = new Writing(model);
  const sections = new SectionWriter(out);
  writeMembers(out, sections);
  writeCases(out, loadWriter(out, sections, writeSupports(out, sections)));
  out.notes.add('The frame stands in XZ, and its supports and hinges are rigid out of that plane');
  out.notes.add(`SAF has no place for ${listed(designData(model))}`);

  const settings: Record<string, unknown> = analysisSettings(model);
  const said = ANALYSIS_WORDS.filter(([, setting]) =>
    Object.entries(setting).every(([key, value]) => settings[key] === value),
  );
  if (said.length > 0)
    out.notes.add("The analysis settings are only in the model's description; set them in the other program");
  const project = { Name: model.project?.name ?? model.title ?? null, 'Project nr': model.project?.jobNumber ?? null };
  const properties = {
    Name: model.title ?? null,
    Description: said.map(([words]) => `${words}.`).join(' ') || null,
    'Source application': 'Kingpost',
    'SAF Version': '2.2.0',
    'Global coordinate system': 'Z vertical',
    'LCS of cross-section': 'ZYX',
    'System of units': 'Metric',
    'National code': ANNEX_WORDS[model.design?.annex ?? 'EN'],
  };
  const sheets = [
    { name: 'Project', rows: Object.entries(project) },
    { name: 'Model', rows: Object.entries(properties) },
    ...out.sheets(),
  ];
  return { sheets, notes: out.notes.sentences() };
}

/** The model as a workbook in the Structural Analysis Format, and what was changed or left out. */
export async function exportSaf(model: Model): Promise<{ bytes: Uint8Array; notes: string[] }> {
  const { sheets, notes } = safSheets(model);
  const { writeWorkbook } = await import('./write-workbook');
  return { bytes: await writeWorkbook(sheets), notes };
}
