import { intoChains, type FrameMember, type Layout, type MemberChain, type Struts } from '../../frame';
import { LateralBodies } from './bodies';

/** Four elements to a half wave give its load to 0.05 %, and two to 0.8 %. */
const FINENESS = {
  member: { chain: 16, gap: 4, close: 0 },
  frame: { chain: 8, gap: 3, close: 1 / 3 },
  large: { chain: 4, gap: 2, close: 1 / 3 },
};
const LARGE = 1000;

/** The out-of-plane models of one frame, made when first needed. */
export class LateralModels {
  /** The joints that state no hold. */
  readonly assumed: number[];
  private withForks: LateralBodies | undefined;
  private withoutForks: LateralBodies | undefined;
  private readonly singles = new Map<MemberChain, LateralBodies>();

  constructor(
    private readonly struts: Struts,
    private readonly layout: Layout,
  ) {
    const { holds } = struts.chains;
    this.assumed = [...holds.keys()].filter((node) => holds[node].basis === 'assumed');
  }

  private model(
    members: readonly FrameMember[],
    fineness: keyof typeof FINENESS,
    free?: ReadonlySet<number>,
  ): LateralBodies {
    const { struts, layout } = this;
    const holdAt: LateralBodies['scope']['holdAt'] = (node) =>
      free?.has(node) ? 'free' : struts.chains.holds[node].hold;
    return new LateralBodies({ struts, layout, members, holdAt, fineness: FINENESS[fineness] });
  }

  /** The whole frame, with some of its assumed forks taken away. */
  without(forks: readonly number[]): LateralBodies {
    const { members } = this.struts.chains.frame;
    return this.model(members, members.length > LARGE ? 'large' : 'frame', new Set(forks));
  }

  get frame(): LateralBodies {
    return (this.withForks ??= this.without([]));
  }

  /** The whole frame with none of its assumed forks. */
  get unassumed(): LateralBodies {
    return (this.withoutForks ??= this.assumed.length > 0 ? this.without(this.assumed) : this.frame);
  }

  /** A chain by itself. An overhang is held by the span behind it, so it comes with its whole line. */
  single(chain: MemberChain): LateralBodies {
    let model = this.singles.get(chain);
    if (model) return model;
    const { chains } = this.struts;
    const overhangs = [chain.nodes[0], chain.nodes[chain.parts.length]].some(
      (node) => chains.holds[node].hold === 'free',
    );
    const [line] = overhangs
      ? intoChains([chain.parts[0].member], (member, node) => chains.continuation(member, node))
      : [chain];
    this.singles.set(
      chain,
      (model = this.model(
        line.parts.map(({ member }) => member),
        'member',
      )),
    );
    return model;
  }
}
