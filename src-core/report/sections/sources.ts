import { isGenerated } from '../../actions';
import { findStrengthClass } from '../../model';
import { heading, strong, type Block } from '../document';
import type { Subject } from './subject';

const STANDARDS: Record<string, string | undefined> = {
  'EN 1990': 'Basis of structural design.',
  'EN 1991-1-3': 'Actions on structures: snow loads.',
  'EN 1991-1-4': 'Actions on structures: wind actions.',
  'EN 1993-1-1': 'Design of steel structures: general rules and rules for buildings.',
  'EN 1993-1-8': 'Design of steel structures: design of joints.',
  'EN 1995-1-1': 'Design of timber structures: common rules and rules for buildings.',
  'DIN EN 1995-1-1/NA': 'The German national annex, for holes and reinforcement.',
  'EN 1995-1-2': 'Design of timber structures: structural fire design.',
  'EN 338': 'Structural timber: strength classes, 2016.',
  'EN 14080': 'Glued laminated timber and glued solid timber, 2013.',
};

/** By the name under which the checks cite them. */
const PAPERS = {
  'Hassan (2019)':
    'On the structural stability of timber members to Eurocode. Mechanics Based Design of Structures and Machines 47(5), 647–657.',
  'Hassan (2021)':
    'The effect of flexural-torsional buckling on the stability of timber members: a case study. SN Applied Sciences 3, 619.',
  'Śliwka (2016)': 'The influence of shear strain on critical load bearing capacity. Journal of Wood Science.',
  'Theiler et al. (2013)':
    'Strain-based calculation model for centrically and eccentrically loaded timber columns. Engineering Structures 56, 1103–1116.',
};

/** The clauses of the checks that were made, and of their steps. */
function clausesOf({ design }: Subject): string[] {
  const made = design.members.flatMap(({ checks }) => checks).filter(({ utilisation }) => utilisation !== null);
  return [...new Set(made.flatMap(({ clause, steps }) => [clause, ...steps.flatMap((step) => step.clause ?? [])]))];
}

/** The standard of each strength class that a member is made of. */
export function materialStandards({ model, study }: Subject): string[] {
  const materials = new Set(study.solutions.frame.members.flatMap(({ build }) => [build.material, build.web]));
  const names = [...materials].flatMap(({ id, family }) => {
    const own = model.materials?.find((one) => one.id === id);
    const graded = findStrengthClass(own && 'base' in own ? own.base : id);
    return graded ? [family === 'glulam' ? 'EN 14080' : 'EN 338'] : [];
  });
  return [...new Set(names)];
}

/** Those that the combinations, the generated loads and the checks followed. */
export function designStandards(subject: Subject): string[] {
  const { combinations, loadCases } = subject.model;
  const notes = loadCases.filter(isGenerated).map(({ note = '' }) => note.split(',')[0]);
  const texts = [combinations ? '' : 'EN 1990', ...notes, ...clausesOf(subject)];
  return [...new Set(texts.flatMap((text) => text.match(/\bDIN EN [\d-]+\/NA|\bEN \d+(-\d+)*/g) ?? []))].sort();
}

export const citesPaper = (subject: Subject, name: keyof typeof PAPERS): boolean =>
  clausesOf(subject).some((clause) => clause.includes(name));

/** The standards and papers that were used. Those of the comparisons count where the report shows them. */
export function sources(subject: Subject, blocks: readonly Block[]): Block[] {
  const shown = subject.depth === 'full' ? blocks.filter(({ kind }) => kind === 'figures' || kind === 'table') : [];
  const texts = [...clausesOf(subject), ...shown.map((block) => JSON.stringify(block))];
  const papers = Object.entries(PAPERS).filter(([name]) => {
    const citation = new RegExp(`${name.split(' ')[0]}[^("]*\\(${name.slice(-5, -1)}\\)`);
    return texts.some((text) => citation.test(text));
  });
  const heldAgainst = subject.design.warnings.some(({ code }) => code === 'combinations-depart') ? ['EN 1990'] : [];
  const names = new Set([...heldAgainst, ...designStandards(subject), ...materialStandards(subject)]);
  const standards = [...names].map((name) => [name, STANDARDS[name]]);
  const items = [...standards, ...papers].map(([name = '', title]) => [strong(name), title ? ` ${title}` : '']);
  return items.length > 0 ? [heading(2, 'Standards and sources'), { kind: 'list', items }] : [];
}
