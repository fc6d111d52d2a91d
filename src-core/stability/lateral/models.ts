import type { FrameMember } from '../../analysis/frame';
import type { Layout } from '../../analysis/loading';
import { chain, type Run } from '../runs';
import type { Struts } from '../struts';
import { LateralBodies } from './bodies';

/** Four elements to a half wave give its load to 0.05 %, and two to 0.8 %. */
const FINENESS = { member: { run: 16, gap: 4 }, frame: { run: 8, gap: 3 }, large: { run: 4, gap: 2 } };
const LARGE = 1000;

/** The out-of-plane models of one frame, made when first needed. */
export class LateralModels {
  /** The joints that state no hold. */
  readonly assumed: number[];
  private withForks: LateralBodies | undefined;
  private withoutForks: LateralBodies | undefined;
  private readonly singles = new Map<Run, LateralBodies>();

  constructor(
    private readonly struts: Struts,
    private readonly layout: Layout,
  ) {
    const { holds } = struts.runs;
    this.assumed = [...holds.keys()].filter((node) => holds[node].basis === 'assumed');
  }

  private model(
    members: readonly FrameMember[],
    fineness: keyof typeof FINENESS,
    free?: ReadonlySet<number>,
  ): LateralBodies {
    const { struts, layout } = this;
    const holdAt: LateralBodies['scope']['holdAt'] = (node) =>
      free?.has(node) ? 'free' : struts.runs.holds[node].hold;
    return new LateralBodies({ struts, layout, members, holdAt, fineness: FINENESS[fineness] });
  }

  /** The whole frame, with some of its assumed forks taken away. */
  without(forks: readonly number[]): LateralBodies {
    const { members } = this.struts.runs.frame;
    return this.model(members, members.length > LARGE ? 'large' : 'frame', new Set(forks));
  }

  get frame(): LateralBodies {
    return (this.withForks ??= this.without([]));
  }

  /** The whole frame with none of its assumed forks. */
  get unassumed(): LateralBodies {
    return (this.withoutForks ??= this.assumed.length > 0 ? this.without(this.assumed) : this.frame);
  }

  /** A run by itself. An overhang is held by the span behind it, so it comes with its whole line. */
  single(run: Run): LateralBodies {
    let model = this.singles.get(run);
    if (model) return model;
    const { runs } = this.struts;
    const overhangs = [run.nodes[0], run.nodes[run.parts.length]].some((node) => runs.holds[node].hold === 'free');
    const [line] = overhangs ? chain([run.parts[0].member], (member, node) => runs.continuation(member, node)) : [run];
    this.singles.set(
      run,
      (model = this.model(
        line.parts.map(({ member }) => member),
        'member',
      )),
    );
    return model;
  }
}
