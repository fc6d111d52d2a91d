import { arcFault } from './arcs';
import { isSpread, widthOf } from './area-loads';
import { centreLine } from './centre-line';
import { END_TOLERANCE, SHORTEST_MEMBER } from './geometry';
import { LIMITS } from './limits';
import { child, quote } from './parse-place';
import { findSteelGrade, STEEL_GRADES } from './steel-grades';
import { findStrengthClass, STRENGTH_CLASSES } from './strength-classes';
import type { Edge, LoadOf, Material, Model, Support } from './types';
import { cutOutFaults } from './validate-cut-outs';
import { Problems } from './validate-problems';
import { steelMismatch, steelSectionFault } from './validate-steel';
import { EDGES, PANEL_GRADES } from './vocabulary';

const CLASS_NAMES = STRENGTH_CLASSES.map(({ name }) => name);
const MOVEMENTS = [
  ['ux', 'x'],
  ['uy', 'y'],
  ['rotation', 'rotation'],
] as const;

const metres = (length: number): string => `${Number(length.toFixed(4))} m`;

/** NaN stands for a length that is not known, which is reported once, at the member. */
const isOff = (x: number, length: number): boolean => x < -END_TOLERANCE || x > length + END_TOLERANCE;

/** Takes data that has not met the schema yet, so that an oversized file is refused at once. */
export function validateLimits(data: unknown): void {
  const problems = new Problems(data);
  const list = (parent: unknown, key: string): unknown[] => {
    const value = child(parent, key);
    return Array.isArray(value) ? value : [];
  };
  const count = (key: string): number => list(data, key).length;
  const loads = list(data, 'loadCases').reduce((sum: number, loadCase) => sum + list(loadCase, 'loads').length, 0);
  problems.limit(['nodes'], count('nodes'), LIMITS.nodes, 'nodes');
  problems.limit(['supports'], count('supports'), LIMITS.nodes, 'supports');
  problems.limit(['members'], count('members'), LIMITS.members, 'members');
  problems.limit(['sections'], count('sections'), LIMITS.members, 'sections');
  problems.limit(['materials'], count('materials'), LIMITS.materials, 'materials');
  problems.limit(['loadCases'], count('loadCases'), LIMITS.loadCases, 'load cases');
  problems.limit(['loadCases'], loads, LIMITS.loads, 'loads');
  problems.limit(['combinations'], count('combinations'), LIMITS.combinations, 'combinations');
  problems.throwIfAny();
  const results = count('members') * count('combinations');
  problems.limit(['combinations'], results, LIMITS.memberResults, 'member results (members × combinations)');
  problems.throwIfAny();
}

/** Where each id stands in its list. Validation finds that anyway, which spares a large frame finding it again. */
export interface IdPositions {
  nodeIndex: Map<string, number>;
  memberIndex: Map<string, number>;
}

class Validation {
  private readonly problems: Problems;
  readonly nodeIndex: Map<string, number>;
  readonly memberIndex: Map<string, number>;
  private readonly sectionIndex: Map<string, number>;
  private readonly materialIndex: Map<string, number>;
  private readonly caseIndex: Map<string, number>;
  private readonly supportAt = new Map<string, Support>();
  private readonly lengths: Float64Array;
  private restraintCount = 0;

  constructor(private readonly model: Model) {
    this.problems = new Problems(model);
    this.materialIndex = this.problems.index('materials', model.materials);
    this.sectionIndex = this.problems.index('sections', model.sections);
    this.nodeIndex = this.problems.index('nodes', model.nodes);
    this.memberIndex = this.problems.index('members', model.members);
    this.caseIndex = this.problems.index('loadCases', model.loadCases);
    this.problems.index('combinations', model.combinations);
    this.lengths = new Float64Array(model.members.length).fill(NaN);
  }

  run(): void {
    this.materials();
    this.sections();
    this.supports();
    this.members();
    this.problems.limit(['members'], this.restraintCount, LIMITS.restraints, 'restraints');
    this.model.loadCases.forEach((_, i) => this.loads(i));
    this.combinations();
    this.problems.throwIfAny();
  }

  private kindOf(id: string): Material['kind'] | 'steel' {
    const own = this.model.materials?.[this.materialIndex.get(id) ?? -1];
    return own ? (own.kind ?? 'timber') : findSteelGrade(id) ? 'steel' : findStrengthClass(id) && 'timber';
  }

  private missingMaterial(path: (string | number)[], id: string): void {
    const known = [...this.materialIndex.keys(), ...CLASS_NAMES, ...STEEL_GRADES.map(({ name }) => name)];
    this.problems.missing(path, 'material or strength class', id, known);
  }

