import { isGenerated, rounded } from '../actions';
import { idsOf } from '../editing';
import type { Model } from '../model';
import { maxOf } from '../numerics';
import { TEMPLATES } from './catalogue';

const heightOf = ({ nodes }: Model): number => maxOf(nodes, ({ y }) => y) + maxOf(nodes, ({ y }) => -y);

/** A height that was given for the wind grows with the frame. A template on walls works its own out. */
export function withRidgeHeight(before: Model, model: Model): Model {
  const wind = model.climate?.wind;
  const derived = model.template && TEMPLATES[model.template.kind].onWalls;
  if (!wind?.height || derived || wind.height !== before.climate?.wind?.height) return model;
  // Only where nodes have moved: drawing a member below a roof does not raise it.
  if (before.nodes === model.nodes || (!model.template && before.nodes.length !== model.nodes.length)) return model;
  const height = rounded(wind.height + heightOf(model) - heightOf(before));
  return height === wind.height || height < 0.1
    ? model
    : { ...model, climate: { ...model.climate, wind: { ...wind, height } } };
}

/** Leaves out what an edit said of loads that are then made afresh. */
export function withoutRefits(notices: readonly string[], model: Model): string[] {
  const generated = idsOf(model.loadCases.filter(isGenerated));
  return notices.filter((notice) => !generated.some((id) => notice.includes(`a load of ${id} `)));
}
