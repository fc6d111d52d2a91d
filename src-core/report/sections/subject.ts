import { indexOf, type FrameMember } from '../../analysis/frame';
import type { DesignResult, MemberCheck } from '../../design';
import { clamp, draw, drawFitted, viewWithin, type Scene } from '../../drawing';
import { byId, type Combination, type LimitState, type Member, type Model, type Section } from '../../model';
import type { Study } from '../../study';
import { lead, type Block } from '../document';
import type { ReportDepth } from '../options';
import { FIGURE_SCALE, figureWidth, FINE_SCALE } from '../style';
import { byUtilisation } from '../wording';

/** Past this many members, the middle depth gives only the most used in detail, and the full one no charts. */
export const MOST_MEMBERS = 40;

/** Added to a drawing's height, in px. */
const ROOM = { dimensions: 50, loads: 20, key: 24 };

/** In px. Fitted to their labels, small diagrams would each get another scale, and some a tiny one. */
const DIAGRAM_MARGINS = { left: 50, right: 50, top: 38, bottom: 26 };

/** What the sections of a report draw on. */
export class Subject {
  readonly model: Model;
  readonly design: DesignResult;
  readonly combinations: Map<string, Combination>;
  private readonly members: Map<string, Member>;
  private readonly sections: Map<string, Section>;
  private readonly chosen: Set<string>;
  private readonly written = new Map<string, MemberCheck>();
  private readonly cited = new Set<string>();

  constructor(
    readonly study: Study,
    readonly depth: ReportDepth,
  ) {
    this.model = study.model;
    this.design = study.check();
    this.combinations = byId(study.combinations);
    this.members = byId(this.model.members);
    this.sections = byId(this.model.sections);
    const ranked = this.design.members.toSorted(byUtilisation).map(({ id }) => id);
    this.chosen = new Set(depth === 'full' ? ranked : ranked.slice(0, MOST_MEMBERS));
  }

  /** Of a list by member, the entries that this depth gives in detail. */
  detailed<T extends { id: string }>(members: readonly T[]): T[] {
    return members.filter(({ id }) => this.chosen.has(id));
  }

  /** Says so where members are left out. */
  omittedNote(): Block[] {
    const { size } = this.chosen;
    if (size === this.members.size) return [];
    return [lead(`This section gives the ${size} members with the highest utilisation; the full report gives all.`)];
  }

  member(id: string): { member: Member; section: Section } {
    const member = this.members.get(id);
    const section = member && this.sections.get(member.section);
    if (!section) throw new Error(`The results name a member "${id}" that the model lacks.`);
    return { member, section };
  }

  frameMember(id: string): FrameMember {
    const { members, memberIndex } = this.study.solutions.frame;
    return members[indexOf(memberIndex, id)];
  }

  /** With all their steps, and the same objects each time. */
  checksOf(id: string): MemberCheck {
    const result = this.written.get(id) ?? this.study.memberCheck(id);
    this.written.set(id, result);
    return result;
  }

  ofLimitState(state: LimitState): Combination[] {
    return this.study.combinations.filter(({ limitState }) => limitState === state);
  }

  /** A combination's name, noted so that the report can spell out every one that it mentions. */
  cite(id: string | null): string {
    if (id !== null) this.cited.add(id);
    return id ?? '';
  }

  citedCombinations(): Combination[] {
    return this.study.combinations.filter(({ id }) => this.cited.has(id));
  }

  /** Drawings of the frame, `across` to a row, as tall as its shape asks for. */
  figures(across: 1 | 2 | 3, views: [caption: string, scene: Omit<Scene, 'model'>][], floats = false): Block[] {
    const { model } = this;
    const extent = (axis: 'x' | 'y'): number =>
      model.nodes.reduce((most, node) => Math.max(most, node[axis]), -Infinity) -
      model.nodes.reduce((least, node) => Math.min(least, node[axis]), Infinity);
    const perRow = model.members.length > 12 ? 1 : across;
    const scale = perRow === 3 ? FINE_SCALE : FIGURE_SCALE;
    const width = figureWidth(perRow, scale);
    const proportion = extent('y') / Math.max(extent('x'), 1e-9);
    const height = Math.round(
      clamp((perRow === 3 ? 84 : 50) + 0.6 * width * proportion, perRow === 1 ? 170 : 110, perRow === 1 ? 400 : 300),
    );
    const figures = views.map(([caption, scene]) => {
      const room =
        (scene.dimensions ? ROOM.dimensions : scene.loadCases ? ROOM.loads : 0) + (scene.holdKey ? ROOM.key : 0);
      const [whole, size] = [
        { model, ...scene },
        { width, height: height + room },
      ];
      const drawing =
        perRow === 3 && scene.diagram ? draw(whole, viewWithin(whole, size, DIAGRAM_MARGINS)) : drawFitted(whole, size);
      return { caption, scale, drawing };
    });
    return Array.from({ length: Math.ceil(figures.length / perRow) }, (_, row) => ({
      kind: 'figures',
      floats,
      figures: figures.slice(row * perRow, (row + 1) * perRow),
    }));
  }
}
