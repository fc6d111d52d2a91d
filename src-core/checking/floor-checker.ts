import { intoChains, type FrameMember, type MemberChain } from '../analysis/frame';
import { joistOf, Vibrations, type Joist, type Station } from '../analysis/vibration';
import { floorChecks, floorNotChecked } from '../codes/en1995';
import type { CheckResult } from '../design';
import { AnalysisError, frameSpacingOf, fromUnit } from '../model';
import type { Solutions } from '../solutions';

const STEEPEST = Math.sin(fromUnit(15, '°'));

const NO_SPACING = "The joists have no spacing. Give it as the model's frame spacing.";
const NO_MASS = "The joist carries no permanent load, so it has no mass. Give the floor's weight in a permanent case.";
const NO_FLOOR = 'The rule is for straight joists that slope by no more than 15°.';
const NO_MODE = "None of the frame's lowest vertical modes is this joist's. Check it in a model of its own.";

const canBeJoist = ({ geometry, source }: FrameMember): boolean =>
  geometry.curvature === 0 && Math.abs(geometry.chord.sin) <= STEEPEST && !source.tensionOnly;

/** The vibration checks of the members that are floor joists. Other members cost nothing. */
export class FloorChecker {
  private vibrations: Vibrations | undefined;
  private beams: MemberChain[] | undefined;
  /** Or the reason why there is none. */
  private readonly joists = new Map<FrameMember, Joist | string>();

  constructor(private readonly solutions: Solutions) {}

  private analysed(beam: MemberChain): Joist | string {
    const { chains, stiffnesses, settings } = this.solutions;
    try {
      const vibrations = (this.vibrations ??= new Vibrations(chains, stiffnesses.mean, settings.shearDeformation));
      // What stands on a support or a joint, such as a wall, is not the floor's own weight.
      const isOwn = ({ member, x }: Station): boolean => {
        const node = x === 0 ? member.from : member.to;
        return (x > 0 && x < member.length) || chains.onlyDivides(node) || chains.isBareTip(node);
      };
      const stations = beam.parts.flatMap(({ member }) => vibrations.stations[member.index]);
      if (!stations.some((station) => station.mass > 0 && isOwn(station))) return NO_MASS;
      return joistOf(vibrations, beam) ?? NO_MODE;
    } catch (error) {
      if (!(error instanceof AnalysisError)) throw error;
      return `The floor could not be solved under its permanent loads. ${error.message}`;
    }
  }

  private joistOf(member: FrameMember): Joist | string {
    const known = this.joists.get(member);
    if (known) return known;
    const { frame, chains } = this.solutions;
    this.beams ??= intoChains(frame.members, (one, node) => chains.continuation(one, node));
    const beam = this.beams.find(({ parts }) => parts.some((part) => part.member === member));
    if (!beam?.parts.every((part) => canBeJoist(part.member))) return NO_FLOOR;
    const joist = this.analysed(beam);
    for (const part of beam.parts) this.joists.set(part.member, joist);
    return joist;
  }

  results(member: FrameMember, withSteps: boolean): CheckResult[] {
    const { floor } = member.source;
    if (!floor) return [];
    const { model, situation } = this.solutions;
    const spacing = frameSpacingOf(model);
    if (spacing === undefined) return floorNotChecked(NO_SPACING);
    const joist = this.joistOf(member);
    if (typeof joist === 'string') return floorNotChecked(joist);
    return floorChecks({ member, floor, joist, spacing, nodes: model.nodes, situation }, withSteps);
  }
}
