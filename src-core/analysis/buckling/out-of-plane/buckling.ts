import { maxOf } from '../../../numerics';
import type { FrameMember, MemberChain, MemberChains } from '../../frame';
import type { LateralBodies } from './bodies';
import { HIGHEST_FACTOR, type LateralBody, type LateralModes } from './body';
import type { LateralLoads } from './loads';

/** A member's critical factor out of the plane. */
export interface LateralMode {
  /** Infinity if it takes no mode, and 0 in a mechanism. */
  factor: number;
  /** Counted from 1 among the members that buckle together; 0 where the factor is a lower bound. */
  number: number;
}

/** A chain takes a mode with this share of the most strained chain's energy. */
const STRAINED = 0.1;
/** So does one with this share of the leading chain's work, such as a post that tips over unbent. */
const DRIVING = 0.5;
/** Equal modes mix, so they are judged together. */
const CLOSE = 1.002;
/** The search stops at this many modes times unknowns. */
const EFFORT = 200_000;
/** Beyond this many modes the search goes on only for a member that the bound so far would fail. */
const USUAL_MODES = 13;
/** A higher factor changes no utilisation by as much as 0.01. */
export const ENOUGH = 200;

/** The share of its tension with which a frame must still stand. */
const SURE_TENSION = 0.9;

/** What a search for some number of modes found. No chain that is missing from `taken` has a mode below `bound`. */
interface Stage {
  count: number;
  taken: Map<MemberChain, LateralMode>;
  bound: number;
}

/** What is known so far of one body's modes under one loading. */
class ModeSearch {
  /** No critical factor is below `holds`, and one is below `fails`. */
  private holds = 0;
  private fails = Infinity;
  private readonly stages: Stage[] = [];
  private first = Infinity;
  private balanced: boolean | undefined;
  /** The loads with less tension, until the body has failed under them. */
  private slackened: LateralLoads | undefined;

  constructor(
    private readonly body: LateralBody,
    private readonly loads: LateralLoads,
    private readonly chains: MemberChains,
    private readonly most: number,
  ) {
    if (body.members.length > 1) this.slackened = loads.withTension(SURE_TENSION);
  }

  /** Tension only steadies, so a body that stands with less of it stands with all, and is not balanced either. */
  private trySlackened(factor: number): void {
    const { body, slackened } = this;
    if (!slackened) return;
    if (body.holdsAt(slackened, Math.max(1, factor))) [this.holds, this.balanced] = [Math.max(1, factor), false];
    else this.slackened = undefined;
  }

  standsAt(factor: number): boolean {
    if (factor > this.holds && factor < this.fails) this.trySlackened(factor);
    if (factor > this.holds && factor < this.fails)
      this[this.body.holdsAt(this.loads, factor) ? 'holds' : 'fails'] = factor;
    return factor <= this.holds;
  }

  /**
   * Whether tension all but cancels the compression, as under a beam whose post is hinged level with the tie's ends.
   * The critical factor is then high, but a little sag upsets the balance.
   */
  get isBalanced(): boolean {
    const { body, loads } = this;
    return (this.balanced ??=
      body.members.length > 1 && !body.holdsAt(loads.withTension(SURE_TENSION), 1) && this.standsAt(1));
  }

  private byChain(
    motions: Float64Array[],
    energies: (motion: Float64Array) => Map<FrameMember, number>,
  ): Map<MemberChain, number> {
    const sums = new Map<MemberChain, number>();
    for (const [{ index }, energy] of motions.flatMap((motion) => [...energies(motion)])) {
      const { chain } = this.chains.of(index);
      sums.set(chain, (sums.get(chain) ?? 0) + energy);
    }
    return sums;
  }

