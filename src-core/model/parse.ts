import { ModelError } from './errors';
import { LIMITS } from './limits';
import { standardMaterial } from './materials';
import { linesOf, parseJson } from './parse-json';
import { child, isRecord, quote, type Path } from './parse-place';
import { decodeText } from './parse-text';
import { findStrengthClass } from './strength-classes';
import type { Model } from './types';
import { validateModel } from './validate';
import { Problems, refusal } from './validate-problems';
import { validateSchema } from './validate-schema';
import { PANEL_FAMILIES, PANEL_GRADES } from './vocabulary';

const parsed = new WeakSet<Model>();

const PANEL_WORDS = { family: PANEL_FAMILIES, grade: Object.values(PANEL_GRADES).flat() };
const letters = (name: string): string => name.replace(/[\s./_-]/g, '').toLowerCase();

/** Gives each panel's family and grade its standard spelling, before the schema sees them. */
function spellPanels(data: unknown): unknown {
  const materials = child(data, 'materials');
  for (const material of Array.isArray(materials) ? materials.slice(0, LIMITS.materials).filter(isRecord) : []) {
    for (const [key, words] of Object.entries(PANEL_WORDS)) {
      const typed = material[key];
      if (typeof typed === 'string') material[key] = words.find((word) => letters(word) === letters(typed)) ?? typed;
    }
  }
  return data;
}

/** Gives each strength class its standard spelling, while the model is still the parser's own. */
function spellClasses(model: Model): void {
  const problems = new Problems(model);
  const own = new Set(model.materials?.map(({ id }) => id));
  const ownByClass = new Map([...own].map((id) => [standardMaterial(id), id]));
  const spelt = (typed: string, path: Path): string => {
    const name = own.has(typed) ? undefined : standardMaterial(typed);
    const rival = name && ownByClass.get(name);
    // The exact name of a class can only be that class.
    if (rival && typed !== name)
      problems.add(
        path,
        `${quote(typed)} could be the strength class or the material ${quote(rival)}; spell it as that material, or rename the material`,
      );
    return name ?? typed;
  };
  for (const material of model.materials ?? []) {
    if ('base' in material) material.base = findStrengthClass(material.base)?.name ?? material.base;
  }
  model.sections.forEach((section, i) => {
    if (!('webMaterial' in section) || section.webMaterial === undefined) return;
    section.webMaterial = spelt(section.webMaterial, ['sections', i, 'webMaterial']);
  });
  model.members.forEach((member, i) => (member.material = spelt(member.material, ['members', i, 'material'])));
  problems.throwIfAny();
}

/** Reads a model file, as text or as its bytes. Throws a ModelError that gives the line, place and cause of each fault. */
export function parseModel(content: string | Uint8Array): Model {
  if (typeof content !== 'string' && !ArrayBuffer.isView(content)) throw refusal('parseModel takes text or bytes');
  const text = decodeText(content);
  const data = spellPanels(parseJson(text));
  try {
    validateSchema(data);
    spellClasses(data);
    validateModel(data);
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    const lines = linesOf(
      text,
      error.problems.map(({ path = [] }) => path),
    );
    throw new ModelError(error.problems.map((problem, i) => ({ ...problem, line: lines[i] })));
  }
  parsed.add(data);
  return data;
}

/** Checks the form alone, for an editor in which the user can put right what `validateModel` refuses. */
export function parseForm(content: string | Uint8Array): Model {
  const data = spellPanels(parseJson(decodeText(content)));
  validateSchema(data);
  return data;
}

/** For the library's callers, who may build a model by hand: checks the form of one that was not parsed. */
export function wellFormed(model: Model): Model {
  if (!parsed.has(model)) validateSchema(model);
  return model;
}
