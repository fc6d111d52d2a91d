import { isGenerated } from '../actions';
import { compact, idsOf, mapLoads, named, sameValues } from '../editing';
import { frameSpacingOf, type Load, type LoadOf, type Model } from '../model';
import { trimmed } from '../text';
import { readTemplate } from './reading';
import { loadsOnRows } from './reload';

/** Line loads that a new frame spacing has left as they were. */
interface Unscaled {
  message: string;
  /** Turns them into the area loads that they were at the old spacing. */
  convert: (model: Model) => Model;
}

/** The line loads that neither the template nor the snow and wind rules made. */
function ownLineLoads(model: Model): (load: Load, loadCase: string) => load is LoadOf<'line'> {
  const match = readTemplate(model)?.match;
  const given = match?.draft.loadCases.flatMap((loadCase) => loadsOnRows(match, loadCase)) ?? [];
  const generated = new Set(idsOf(model.loadCases.filter(isGenerated)));
  return (load, loadCase): load is LoadOf<'line'> =>
    load.type === 'line' && !generated.has(loadCase) && !given.some((other) => sameValues(other, load));
}

export function unscaledLoads(before: Model, after: Model): Unscaled | undefined {
  const [was, is] = [frameSpacingOf(before), frameSpacingOf(after)];
  if (was === undefined || is === undefined || was === is) return undefined;
  const isOwn = ownLineLoads(before);
  const cases = before.loadCases.filter(({ id, loads }) => loads.some((load) => isOwn(load, id)));
  if (cases.length === 0) return undefined;
  const perArea = (q: number): number => Number((q / was).toPrecision(6));
  return {
    message: `The frame spacing is now ${trimmed(is)} m, but the loads in kN/m of ${named(idsOf(cases))} are still those for ${trimmed(was)} m.`,
    convert: (model) =>
      mapLoads(model, (load, loadCase) => {
        const old = cases.find(({ id }) => id === loadCase)?.loads.some((other) => sameValues(other, load));
        if (!old || !isOwn(load, loadCase)) return load;
        const { q, qEnd, ...place } = load;
        return compact({ ...place, type: 'area', p: perArea(q), pEnd: qEnd && perArea(qEnd) });
      }),
  };
}
