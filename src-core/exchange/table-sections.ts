import { DEFAULT_MATERIAL, freeName, USUAL_GRADE } from '../editing';
import { byId, quote, standardMaterial, steelMismatch, type Member, type Model, type Section } from '../model';
import { listed } from '../text';
import { rectangleNamed, resolveDefaults, sizeOf, type MemberDefaults } from './imported';
import { steelNamed } from './steel-names';
import { sizedSection } from './table-fields';
import type { Row } from './table-rows';

const SHAPES = { rectangle: 'rectangular rect', circle: 'circular round' };

const sectionNamed = (name = ''): Section | null => rectangleNamed(name) ?? steelNamed(name);

/** A row of a table of sections. Width and depth make a rectangle only if neither name nor shape says otherwise. */
function listedSection(row: Row, id: string): Section {
  const names = [row.text('profile'), row.text('section')];
  const steel = steelNamed(names[0] ?? '') ?? (/^M\d+$/i.test(names[1] ?? '') ? null : steelNamed(names[1] ?? ''));
  if (steel) return { ...steel, id };
  if (row.choice('shape', SHAPES) === 'circle')
    return { id, shape: 'circle', d: row.needed('d', row.number('d', 'size') ?? row.number('h', 'size')) };
  const section =
    sizedSection(row, id) ?? sectionNamed(names[0]?.replace(/^(t-)?rectangle\s*/i, '')) ?? sectionNamed(names[1]);
  if (!section) throw row.fault(`section ${quote(id)} needs b and h, or d, or a name such as 140x450 or IPE 200`);
  return { ...section, id };
}

/** The sections and materials of members, from a table of sections and from the members' own rows. */
export class SectionTable {
  private readonly sections: Map<string, Section>;
  /** Those of a table of sections, by number and by name. */
  private readonly listed = new Map<string, { id: string; material?: string }>();
  private readonly defaults: ReturnType<typeof resolveDefaults>;
  private readonly sizeless = new Set<string>();
  private fallback?: string;

  constructor(
    private readonly base: Model,
    options: MemberDefaults,
    private readonly origins: Map<unknown, Row>,
    private readonly notes: Set<string>,
  ) {
    this.sections = byId(base.sections);
    this.defaults = resolveDefaults(options);
  }

  private put(id: string, sized: Section | null, row: Row): void {
    const known = this.sizeless.has(id) ? undefined : this.sections.get(id);
    if (known && sized && sizeOf(known) !== sizeOf(sized))
      throw row.fault(`section ${quote(id)} is ${sizeOf(sized)} here, but already ${sizeOf(known)}`, 'section');
    if (known) return;
    const section = sized ?? sectionNamed(id);
    if (section) this.sizeless.delete(id);
    else this.sizeless.add(id);
    this.sections.set(id, section ?? { ...this.defaults.section, id });
    this.origins.set(this.sections.get(id), row);
  }

  add(rows: Row[]): void {
    for (const row of rows) {
      const [name, number] = [row.text('section'), row.text('id')];
      const id = row.needed('section', name ?? number);
      this.put(id, listedSection(row, id), row);
      const entry = { id, material: row.text('material') };
      if (this.listed.has(number ?? id)) throw row.fault(`the id ${quote(number ?? id)} is used twice`);
      for (const key of [name, number]) if (key !== undefined) this.listed.set(key, entry);
    }
  }

  private materialNamed(name: string | undefined, section: Section | undefined): string {
    if (name === undefined && section && steelMismatch({}, section, DEFAULT_MATERIAL)) {
      this.notes.add(`Steel members without a material are ${USUAL_GRADE}.`);
      return USUAL_GRADE;
    }
    if (name === undefined) this.notes.add(`Members without a material are ${this.defaults.material}.`);
    if (name === undefined || this.base.materials?.some(({ id }) => id === name)) return name ?? this.defaults.material;
    return standardMaterial(name) ?? name;
  }

  /** From the last of a member's rows that says. A new member has an empty section and material. */
  assign(rows: Row[], old: Member): Pick<Member, 'section' | 'material'> {
    const row = rows.findLast((each) => each.text('section') ?? sizedSection(each, undefined)) ?? rows[0];
    const name = row.text('section');
    const entry = name === undefined ? undefined : this.listed.get(name);
    const sized = sizedSection(row, entry?.id ?? name);
    const section =
      sized?.id ??
      entry?.id ??
      name ??
      (old.section || (this.fallback ??= freeName(this.defaults.section.id, this.sections.keys())));
    this.put(section, sized, row);
    if (name !== undefined && this.listed.size > 0 && this.sizeless.has(section))
      throw row.fault(`the table of sections has no ${quote(name)}`, 'section');
    const given = rows.map((each) => each.text('material')).findLast((text) => text && !/^default$/i.test(text));
    const material = given ?? entry?.material ?? (old.material || undefined);
    return { section, material: this.materialNamed(material, this.sections.get(section)) };
  }

  finish(): Section[] {
    if (this.sizeless.size > 0) {
      const names = listed([...this.sizeless].map(quote), 10);
      this.notes.add(`No size was given for ${names}, so ${sizeOf(this.defaults.section)} was taken.`);
    }
    return [...this.sections.values()];
  }
}
