import { applyClimate, isGenerated } from '../actions';
import { compact, idsOf, sameValues, type Edit } from '../editing';
import { byId, swedishSnowPsi, type Model } from '../model';

/** Makes the generated cases again. They keep the duration and ψ that the engineer gave them. */
export function renewClimate(model: Model): Edit {
  const old = byId(model.loadCases.filter(isGenerated));
  const swedish = swedishSnowPsi(model.climate?.snow?.sk ?? 0);
  const fresh = applyClimate(model);
  const loadCases = fresh.model.loadCases.map((loadCase) => {
    const was = isGenerated(loadCase) ? old.get(loadCase.id) : undefined;
    const psi = loadCase.psi ?? (sameValues(was?.psi, swedish) ? undefined : was?.psi);
    return was ? compact({ ...loadCase, duration: was.duration, psi }) : loadCase;
  });
  return { ...fresh, model: { ...fresh.model, loadCases } };
}

/** Leaves out what an edit said of loads that are then made afresh. */
export function withoutRefits(notices: readonly string[], model: Model): string[] {
  const generated = idsOf(model.loadCases.filter(isGenerated));
  return notices.filter((notice) => !generated.some((id) => notice.includes(`a load of ${id} `)));
}
