import { describeCarriers, type Combination, type LoadCase, type LoadPattern } from '../model';
import { listed, significant } from '../text';
import { caseName } from './case-names';
import { factorOf } from './load-cases';

/** A pattern of more members than this is cut short. */
const MOST_MEMBERS = 4;

/**
 * A combination in words, to stand beside its id: `1.35 permanent + 1.5 Snow + 0.9 Wind from the left`. The permanent
 * cases come first, as one term if they all act alike, and then the others from the leading one down.
 */
export function combinationName(
  combination: Pick<Combination, 'factors'> & LoadPattern,
  loadCases: readonly LoadCase[],
): string {
  const { loaded = {} } = combination;
  const termOf = (loadCase: LoadCase): { factor: number; name: string } => {
    const carriers = describeCarriers(combination, loadCase.id);
    const members = carriers && (listed(carriers, MOST_MEMBERS) || 'no member');
    return {
      factor: factorOf(combination, loadCase.id),
      name: caseName(loadCase) + (members ? ` (on ${members})` : ''),
    };
  };
  const permanent = loadCases.filter(({ action }) => action === 'permanent');
  const alike =
    permanent.length > 1 &&
    permanent.every(
      ({ id }) => !Object.hasOwn(loaded, id) && factorOf(combination, id) === termOf(permanent[0]).factor,
    );
  const variable = loadCases
    .filter(({ id, action }) => action !== 'permanent' && factorOf(combination, id) !== 0)
    .map(termOf);
  const terms = [
    ...(alike ? [{ ...termOf(permanent[0]), name: 'permanent' }] : permanent.map(termOf)),
    ...variable.sort((a, b) => Math.abs(b.factor) - Math.abs(a.factor)),
  ].filter(({ factor }) => factor !== 0);
  const signed = terms.map(({ factor, name }, i) => {
    const sign = factor < 0 ? '−' : '+';
    return `${i > 0 ? ` ${sign} ` : factor < 0 ? sign : ''}${significant(Math.abs(factor))} ${name}`;
  });
  return signed.join('') || 'no load';
}
