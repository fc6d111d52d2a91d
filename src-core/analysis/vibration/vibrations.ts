import type { Load } from '../../model';
import { DisjointSets, largestEigenpairs, maxOf } from '../../numerics';
import { component, LoadingBuilder, meanStiffness, type FrameMember, type MemberChains } from '../frame';
import { Skeleton, Structure, type State } from '../solve';
import { lumpedMasses, permanentLoading, type Station } from './stations';

// The exact elements give the flexibility F between the stations. With their masses M, the eigenvalues of √M F √M are
// 1/ω². Mass acts vertically alone, so no mode sways.

export interface VerticalMode {
  /** Hz. */
  frequency: number;
  /** Upwards, to any scale. */
  movement: (station: Station) => number;
}

/** Steps along a physical member. A floor gets more, since its softest place is looked for too. */
const STEPS = { floor: 24, other: 8 };
/** A mode is a beam's own if the beam moves at least this share of what anything does. */
const OWN_SHARE = 0.25;
const MOST_MODES = 64;

/** The vertical modes and flexibilities of a frame, on mean stiffness and with the mass of its permanent loads. */
export class Vibrations {
  /** By member. */
  readonly stations: Station[][];
  private readonly structure: Structure;
  private readonly slack: Uint8Array | undefined;
  private readonly bodies: DisjointSets;
  private readonly modes = new Map<string, (VerticalMode & { largest: number })[]>();

  constructor(
    readonly chains: MemberChains,
    mean: Structure,
    shearDeformation: boolean,
  ) {
    const { frame, layout } = mean;
    const permanent = permanentLoading(frame, layout);
    this.slack = mean.skeleton.rods.length > 0 ? mean.firstOrder(permanent).conditions.slack : undefined;
    this.stations = lumpedMasses(frame, layout, permanent, ({ index }) => {
      const { parts, length } = chains.of(index).chain;
      return length / STEPS[parts.some(({ member }) => member.source.floor) ? 'floor' : 'other'];
    });
    // A force can only stand where the layout has a cut.
    const loads = this.stations.flat().flatMap((station) => this.loadsAt(station));
    const model = { ...frame.model, loadCases: [{ id: '', action: 'permanent' as const, loads }] };
    this.structure = new Structure(new Skeleton({ ...frame, model }), meanStiffness(shearDeformation));
    this.bodies = new DisjointSets(model.nodes.length);
    for (const { from, to } of frame.members) this.bodies.join(from, to);
  }

  /** 1 kN upwards. Its part along a straight member goes to the ends, as the work of `rise` has it. */
  private loadsAt({ member: { source, geometry, length }, x }: Station): Load[] {
    const at = (direction: 'y' | 'normal' | 'axial', force: number, where: number): Load => ({
      type: 'point',
      member: source.id,
      direction,
      force,
      at: where,
    });
    if (geometry.curvature) return [at('y', 1, x)];
    const { cos, sin } = geometry.chord;
    const t = x / length;
    if (source.tensionOnly) return [at('y', 1 - t, 0), at('y', t, length)];
    return [at('normal', cos, x), at('axial', sin * (1 - t), 0), at('axial', sin * t, length)];
  }

  private rise(state: State, { member, x }: Station): number {
    const { cos, sin } = member.geometry.tangentAt(x);
    const ofEnds = (dx: number, dy: number): number => {
      const of = (node: number): number =>
        component(this.structure.frame, state.equilibrium.displacements, node, dx, dy);
      return of(member.from) + ((of(member.to) - of(member.from)) * x) / member.length;
    };
    if (member.source.tensionOnly) return ofEnds(0, 1);
    const diagram = state.diagram(member.index);
    return cos * diagram.at('w', x) + sin * (member.geometry.curvature ? diagram.alongArc(x) : ofEnds(cos, sin));
  }

  private under(stations: readonly Station[], force: (index: number) => number): State {
    const { structure } = this;
    const builder = new LoadingBuilder(structure.frame, structure.layout);
    stations.forEach((station, i) => this.loadsAt(station).forEach((load) => builder.add(load, force(i))));
    return structure.solveLinear(builder.loading, this.slack);
  }

  /** In m/kN, under a force at the same place. */
  flexibility(station: Station): number {
    return this.rise(
      this.under([station], () => 1),
      station,
    );
  }

  /** How far other stations move under a force at one, in m/kN. */
  influence(loaded: Station, others: readonly Station[]): number[] {
    const state = this.under([loaded], () => 1);
    return others.map((station) => this.rise(state, station));
  }

  private modesOf(body: number, count: number): (VerticalMode & { largest: number })[] {
    const key = `${body} ${count}`;
    const known = this.modes.get(key);
    if (known) return known;
    const massive = this.stations
      .flat()
      .filter(({ member, mass }) => mass > 0 && this.bodies.find(member.from) === body);
    const roots = massive.map(({ mass }) => Math.sqrt(mass));
    const swung = (vector: Float64Array): State => this.under(massive, (i) => roots[i] * vector[i]);
    const apply = (vector: Float64Array, result: Float64Array): void => {
      const state = swung(vector);
      massive.forEach((station, i) => (result[i] = roots[i] * this.rise(state, station)));
    };
    const { pairs } = largestEigenpairs({ size: massive.length, apply }, count);
    const modes = pairs.slice(0, count).map(({ value, vector }) => {
      const state = swung(vector());
      const movement = (station: Station): number => this.rise(state, station);
      const largest = maxOf(massive, (station) => Math.abs(movement(station)));
      return { frequency: 1 / (2 * Math.PI * Math.sqrt(value)), movement, largest };
    });
    this.modes.set(key, modes);
    return modes;
  }

  /** The lowest mode in which these members take a real part, so that a floor is not judged by the roof above it. */
  lowestModeOf(members: readonly FrameMember[]): VerticalMode | undefined {
    const own = members.flatMap(({ index }) => this.stations[index]);
    for (let count = 1; count <= MOST_MODES; count *= 4) {
      const mode = this.modesOf(this.bodies.find(members[0].from), count).find(({ movement, largest }) =>
        own.some((station) => Math.abs(movement(station)) >= OWN_SHARE * largest),
      );
      if (mode) return mode;
    }
    return undefined;
  }
}
