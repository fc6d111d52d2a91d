import { distance, type Point } from '../editing';
import {
  axisBetween,
  byId,
  centreLine,
  type CentreLine,
  type Edge,
  type Member,
  type Model,
  type ModelNode,
} from '../model';

/** Coordinates are written to the millimetre, and so are the inputs that are measured from them. */
export const SAME_PLACE = 0.003;

/** All or part of a template's member, as it is now drawn. */
export interface Piece {
  member: Member;
  /** It runs the template's way. */
  forward: boolean;
  length: number;
}

/** Finds a template's nodes and members in a model that may have been moved, renamed, split and reversed since. */
export class Match {
  /** From the template's origin to the model's. */
  readonly offset: Point;
  /** By the template's ids. */
  readonly nodes = new Map<string, ModelNode>();
  private readonly places: Map<string, ModelNode>;
  private readonly joined = new Map<string, Member[]>();

  /** `earlier` is the model before an edit that may have moved nodes, in which they are looked up. */
  constructor(
    model: Model,
    public draft: Model,
    earlier = model,
  ) {
    this.places = byId(model.nodes);
    for (const member of model.members) {
      for (const end of [member.from, member.to]) this.joined.set(end, [...(this.joined.get(end) ?? []), member]);
    }
    const [first] = draft.nodes;
    const offsetTo = (node: Point = first): Point => ({ x: node.x - first.x, y: node.y - first.y });
    const known = byId(earlier.nodes);
    const was = offsetTo(known.get(first.id));
    const standing = draft.nodes.map(({ x, y }) =>
      earlier.nodes.find((node) => distance(node, { x: x + was.x, y: y + was.y }) < SAME_PLACE),
    );
    draft.nodes.forEach(({ id }, i) => {
      const found = standing[i] ?? (standing.includes(known.get(id)) ? undefined : known.get(id));
      const node = found && this.places.get(found.id);
      if (node) this.nodes.set(id, node);
    });
    this.offset = offsetTo(this.nodes.get(first.id));
  }

  /** The same nodes, held against a draft with other dimensions. */
  against(draft: Model): this {
    this.draft = draft;
    return this;
  }

  placed({ x, y }: Point): Point {
    return { x: x + this.offset.x, y: y + this.offset.y };
  }

  /** The model's nodes that no longer stand where the template put them. */
  moved(): string[] {
    return this.draft.nodes.flatMap((given) => {
      const node = this.nodes.get(given.id);
      return node && distance(node, this.placed(given)) > SAME_PLACE ? node.id : [];
    });
  }

  /** The rise of a template's curved member as it is now drawn; NaN if it is gone. */
  riseOf(id: string): number {
    const row = this.row(id);
    const length = row.reduce((sum, piece) => sum + piece.length, 0);
    const bend =
      row.reduce(
        (sum, piece) => sum + (piece.forward ? 1 : -1) * this.lineOf(piece.member).curvature * piece.length,
        0,
      ) / length;
    return riseOfArc(bend, length);
  }

  /** The curved members whose rise is no longer the template's. */
  rebent(): string[] {
    return this.draft.members.flatMap(({ id, rise }) =>
      rise && Math.abs(this.riseOf(id) - rise) > SAME_PLACE ? id : [],
    );
  }

  private lineOf({ from, to, rise }: Member): CentreLine {
    const [start, end] = [from, to].map((id) => this.places.get(id) ?? this.offset);
    return centreLine(start, end, rise);
  }

  private curvedRow(start: ModelNode, end: ModelNode): Piece[] {
    const pieces: Piece[] = [];
    for (let node: ModelNode | undefined = start; node !== end;) {
      const here: ModelNode = node;
      const farOf = ({ from, to }: Member): ModelNode | undefined => this.places.get(from === here.id ? to : from);
      const member: Member | undefined = this.joined
        .get(here.id)
        ?.find((one) => one.rise && distance(farOf(one) ?? here, end) < distance(here, end));
      node = member && farOf(member);
      if (!member || !node) return [];
      pieces.push({ member, forward: member.from === here.id, length: this.lineOf(member).length });
    }
    return pieces;
  }

  /** The members that run straight from one end of a template's member to the other; none if the row is broken. */
  row(id: string): Piece[] {
    const given = this.draft.members.find((member) => member.id === id);
    const [start, end] = [given?.from, given?.to].map((node) => this.nodes.get(node ?? ''));
    if (!start || !end) return [];
    if (given?.rise) return this.curvedRow(start, end);
    const { cos, sin, length } = axisBetween(start, end);
    const along = ({ x, y }: Point): number => (x - start.x) * cos + (y - start.y) * sin;
    const isOn = (node: Point): boolean =>
      Math.abs((node.y - start.y) * cos - (node.x - start.x) * sin) < 0.02 && along(node) < length + SAME_PLACE;
    const pieces: Piece[] = [];
    for (let node = start; node !== end;) {
      const steps = (this.joined.get(node.id) ?? []).flatMap((member) => {
        const far = this.places.get(member.from === node.id ? member.to : member.from);
        return far && isOn(far) && along(far) > along(node) ? { member, far } : [];
      });
      const step = steps.at(0);
      if (!step) return [];
      pieces.push({ member: step.member, forward: step.member.from === node.id, length: distance(node, step.far) });
      node = step.far;
    }
    return pieces;
  }
}

/** The piece's own name for an edge of the template's member. */
export const edgeOf = ({ forward }: Piece, edge: Edge): Edge => (forward === (edge === 'top') ? 'top' : 'bottom');

export const riseOfArc = (curvature: number, length: number): number =>
  (1 - Math.cos((curvature * length) / 2)) / curvature;
