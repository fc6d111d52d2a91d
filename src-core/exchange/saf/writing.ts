import type { Model } from '../../model';
import type { Sheet } from '../workbook';
import { nameSource, Remarks } from './remarks';
import type { Cell } from './sheets';

type Kind = 'nodes' | 'members' | 'sections' | 'materials' | 'cases' | 'groups' | 'combinations';
type Cells = Record<string, Cell | undefined>;

/** Lists in a cell are split at semicolons, and pairs of sections at commas. */
const usable = (kind: Kind, id: string): string =>
  id.replace(kind === 'sections' ? /[;,\p{Cc}]/gu : /[;\p{Cc}]/gu, '_').trim() || '_';

/** The sheets of an export as they fill, and the names that things have in them. */
export class Writing {
  readonly notes = new Remarks();
  private readonly tables = new Map<string, Cells[]>();
  private readonly sources = new Map<Kind, (wanted: string) => string>();
  private readonly names = new Map<string, string>();

  constructor(readonly model: Model) {
    // The model's own names come first, so that none is taken by something made up.
    const { nodes, members, loadCases: cases } = model;
    for (const [kind, items] of Object.entries({ nodes, members, cases }))
      for (const { id } of items) this.name(kind as Kind, id);
  }

  /** The name of something in the model. */
  name(kind: Kind, id: string): string {
    const name = this.names.get(`${kind} ${id}`) ?? this.fresh(kind, id);
    this.names.set(`${kind} ${id}`, name);
    if (name !== id) this.notes.add('Names that SAF cannot hold are changed', name);
    return name;
  }

  /** A name for something that only the file has. */
  fresh(kind: Kind, wanted: string): string {
    const source = this.sources.get(kind) ?? nameSource();
    this.sources.set(kind, source);
    return source(usable(kind, wanted));
  }

  /** Adds a row, and gives its name: its own, or else the prefix and a number. */
  add(sheet: string, cells: Cells, prefix = ''): string {
    const rows = this.tables.get(sheet) ?? [];
    const Name = String(cells.Name ?? `${prefix}${rows.length + 1}`);
    rows.push({ Name, ...cells });
    this.tables.set(sheet, rows);
    return Name;
  }

  sheets(): Sheet[] {
    return [...this.tables].map(([name, rows]) => {
      const headers = [...new Set(rows.flatMap(Object.keys))];
      return { name, rows: [headers, ...rows.map((row) => headers.map((header) => row[header] ?? null))] };
    });
  }
}