  private materials(): void {
    this.model.materials?.forEach((material, i) => {
      if ('base' in material && !findStrengthClass(material.base)) {
        this.problems.missing(['materials', i, 'base'], 'strength class', material.base, CLASS_NAMES);
      }
      if (material.kind !== 'panel' || material.grade === undefined) return;
      const grades: readonly string[] = PANEL_GRADES[material.family];
      if (grades.includes(material.grade)) return;
      const cause = `${material.grade} is no grade of ${material.family}; use ${grades.join(', ')}`;
      this.problems.add(['materials', i, 'grade'], cause);
    });
  }

  private sections(): void {
    this.model.sections.forEach((section, i) => {
      const fault = steelSectionFault(section);
      if (fault) this.problems.add(['sections', i, fault[0]], fault[1]);
      if (section.shape !== 'I' && section.shape !== 'box') return;
      const { b, h, flange, web, webMaterial } = section;
      if (2 * flange >= h) {
        this.problems.add(['sections', i, 'flange'], `two flanges of ${flange} mm leave no web in a depth of ${h} mm`);
      }
      if (section.shape === 'I' && web > b) {
        this.problems.add(['sections', i, 'web'], `a web of ${web} mm is wider than the flanges, ${b} mm`);
      }
      if (section.shape === 'box' && 2 * web >= b) {
        this.problems.add(['sections', i, 'web'], `two webs of ${web} mm leave no flange in a width of ${b} mm`);
      }
      if (webMaterial === undefined) return;
      const kind = this.kindOf(webMaterial);
      const path = ['sections', i, 'webMaterial'];
      if (!kind) this.missingMaterial(path, webMaterial);
      if (kind === 'elastic' || kind === 'steel')
        this.problems.add(path, `a web is timber or a panel, but ${quote(webMaterial)} is ${kind}`);
    });
  }

  private supports(): void {
    this.model.supports.forEach((support, i) => {
      const { node } = support;
      if (!this.nodeIndex.has(node))
        this.problems.missing(['supports', i, 'node'], 'node', node, this.nodeIndex.keys());
      if (this.supportAt.has(node)) this.problems.add(['supports', i], `node ${quote(node)} has two supports`);
      this.supportAt.set(node, support);
    });
  }

  private members(): void {
    const { problems, nodeIndex, sectionIndex } = this;
    const { members, nodes } = this.model;
    const usable = new Set<string>();
    for (let i = 0; i < members.length; i++) {
      const { from, to, section, material, restraints, rise } = members[i];
      const start = nodeIndex.get(from);
      const end = nodeIndex.get(to);
      if (start === undefined) problems.missing(['members', i, 'from'], 'node', from, nodeIndex.keys());
      if (end === undefined) problems.missing(['members', i, 'to'], 'node', to, nodeIndex.keys());
      if (!sectionIndex.has(section))
        problems.missing(['members', i, 'section'], 'section', section, sectionIndex.keys());
      if (!usable.has(material) && this.memberMaterial(i)) usable.add(material);
      const listed = this.model.sections[sectionIndex.get(section) ?? -1];
      const shape = listed && !steelSectionFault(listed) ? listed : undefined;
      const mismatch = shape && usable.has(material) && steelMismatch(this.model, shape, material);
      if (mismatch) problems.add(['members', i, 'material'], mismatch);
      if (start === undefined || end === undefined) continue;
      const dx = nodes[end].x - nodes[start].x;
      const dy = nodes[end].y - nodes[start].y;
      const length = Math.sqrt(dx * dx + dy * dy);
      const arc = rise ? centreLine(nodes[start], nodes[end], rise) : undefined;
      const fault = arc && arcFault(arc, rise ?? 0, shape);
      if (fault && length >= SHORTEST_MEMBER) problems.add(['members', i, 'rise'], fault);
      else if (length >= SHORTEST_MEMBER) this.lengths[i] = arc?.length ?? length;
      else problems.add(['members', i], `zero length: its ends ${quote(from)} and ${quote(to)} are at the same point`);
      if (arc?.curvature && members[i].tensionOnly)
        problems.add(['members', i, 'rise'], 'a tension-only member cannot be curved, since a pull would bend it');
      if (restraints) for (const edge of EDGES) this.restraints(i, edge);
      if (members[i].notches ?? members[i].holes) this.cutOuts(i);
    }
  }

  private cutOuts(i: number): void {
    const member = this.model.members[i];
    const section = this.model.sections[this.sectionIndex.get(member.section) ?? -1];
    for (const { path, cause } of section && this.lengths[i] ? cutOutFaults(member, section, this.lengths[i]) : [])
      this.problems.add(['members', i, ...path], cause);
  }

  private memberMaterial(i: number): boolean {
    const { material } = this.model.members[i];
    const kind = this.kindOf(material);
    const path = ['members', i, 'material'];
    if (!kind) this.missingMaterial(path, material);
    if (kind === 'panel') {
      this.problems.add(path, `${quote(material)} is a panel, which can only be the web of an I or box section`);
    }
    return kind !== undefined && kind !== 'panel';
  }

