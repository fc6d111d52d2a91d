import type { Diagram } from '../analysis/element';
import type { Envelope, Extremes, Governing, StateResult } from '../analysis/results';
import { displacedIn, type ServiceSituation } from '../design';
import { toUnit } from '../model';
import { highest } from '../numerics';

const millimetres = (metres: number): number => toUnit(metres, 'mm');

function extremesOf(diagram: Diagram): Extremes {
  const { min, xMin, max, xMax } = diagram.extremes('w');
  return { min: millimetres(min), xMin, max: millimetres(max), xMax };
}

/** A characteristic combination's results, with creep in the displacements as the deflection checks have it. */
export function withCreep<T extends StateResult>(
  result: T,
  situation: ServiceSituation,
  [lasting, crept]: StateResult['nodes'][],
): T {
  const { instantaneous, final } = displacedIn(situation);
  const nodes = result.nodes.map(({ id, ux, uy, rotation }, n) => ({
    id,
    ux: ux + crept[n].ux - lasting[n].ux,
    uy: uy + crept[n].uy - lasting[n].uy,
    rotation: rotation === null ? null : rotation + (crept[n].rotation ?? 0) - (lasting[n].rotation ?? 0),
  }));
  const members = situation.characteristic.structure.frame.members.map((member) => {
    const own = result.members[member.index];
    const diagram = final.diagram(member);
    const { chord, curvature } = member.geometry;
    const [start, end] = [member.from, member.to].map((node) =>
      millimetres(final.node(node, chord, 0) - instantaneous.node(node, chord, 0)),
    );
    const stations = own.stations?.map((station) => ({
      ...station,
      // Creep along a straight axis is taken as even between the ends: it only places the drawn curve.
      u: curvature
        ? millimetres(diagram.alongArc(station.x))
        : station.u + start + ((end - start) * station.x) / member.length,
      w: millimetres(diagram.at('w', station.x)),
    }));
    return { ...own, w: extremesOf(diagram), stations };
  });
  return { ...result, nodes, members };
}

/** The same for the envelope of the characteristic combinations. */
export function envelopeWithCreep(envelope: Envelope, situations: ServiceSituation[]): Envelope {
  if (situations.length === 0) return envelope;
  const members = situations[0].characteristic.structure.frame.members.map((member) => {
    const own = envelope.members[member.index];
    const all = situations.map((situation) => {
      const diagram = displacedIn(situation).final.diagram(member);
      return { situation, diagram, ...extremesOf(diagram) };
    });
    const actingAt = ({ combination, characteristic }: ServiceSituation, x: number): Governing => {
      const [N, V, M] = (['N', 'V', 'M'] as const).map((force) => characteristic.diagram(member.index).at(force, x));
      return { combination, N, V, M };
    };
    const { min, xMin, situation: lowest } = highest(all, (one) => -one.min) ?? all[0];
    const { max, xMax, situation: greatest } = highest(all, (one) => one.max) ?? all[0];
    const stations = own.stations?.map((station) => {
      const values = all.map(({ diagram }) => millimetres(diagram.at('w', station.x)));
      return { ...station, w: { min: Math.min(...values), max: Math.max(...values) } };
    });
    const w = { min, xMin, max, xMax, atMin: actingAt(lowest, xMin), atMax: actingAt(greatest, xMax) };
    return { ...own, w, stations };
  });
  return { ...envelope, members };
}
