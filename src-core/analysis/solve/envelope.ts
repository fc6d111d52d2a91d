import type { LimitState } from '../../model';
import { distinctSorted, evaluate, evenly } from '../../numerics';
import type { Diagram, Side, Stretch } from '../element';
import type { FrameMember } from '../frame';
import {
  EnvelopeRecord,
  GoverningRecord,
  MemberRecord,
  type Envelope,
  type EnvelopeExtremes,
  type Extremes,
  type Governing,
  type MemberEnvelope,
  type MemberResult,
  type Quantity,
  type Reaction,
  type ReactionRange,
} from '../results';
import type { State } from './state';
import { QUANTITIES, reported, stateResult, tidy, type StationChoice } from './state-results';

/** Finds the forces that go with one member's extremes. Most extremes are at the ends, which share one record each. */
class Companions {
  private start: Governing | undefined = undefined;
  private end: Governing | undefined = undefined;

  constructor(
    private readonly combination: string,
    private readonly diagram: Diagram,
    private readonly length: number,
  ) {}

  private on(stretch: Stretch, x: number): Governing {
    const t = (x - stretch.x) / stretch.length;
    const { combination } = this;
    return new GoverningRecord(
      combination,
      tidy(evaluate(stretch.N, t)),
      tidy(evaluate(stretch.V, t)),
      tidy(evaluate(stretch.M, t)),
    );
  }

  private of(quantity: Quantity, x: number, value: number): Governing {
    const { diagram } = this;
    const { stretches } = diagram;
    if (x === 0) return (this.start ??= this.on(stretches[0], x));
    if (x === this.length) return (this.end ??= this.on(stretches[stretches.length - 1], x));
    if (stretches.length === 1) return this.on(stretches[0], x);
    const [before, after] = [diagram.at(quantity, x, -1), diagram.at(quantity, x, 1)];
    const side = Math.abs(reported(quantity, before) - value) < Math.abs(reported(quantity, after) - value) ? -1 : 1;
    return this.on(diagram.stretchAt(x, side), x);
  }

  widen(known: EnvelopeExtremes | undefined, found: Extremes, quantity: Quantity): EnvelopeExtremes {
    const { min, xMin, max, xMax } = found;
    if (!known) return new EnvelopeRecord(found, this.of(quantity, xMin, min), this.of(quantity, xMax, max));
    if (min < known.min) Object.assign(known, { min, xMin, atMin: this.of(quantity, xMin, min) });
    if (max > known.max) Object.assign(known, { max, xMax, atMax: this.of(quantity, xMax, max) });
    return known;
  }
}

function widenReaction(known: ReactionRange | undefined, value: number, at: ReactionRange['atMin']): ReactionRange {
  const range = known ?? { min: value, max: value, atMin: at, atMax: at };
  if (value < range.min) Object.assign(range, { min: value, atMin: at });
  if (value > range.max) Object.assign(range, { max: value, atMax: at });
  return range;
}

/** Gathers the envelope of one limit state from the states that are added to it. */
export class EnvelopeBuilder {
  readonly envelope: Envelope;
  private readonly states: State[] = [];

  constructor(
    id: LimitState,
    private readonly stations?: StationChoice,
  ) {
    this.envelope = { id, reactions: [], members: [] };
  }

  /** Returns the state's own results, which are made on the way. */
  add(id: string, state: State, stations?: StationChoice): ReturnType<typeof stateResult> {
    const result = stateResult(id, state, stations, (member, diagram, own) => this.addMember(id, member, diagram, own));
    result.reactions.forEach((reaction, support) => this.addReaction(id, reaction, support));
    if (this.stations) this.states.push(state);
    return result;
  }

  private addMember(combination: string, { index, length }: FrameMember, diagram: Diagram, result: MemberResult): void {
    const known: MemberEnvelope | undefined = this.envelope.members[index];
    const companions = new Companions(combination, diagram, length);
    this.envelope.members[index] = new MemberRecord(
      result.id,
      companions.widen(known?.N, result.N, 'N'),
      companions.widen(known?.V, result.V, 'V'),
      companions.widen(known?.M, result.M, 'M'),
      companions.widen(known?.w, result.w, 'w'),
    );
  }

  private addReaction(combination: string, { node, fx, fy, m }: Reaction, support: number): void {
    const known: Envelope['reactions'][number] | undefined = this.envelope.reactions[support];
    const at = { combination, fx, fy, m };
    this.envelope.reactions[support] = {
      node,
      fx: widenReaction(known?.fx, fx, at),
      fy: widenReaction(known?.fy, fy, at),
      m: widenReaction(known?.m, m, at),
    };
  }

  finish(): Envelope {
    const { stations, states } = this;
    if (!stations || states.length === 0) return this.envelope;
    for (const member of states[0].structure.frame.members) this.addStations(member, stations);
    return this.envelope;
  }

  private addStations(member: FrameMember, { count, features }: StationChoice): void {
    const own = this.envelope.members[member.index];
    const diagrams = this.states.map((state) => state.trace(member));
    const jumps = features ? this.states[0].structure.layout.cuts[member.index].slice(1, -1) : [];
    const peaks = features ? QUANTITIES.flatMap((quantity) => [own[quantity].xMin, own[quantity].xMax]) : [];
    const station = (x: number, side: Side): NonNullable<MemberEnvelope['stations']>[number] => {
      const range = (quantity: Quantity): { min: number; max: number } => {
        const values = diagrams.map((diagram) => diagram.at(quantity, x, side));
        return { min: reported(quantity, Math.min(...values)), max: reported(quantity, Math.max(...values)) };
      };
      return { x, N: range('N'), V: range('V'), M: range('M'), w: range('w') };
    };
    own.stations = distinctSorted([...evenly(member.length, count), ...jumps, ...peaks], 1e-10).flatMap((x) =>
      jumps.some((jump) => Math.abs(jump - x) < 1e-9) ? [station(x, -1), station(x, 1)] : [station(x, 1)],
    );
  }
}
