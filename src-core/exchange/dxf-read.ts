import { LIMITS, quote, refusal, suggestion } from '../model';
import { numberIn, readRecords, tooManyEntities, type DxfRecord } from './dxf-records';
import {
  copiesOf,
  piecesOf,
  place,
  within,
  WORLD,
  type Copies,
  type Piece,
  type Placement,
  type Vector,
} from './dxf-shapes';
import type { LengthUnit } from './imported';

export interface DxfLayer {
  name: string;
  /** Switched off or frozen in the drawing. */
  hidden: boolean;
  /** The two ends, and the middle of an arc. */
  lines: (readonly [Vector, Vector] | readonly [Vector, Vector, Vector])[];
  /** How many of each thing that is no line or arc. */
  skipped: Map<string, number>;
  /** How many of the lines each block draws. */
  blocks: Map<string, number>;
}

export interface DxfDrawing {
  /** Null where the drawing states none that a building is drawn in. */
  units: LengthUnit | null;
  layers: DxfLayer[];
  /** The blocks that were left out. */
  leftOut: string[];
}

interface Entity {
  record: DxfRecord;
  vertices: DxfRecord[];
  layer: string;
  /** Worked out once, however often a block is inserted. */
  pieces?: Piece[];
  insert?: { block: Block; copies: Copies };
}

interface Block {
  record: DxfRecord;
  entities: Entity[];
}

const INSUNITS = new Map<number, LengthUnit>([
  [1, 'in'],
  [2, 'ft'],
  [4, 'mm'],
  [5, 'cm'],
  [6, 'm'],
  [14, 'dm'],
]);

const EXTERNAL = 4;

/** Names of layers and blocks have no letter case. */
const key = (name = ''): string => name.toUpperCase();

const nameOf = ({ record }: Block): string => record.text(2)?.slice(0, 255) ?? '';

const apart = (p: Vector, q: Vector): number => Math.hypot(p[0] - q[0], p[1] - q[1], p[2] - q[2]);

/** A block that is scaled more one way than the other makes an ellipse of an arc. */
function placed(points: readonly Vector[], placement: Placement): DxfLayer['lines'][number] | string {
  const [a, b, middle, quarter] = points.map((point) => place(placement, point));
  if (points.length === 2) return [a, b];
  const uneven = Math.abs(apart(a, middle) - apart(middle, b)) + Math.abs(apart(a, quarter) - apart(quarter, middle));
  return uneven <= 1e-5 * apart(a, middle) ? [a, b, middle] : 'arc in a stretched block';
}

class Reader {
  units: LengthUnit | null = null;
  readonly layers = new Map<string, DxfLayer>();
  readonly entities: Entity[] = [];
  private readonly blocks = new Map<string, Block>();
  private readonly leftOut = new Set<Block>();
  private steps = 0;

  constructor(records: DxfRecord[]) {
    let list: Entity[] | undefined;
    for (const record of records) {
      const { type } = record;
      if (type === 'SECTION') {
        this.readUnits(record);
        list = key(record.text(2)) === 'ENTITIES' ? this.entities : undefined;
      } else if (type === 'ENDSEC' || type === 'ENDBLK') list = undefined;
      else if (type === 'BLOCK') this.blocks.set(key(record.text(2)), { record, entities: (list = []) });
      else if (type === 'LAYER') {
        this.layer(record.text(2) ?? '0').hidden = record.number(62, 7) < 0 || (record.number(70, 0) & 1) === 1;
      } else if (type === 'VERTEX') list?.at(-1)?.vertices.push(record);
      else if (type !== 'SEQEND') {
        const paper = record.number(67, 0) === 1 ? ['entity in paper space'] : undefined;
        list?.push({ record, vertices: [], layer: record.text(8)?.slice(0, 255) || '0', pieces: paper });
      }
    }
  }

  private readUnits({ pairs }: DxfRecord): void {
    const at = pairs.findIndex(({ code, value }) => code === 9 && key(value) === '$INSUNITS');
    if (at >= 0 && pairs[at + 1]) this.units = INSUNITS.get(numberIn(pairs[at + 1])) ?? null;
  }

  private layer(name: string): DxfLayer {
    const layer = this.layers.get(key(name)) ?? {
      name,
      hidden: false,
      lines: [],
      skipped: new Map(),
      blocks: new Map(),
    };
    this.layers.set(key(name), layer);
    return layer;
  }

  leaveOut(name: string): void {
    const block = this.blocks.get(key(name));
    if (!block)
      throw refusal(`there is no block ${quote(name)}${suggestion(name, [...this.blocks.values()].map(nameOf))}`);
    this.leftOut.add(block);
  }

  /** Blocks within blocks multiply, so the work is counted, not the file. */
  private step(count = 1): void {
    this.steps += count;
    if (this.steps > 2 * LIMITS.dxfEntities) throw tooManyEntities();
  }

  private add(pieces: Piece[], layer: DxfLayer, placement: Placement, block?: string): void {
    for (const piece of pieces) {
      this.step();
      const line = typeof piece === 'string' ? piece : placed(piece, placement);
      if (typeof line === 'string') layer.skipped.set(line, (layer.skipped.get(line) ?? 0) + 1);
      else layer.lines.push(line);
      if (typeof line !== 'string' && block) layer.blocks.set(block, (layer.blocks.get(block) ?? 0) + 1);
    }
  }

  private resolve(entity: Entity): void {
    const { record, vertices } = entity;
    const block = this.blocks.get(key(record.text(2)));
    if (record.type !== 'INSERT' || record.number(60, 0) === 1) entity.pieces = piecesOf(record, vertices);
    else if (!block || block.record.number(70, 0) & EXTERNAL) entity.pieces = ['block that is not in the file'];
    else entity.insert = { block, copies: copiesOf(record, block.record) };
  }

  /** What a block has on layer 0 takes the layer of its INSERT. */
  draw(entities: Entity[], placement: Placement, inherited: string, path: Block[]): void {
    const inside = path.slice(-1).map(nameOf).at(0);
    for (const entity of entities) {
      this.step();
      if (!entity.pieces && !entity.insert) this.resolve(entity);
      const { record, pieces = [], insert } = entity;
      const layer = entity.layer === '0' ? inherited : entity.layer;
      this.add(pieces, this.layer(layer), placement, inside);
      if (!insert || this.leftOut.has(insert.block)) continue;
      const { block, copies } = insert;
      if (path.includes(block)) throw refusal(`block ${quote(record.text(2) ?? '')} contains itself`, record.line);
      if (path.length >= LIMITS.nesting)
        throw refusal(`blocks are nested over the limit of ${LIMITS.nesting}`, record.line);
      this.step(copies.count);
      for (let i = 0; i < copies.count; i++) {
        this.draw(block.entities, within(placement, copies.at(i)), layer, [...path, block]);
      }
    }
  }
}

/** The lines and arcs of a drawing's model space by layer, with blocks inserted, in the drawing's own units. */
export function readDxf(content: string | Uint8Array, skipBlocks: readonly string[] = []): DxfDrawing {
  const reader = new Reader(readRecords(content));
  for (const name of skipBlocks) reader.leaveOut(name);
  reader.draw(reader.entities, WORLD, '0', []);
  const layers = [...reader.layers.values()].filter(({ lines, skipped }) => lines.length + skipped.size > 0);
  return { units: reader.units, layers, leftOut: [...skipBlocks] };
}
