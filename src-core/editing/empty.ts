import type { Model, Section } from '../model';
import { named } from './edit';

export const DEFAULT_MATERIAL = 'GL30c';
export const DEFAULT_SECTION: Section = { id: 'Section 1', shape: 'rectangle', b: 140, h: 450 };

export function emptyModel(): Model {
  return {
    format: 'kingpost',
    version: 1,
    sections: [DEFAULT_SECTION],
    nodes: [],
    supports: [],
    members: [],
    loadCases: [{ id: 'G', action: 'permanent', loads: [] }],
  };
}

export interface MissingPart {
  kind: 'members' | 'supports' | 'loads' | 'loose-nodes' | 'combinations';
  message: string;
  /** Whether there is nothing to analyse without it. */
  blocking: boolean;
}

/** What an unfinished model still lacks, in the order in which one would add it. */
export function missingParts(model: Model): MissingPart[] {
  const parts: MissingPart[] = [];
  const lacks = (kind: MissingPart['kind'], message: string, blocking = true): void => {
    parts.push({ kind, message, blocking });
  };
  if (model.members.length === 0) lacks('members', 'Draw a member, or start from a template.');
  if (model.supports.length === 0) lacks('supports', 'Add supports.');
  if (!model.loadCases.some(({ loads, selfWeight }) => selfWeight || loads.length > 0)) lacks('loads', 'Add a load.');
  if (model.combinations && !model.combinations.some(({ limitState }) => limitState === 'ultimate')) {
    lacks('combinations', 'Add an ultimate combination, or let them be generated.', model.combinations.length === 0);
  }
  const joined = new Set(model.members.flatMap(({ from, to }) => [from, to]));
  const loose = model.nodes.filter(({ id }) => !joined.has(id)).map(({ id }) => id);
  if (loose.length > 0 && model.members.length > 0) lacks('loose-nodes', `No member reaches ${named(loose)}.`, false);
  return parts;
}
