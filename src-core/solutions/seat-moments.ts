import { LoadingBuilder, type Loading } from '../analysis/frame';
import type { State } from '../analysis/solve';
import type { SharedSeat } from '../codes/en1995';

/** The frame stands on its centre lines, but two beams that end on a post bear beside its axis, and so bend it. */
export class SeatMoments {
  private readonly sums = new WeakMap<Loading, number>();

  constructor(readonly seats: readonly SharedSeat[]) {}

  /** Adds to a loading the moments from the forces that it gives without them. */
  addTo(loading: Loading, solve: (loading: Loading) => State): Loading {
    if (this.seats.length === 0) return loading;
    const centred = solve(loading);
    const loads = this.seats.map(({ post, at, moment }) => ({ member: post.source.id, at, m: moment(centred) }));
    const builder = new LoadingBuilder(centred.structure.frame, centred.structure.layout, loading);
    for (const load of loads) builder.add({ type: 'moment', ...load }, 1);
    this.sums.set(
      loading,
      loads.reduce((sum, { m }) => sum + m, 0),
    );
    return loading;
  }

  /** Of those that were added, in kNm anticlockwise. */
  sumIn({ loading }: State): number {
    return this.sums.get(loading) ?? 0;
  }
}
