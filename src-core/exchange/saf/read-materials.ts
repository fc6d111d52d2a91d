import { compact } from '../../editing';
import {
  findStrengthClass,
  PANEL_FAMILIES,
  resolveMaterial,
  standardMaterial,
  STEEL_GRADES,
  toUnit,
  type Material,
} from '../../model';
import type { Reading } from './reading';
import { nameSource, neat } from './remarks';
import { plain, type Row } from './sheets';
import { TIMBER_PROPERTIES } from './words';

const differs = (value: number | undefined, usual: number, share: number): boolean =>
  value !== undefined && Math.abs(value - usual) > share * usual;

/** The class or grade in a name such as `GL 28h (EN 14080)` or `S355J2`. */
function gradeIn(name: string): string | undefined {
  const [found = ''] = /\b(GL ?\d\d ?[ch]\b|[CD] ?\d\d(?![\d/])|S ?\d{3}(?!\d))/i.exec(name) ?? [];
  return standardMaterial(name) ?? standardMaterial(found);
}

/** The materials that the frame's sections ask for. */
export class Materials {
  readonly own: Material[] = [];
  private readonly rows: Map<string, Row>;
  private readonly ids = new Map<Row, string>();
  private readonly unique = nameSource();

  constructor(private readonly reading: Reading) {
    this.rows = reading.book.named('StructuralMaterial');
  }

  rowOf(section: Row, index = 0): Row {
    return section.find('Material', this.rows, section.list('Material')[index] ?? '');
  }

  idOf(row: Row): string {
    const id = this.ids.get(row) ?? this.read(row);
    this.ids.set(row, id);
    return id;
  }

  private add(row: Row, make: (id: string) => Material): string {
    // Under the name of a class, it would stand in for that class everywhere.
    const id = this.unique(standardMaterial(row.name) ? `${row.name} (file)` : row.name);
    this.own.push(compact(make(id)));
    return id;
  }

  private designProperties(row: Row): Map<number, number> {
    if (!this.reading.book.imperial) {
      const pairs = row.list('Design properties').map((pair) => pair.replace(',', '.').split('|').map(Number));
      if (pairs.flat().some(Number.isNaN)) throw row.fault('Design properties must be pairs such as 17|24; 22|4');
      return new Map(pairs.filter(([, value]) => value > 0).map(([index, value]) => [index, value]));
    }
    if (row.text('Design properties'))
      this.reading.losses.add('Strengths are left out, since SAF gives them no imperial unit', row.name);
    return new Map();
  }

  private read(row: Row): string {
    const { notes } = this.reading;
    const stated = (column: string, measure: 'stress' | 'density'): number | undefined =>
      neat(row.optional(column, measure) ?? 0) || undefined;
    const [E, G, density] = [
      stated('E modulus', 'stress'),
      stated('G modulus', 'stress'),
      stated('Unit mass', 'density'),
    ];
    const design = this.designProperties(row);
    const strengths = Object.entries(TIMBER_PROPERTIES).map(([key, index]) => [key, design.get(index)] as const);
    const values = compact({ ...Object.fromEntries(strengths), E0mean: E, Gmean: G, rhomean: density });
    const type = plain(row.text('Type'));
    const grade = gradeIn(row.text('Quality') || row.name);

    const timber = type === 'timber' && grade ? findStrengthClass(grade) : undefined;
    if (timber) {
      const usual: Record<string, number> = timber.values;
      const changed = Object.entries(values).filter(([key, value]) => differs(value, usual[key], 1e-4));
      if (changed.length === 0) return timber.name;
      notes.add("The file's values are used where they differ from those of the strength class", row.name);
      return this.add(row, (id) => ({ id, base: timber.name, ...Object.fromEntries(changed) }));
    }

    const fy = design.get(1);
    const steel = STEEL_GRADES.find(({ name, isRodClass, strengths: [thin] }) =>
      grade ? name === grade && !differs(fy, thin.fy, 0.01) : !isRodClass && thin.fy === fy,
    );
    if (type === 'steel' && steel) {
      const usual = toUnit(resolveMaterial({}, steel.name).E, 'MPa');
      if (!differs(E, usual, 0.05)) {
        if (differs(E, usual, 1e-3)) notes.add(`Steel has E = ${usual} MPa, in place of the file's value`, row.name);
        return steel.name;
      }
    }

    if (!E) throw row.fault('the material is no known timber class or steel grade, and has no E modulus');
    const subtype = row.text('Subtype');
    const [, s] = /^LVL, s = ([\d.]+)$/.exec(subtype) ?? [];
    const family = PANEL_FAMILIES.find((each) => each === subtype);
    // The schema refuses these if a value that they need is missing.
    if (s) return this.add(row, (id) => ({ id, kind: 'lvl', ...values, s: Number(s) }) as Material);
    if (family && G && design.has(TIMBER_PROPERTIES.fc0k)) {
      const G005 = neat((G * (design.get(TIMBER_PROPERTIES.E005) ?? E)) / E);
      notes.add('Panels have G_0.05 in proportion to E_0.05, and no grade', row.name);
      return this.add(row, (id) => ({ id, kind: 'panel', family, ...values, G005 }) as Material);
    }
    notes.add('Materials of no known class or grade are elastic, and cannot be checked until you choose one', row.name);
    if (!density) notes.add('Materials with no unit mass have no weight', row.name);
    const poisson = row.optional('Poisson coefficient');
    if (!G && poisson === undefined) notes.add('G is taken as E/16 for timber, and otherwise as E/2.6', row.name);
    const shear = G ?? neat(E / (poisson !== undefined ? 2 + 2 * poisson : type === 'timber' ? 16 : 2.6));
    return this.add(row, (id) => ({ id, kind: 'elastic', E, G: shear, density }));
  }
}