  private restraints(i: number, edge: Edge): void {
    const restraint = this.model.members[i].restraints?.[edge];
    if (typeof restraint !== 'object') return;
    const length = this.lengths[i];
    const path = ['members', i, 'restraints', edge];
    const count = 'at' in restraint ? restraint.at.length : Math.floor(length / restraint.spacing) || 0;
    this.problems.limit(path, count, LIMITS.restraintsPerEdge, 'restraints on one edge');
    if (count <= LIMITS.restraintsPerEdge) this.restraintCount += count;
    if (!('at' in restraint)) return;
    restraint.at.forEach((x, k) => {
      if (isOff(x, length)) this.problems.add([...path, 'at', k], this.offMember(x, i));
    });
  }

  private offMember(x: number, member: number): string {
    return `${x} m is off member ${quote(this.model.members[member].id)}, which is ${metres(this.lengths[member])} long`;
  }

  private loads(i: number): void {
    const { problems, nodeIndex, memberIndex } = this;
    const { loads } = this.model.loadCases[i];
    const path = (k: number, key: string): (string | number)[] => ['loadCases', i, 'loads', k, key];
    for (let k = 0; k < loads.length; k++) {
      const load = loads[k];
      if (load.type === 'node' || load.type === 'displacement') {
        if (!nodeIndex.has(load.node)) problems.missing(path(k, 'node'), 'node', load.node, nodeIndex.keys());
        else if (load.type === 'displacement') this.displacement(load, (key) => path(k, key));
        continue;
      }
      const member = memberIndex.get(load.member);
      if (member === undefined) problems.missing(path(k, 'member'), 'member', load.member, memberIndex.keys());
      else if (load.type === 'point' || load.type === 'moment') {
        if (isOff(load.at, this.lengths[member])) problems.add(path(k, 'at'), this.offMember(load.at, member));
      } else if (isSpread(load)) {
        if (load.type === 'area' && widthOf(load, this.model) === undefined)
          problems.add(path(k, 'p'), 'an area load needs its own width, or a frameSpacing for the model');
        const length = this.lengths[member];
        const { from = 0, to = length } = load;
        if (isOff(from, length)) problems.add(path(k, 'from'), this.offMember(from, member));
        else if (isOff(to, length)) problems.add(path(k, 'to'), this.offMember(to, member));
        else if (from >= to) {
          const cause = `the load on member ${quote(load.member)} starts at ${metres(from)}, not before its end at ${metres(to)}`;
          problems.add(path(k, load.from === undefined ? 'to' : 'from'), cause);
        }
      }
    }
  }

  private displacement(load: LoadOf<'displacement'>, path: (key: string) => (string | number)[]): void {
    const support = this.supportAt.get(load.node);
    if (!support) return this.problems.add(path('node'), `node ${quote(load.node)} has no support to displace`);
    for (const [key, direction] of MOVEMENTS) {
      if (!load[key] || support[direction] === 'fixed') continue;
      const cause = `the support at ${quote(load.node)} is not fixed in ${direction}, so it cannot be displaced that way`;
      this.problems.add(path(key), cause);
    }
  }

  private combinations(): void {
    const { problems, caseIndex, memberIndex } = this;
    this.model.combinations?.forEach(({ factors, loaded = {}, loadedParts = {} }, i) => {
      for (const id of Object.keys(factors)) {
        if (!caseIndex.has(id)) problems.missing(['combinations', i, 'factors', id], 'load case', id, caseIndex.keys());
      }
      for (const [id, members] of Object.entries(loaded)) {
        const path = ['combinations', i, 'loaded', id];
        if (!caseIndex.has(id)) problems.missing(path, 'load case', id, caseIndex.keys());
        members.forEach((member, k) => {
          if (!memberIndex.has(member)) problems.missing([...path, k], 'member', member, memberIndex.keys());
        });
      }
      for (const [id, parts] of Object.entries(loadedParts)) {
        parts.forEach(({ member, from, to }, k) => {
          const path = ['combinations', i, 'loadedParts', id, k];
          if (!Object.hasOwn(loaded, id) || !loaded[id].includes(member))
            problems.add([...path, 'member'], `"loaded" does not put ${quote(id)} on member ${quote(member)}`);
          else if (parts.findIndex((other) => other.member === member) < k)
            problems.add([...path, 'member'], `member ${quote(member)} has a loaded part already`);
          else if (from >= to) problems.add([...path, 'from'], 'the part must start before it ends');
        });
      }
    });
  }
}

/**
 * Throws a ModelError for what the schema cannot see: references, lengths, positions and limits.
 * An unfinished model, with no members, supports or loads, is valid.
 */
export function validateModel(model: Model): IdPositions {
  validateLimits(model);
  const validation = new Validation(model);
  validation.run();
  return { nodeIndex: validation.nodeIndex, memberIndex: validation.memberIndex };
}