  private assign({ factors, motion }: LateralModes): Stage['taken'] {
    const { body, loads } = this;
    const all = new Set(body.members.map(({ index }) => this.chains.of(index).chain));
    const leading = (shares: Map<MemberChain, number>, least: number): MemberChain[] => {
      const largest = maxOf(shares.values(), (share) => share);
      return [...shares].filter(([, share]) => share >= least * largest).map(([chain]) => chain);
    };
    const taken: Stage['taken'] = new Map();
    for (let first = 0, end = 0; first < factors.length && taken.size < all.size; first = end) {
      const motions: Float64Array[] = [];
      const alone = all.size === 1 || body.mechanism !== undefined;
      for (; end < factors.length && factors[end] <= CLOSE * factors[first]; end++)
        if (!alone) motions.push(motion(end));
      const takers = alone
        ? all
        : [
            ...leading(
              this.byChain(motions, (one) => body.strainEnergies(one)),
              STRAINED,
            ),
            ...leading(
              this.byChain(motions, (one) => body.drivingWork(one, loads)),
              DRIVING,
            ),
          ];
      for (const chain of takers)
        if (!taken.has(chain)) taken.set(chain, { factor: factors[first], number: first + 1 });
    }
    return taken;
  }

  private widen(): Stage {
    const count = Math.min(this.most, 3 * (this.stages.at(-1)?.count ?? 0) + 1);
    const modes = this.body.modes(this.loads, count);
    const { factors, rest } = modes;
    const bound = rest === Infinity ? rest : Math.min(rest, factors.at(-1) ?? rest);
    const stage = { count, taken: this.assign(modes), bound };
    this.first = this.holds = factors[0] ?? rest;
    this.fails = this.first * (1 + 1e-12);
    this.stages.push(stage);
    return stage;
  }

  get lowest(): number {
    if (this.stages.length === 0) this.widen();
    return this.first;
  }

  /** The search goes no further than it takes to show that the factor reaches `enough`. `needed` gives the one that passes. */
  modeOf(chain: MemberChain, enough: number, needed: () => number): LateralMode {
    for (let i = 0; ; i++) {
      const { count, taken, bound } = this.stages[i] ?? this.widen();
      const mode = taken.get(chain);
      if (mode) return mode;
      if (bound >= enough || count >= this.most || (count >= USUAL_MODES && bound >= needed()))
        return { factor: bound, number: 0 };
    }
  }
}

/** The frame's buckling out of its plane under one loading, worked out as far as it is asked for. */
export class LateralBuckling {
  private readonly searches = new Map<LateralBody, ModeSearch>();

  constructor(
    readonly bodies: LateralBodies,
    readonly loads: LateralLoads,
  ) {}

  private search(body: LateralBody): ModeSearch {
    let search = this.searches.get(body);
    if (search) return search;
    const most = Math.max(4, Math.floor(EFFORT / this.bodies.size));
    this.searches.set(body, (search = new ModeSearch(body, this.loads, this.bodies.scope.struts.chains, most)));
    return search;
  }

  private chainOf({ index }: FrameMember): MemberChain {
    return this.bodies.scope.struts.chains.of(index).chain;
  }

  /**
   * The lowest mode that a member takes. Members in line that a node only divides count as one.
   * For a member that takes none of the low modes it is a lower bound, which is refined until it reaches what is `needed`.
   */
  modeOf(member: FrameMember, needed: () => number): LateralMode {
    const body = this.bodies.of(member);
    const search = body && this.search(body);
    if (!search || search.lowest === Infinity) return { factor: Infinity, number: 0 };
    const mode = search.modeOf(this.chainOf(member), ENOUGH, needed);
    return mode.factor > ENOUGH && mode.number !== 1 ? { factor: Math.max(ENOUGH, search.lowest), number: 0 } : mode;
  }

  isBalanced(member: FrameMember): boolean {
    const body = this.bodies.of(member);
    return body !== undefined && this.search(body).isBalanced;
  }

  /** Whether that mode's factor reaches a given one, which mostly takes one factorisation. */
  reaches(member: FrameMember, factor: number, needed = (): number => factor): boolean {
    const body = this.bodies.of(member);
    if (!body) return true;
    const search = this.search(body);
    const stands = search.standsAt(Math.min(factor, HIGHEST_FACTOR));
    if (search.isBalanced) return false;
    if (stands) return true;
    return factor <= ENOUGH && search.modeOf(this.chainOf(member), factor, needed).factor >= factor;
  }

  /** The lowest critical factor of some bodies, or `known` if that is lower still. */
  lowest(bodies = this.bodies.among(), known = Infinity): number {
    for (const body of bodies) {
      const search = this.search(body);
      if (known > 0 && !search.standsAt(Math.min(known, HIGHEST_FACTOR))) known = Math.min(known, search.lowest);
    }
    return known;
  }
}
