import { andThen, edited, type Edit } from '../../../src-core/editing';
import type { Model } from '../../../src-core/model';

/** One edit for each item, as a single edit. */
export function editEach<T>(model: Model, items: readonly T[], change: (model: Model, item: T) => Edit): Edit {
  const all = items.reduce((before, item) => andThen(before, (current) => change(current, item)), edited(model));
  return { ...all, notices: [...new Set(all.notices)] };
}
