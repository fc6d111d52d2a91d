import { compact, DEFAULT_SECTION } from '../../editing';
import {
  findRolled,
  isThinWebbed,
  ROLLED_SIZES,
  sectionProperties,
  steelMismatch,
  toUnit,
  type Section,
} from '../../model';
import { significant } from '../../text';
import { sizeOf } from '../imported';
import { steelNamed } from '../steel-names';
import { Materials } from './read-materials';
import type { Reading } from './reading';
import { nameSource, neat } from './remarks';
import { plain, type Row } from './sheets';

const PARAMETERS = new Map(
  Object.entries({ rectangle: 2, circle: 1, pipe: 2, tube: 3, isection: 6, box: 5, irolled: 4 }),
);

function parametric(row: Row): Section | undefined {
  const [id, shape] = [row.name, plain(row.text('Shape'))];
  const needed = PARAMETERS.get(shape);
  if (!needed) return undefined;
  const p = row.numbers('Parameters', 'size').map(neat);
  if (p.length < needed || p.slice(0, needed).some((size) => size <= 0))
    throw row.fault(`Parameters must be ${needed} sizes above zero for a ${row.text('Shape')}`);
  if (shape === 'rectangle') return { id, shape, h: p[0], b: p[1] };
  if (shape === 'circle') return { id, shape, d: p[0] };
  if (shape === 'pipe') return { id, shape: 'chs', d: p[0], t: p[1] };
  if (shape === 'tube')
    return compact({
      id,
      shape: 'rhs' as const,
      h: p[0],
      b: p[1],
      t: p[2],
      coldFormed: p[3] > 1.9 * p[2] || undefined,
    });
  if (shape === 'box') return p[3] === p[4] ? { id, shape, b: p[0], web: p[1], h: p[2], flange: p[3] } : undefined;
  if (shape === 'isection')
    return p[1] === p[2] && p[3] === p[4] ? { id, shape: 'I', h: p[0], b: p[1], flange: p[3], web: p[5] } : undefined;
  const rolled = ROLLED_SIZES.find(({ h, b, tf, tw }) =>
    [h, b, tf, tw].every((size, i) => Math.abs(size - p[i]) < 0.05),
  );
  return rolled
    ? { id, shape: 'rolled', name: rolled.name }
    : { id, shape: 'I', h: p[0], b: p[1], flange: p[2], web: p[3] };
}

function manufactured(row: Row): Section | undefined {
  const named = steelNamed(row.text('Profile'));
  if (named?.shape !== 'rolled') return named ? { ...named, id: row.name } : undefined;
  const size = findRolled(named.name);
  return size && { id: row.name, shape: 'rolled', name: size.name };
}

/** By its properties alone, bent about its strong axis or, if turned, its weak one. */
function generalised(section: Section, turned: boolean): Section {
  const { A, Av, Iy, Iz, Wy, Wz } = sectionProperties(section);
  return compact({
    id: section.id,
    shape: 'general' as const,
    A: neat(toUnit(A, 'mm²')),
    I: neat(toUnit(turned ? Iz : Iy, 'mm⁴')),
    Av: turned ? undefined : neat(toUnit(Av, 'mm²')),
    W: neat(toUnit(turned ? Wz : Wy, 'mm³')),
  });
}

/** The sections that the frame's members ask for, each as it lies in the plane. */
export class Sections {
  readonly materials: Materials;
  readonly rows: Map<string, Row>;
  /** Whether a section's depth lies along a member's local y, and not its z. */
  readonly depthAlongY: boolean;
  private readonly made = new Map<string, Section>();
  private readonly unique = nameSource();

  constructor(private readonly reading: Reading) {
    this.materials = new Materials(reading);
    this.rows = reading.book.named('StructuralCrossSection');
    this.depthAlongY = /^(minus)?y/.test(plain(reading.book.model.text('LCS of cross-section')));
  }

  get used(): Section[] {
    return [...this.made.values()];
  }

  /** Lists the section in the model, and gives its id there. */
  use(section: Section): string {
    const key = JSON.stringify(section);
    const listed = this.made.get(key) ?? { ...section, id: this.unique(section.id) };
    this.made.set(key, listed);
    return listed.id;
  }

  materialOf(row: Row): string {
    return this.materials.idOf(this.materials.rowOf(row));
  }

  /** `turned`: its width lies in the plane. */
  read(row: Row, turned: boolean): Section {
    const type = row.choice('Cross-section type', ['Parametric', 'Manufactured', 'Compound', 'General', 'Numerical']);
    let section = type === 'Manufactured' ? manufactured(row) : type === 'Compound' ? undefined : parametric(row);
    if (row.list('Material').length > 1) {
      const web = this.materials.rowOf(row, 1);
      if (section && isThinWebbed(section) && !turned) return { ...section, webMaterial: this.materials.idOf(web) };
      this.reading.losses.add('Sections of several materials are taken as all of the first', row.name);
    }
    if (!section) return this.byProperties(row, turned);
    this.compare(row, section);
    const isTube = section.shape === 'rhs' || section.shape === 'chs';
    if (isTube && /cold/i.test(this.materials.rowOf(row).text('Subtype')))
      section = Object.assign(section, { coldFormed: true });
    if (turned && !('d' in section)) {
      const id = `${section.id} turned`;
      if (section.shape !== 'rectangle' && section.shape !== 'rhs') return this.unchecked({ ...section, id }, true);
      if (section.b !== section.h) section = { ...section, id, b: section.h, h: section.b };
    }
    const material = this.materialOf(row);
    return steelMismatch({ materials: this.materials.own }, section, material)
      ? this.unchecked(section, false)
      : section;
  }

  private unchecked(section: Section, turned: boolean): Section {
    this.reading.notes.add('Sections that have no shape here are general ones, with their A and I', section.id);
    return section.shape === 'general' ? section : generalised(section, turned);
  }

  private byProperties(row: Row, turned: boolean): Section {
    const axis = turned === this.depthAlongY ? 'y' : 'z';
    const [A, I] = [row.optional('A', 'area'), row.optional(`I${axis}`, 'inertia')];
    if (A && I) {
      const [Av, W] = axis === 'y' ? [row.optional('Az', 'area'), row.optional('Wely', 'modulus')] : [];
      const id = turned ? `${row.name} turned` : row.name;
      const sizes = { A: neat(A), I: neat(I), Av: Av ? neat(Av) : undefined, W: W ? neat(W) : undefined };
      return this.unchecked(compact({ id, shape: 'general' as const, ...sizes }), false);
    }
    const standIn = `Sections of an unknown shape, with no A and I, become ${sizeOf(DEFAULT_SECTION)} for you to replace`;
    this.reading.losses.add(standIn, row.name);
    return { ...DEFAULT_SECTION, id: `${row.name} (replace)` };
  }

  /** The file's own results may rest on the properties that it states. */
  private compare(row: Row, section: Section): void {
    const [stated, own] = [row.optional('A', 'area'), toUnit(sectionProperties(section).A, 'mm²')];
    if (!stated || Math.abs(stated / own - 1) < 0.05) return;
    this.reading.notes.add(
      'Sections follow their name or sizes, although the file states another area for them',
      `${row.name} (${significant(own)} mm², not ${significant(stated)})`,
    );
  }
}
