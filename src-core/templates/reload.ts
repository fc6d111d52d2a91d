import { isGenerated } from '../actions';
import { andThen, deleteLoadCases, edited, freeName, idsOf, sameValues, updateLoadCase, type Edit } from '../editing';
import { byId, type Load, type LoadCase, type Model } from '../model';
import type { Match } from './match';

/** The loads of a template's case, on the members as they are now drawn. */
export const loadsOnRows = (match: Match, loadCase: LoadCase | undefined): Load[] =>
  (loadCase?.loads ?? []).flatMap((load): Load[] =>
    'member' in load ? match.row(load.member).map(({ member }) => ({ ...load, member: member.id })) : [],
  );

/** `loads` without one of each of `taken`; undefined if some are not there. */
export function without(loads: readonly Load[], taken: readonly Load[]): Load[] | undefined {
  const rest = [...loads];
  for (const load of taken) {
    const at = rest.findIndex((other) => sameValues(other, load));
    if (at < 0) return undefined;
    rest.splice(at, 1);
  }
  return rest;
}

const NAMES = { permanent: 'dead load', imposed: 'imposed load', snow: 'snow', wind: 'wind' };

/** The case of the model that stands for one of the template's: of its name if there is one, and else of its action. */
export function caseFor(model: Model, { id, action }: LoadCase, loads: readonly Load[]): LoadCase | undefined {
  const holding = model.loadCases.filter(
    (one) => one.action === action && !isGenerated(one) && without(one.loads, loads),
  );
  return holding.find((one) => one.id === id) ?? (loads.length > 0 ? holding.at(0) : undefined);
}

export function replaceCase(
  model: Model,
  old: LoadCase | undefined,
  wanted: LoadCase | undefined,
  was: Load[],
  is: Load[],
): Edit {
  const given = wanted ?? old;
  if (!given || sameValues(was, is)) return edited(model);
  const own = caseFor(model, given, was);
  if (own) {
    const loads = [...is, ...(without(own.loads, was) ?? [])];
    if (!wanted && loads.length === 0) return { ...deleteLoadCases(model, [own.id]), notices: [] };
    return edited(updateLoadCase(model, own.id, (loadCase) => ({ ...loadCase, loads })));
  }
  if (model.loadCases.some((one) => one.action === given.action && isGenerated(one))) return edited(model);
  if (was.length > 0)
    return edited(model, `The ${NAMES[given.action]} is no longer the template's, and was left as it is.`);
  const added = { ...given, id: freeName(given.id, idsOf(model.loadCases)), loads: is };
  const [generated, others] = [true, false].map((kind) => model.loadCases.filter((one) => isGenerated(one) === kind));
  const notices = model.combinations
    ? [`${added.id} is in none of the given combinations, so it is not checked yet.`]
    : [];
  return { model: { ...model, loadCases: [...others, added, ...generated] }, notices };
}

/** Replaces the loads that the old inputs gave. Loads that the engineer has changed or added stay. */
export function reload(model: Model, match: Match, next: Model): Edit {
  const [old, wanted] = [byId(match.draft.loadCases), byId(next.loadCases)];
  return [...new Set([...old.keys(), ...wanted.keys()])].reduce(
    (edit, id) =>
      andThen(edit, (current) =>
        replaceCase(
          current,
          old.get(id),
          wanted.get(id),
          loadsOnRows(match, old.get(id)),
          loadsOnRows(match, wanted.get(id)),
        ),
      ),
    edited(model),
  );
}
