import { factorOf, generateCombinations, tooManyCombinations } from '../../actions';
import { compact } from '../../editing';
import { DURATIONS, LIMITS, type Combination, type LimitState, type LoadCase, type Model } from '../../model';
import type { Reading } from './reading';
import { nameSource, neat } from './remarks';
import { plain, type Row } from './sheets';
import { CATEGORY_WORDS, DURATION_WORDS, keyOf, PATTERNED, WEIGHT_OF } from './words';

type Factors = [LoadCase, number][];

function readCase(row: Row, groups: Map<string, Row>, { notes, losses }: Reading): LoadCase | null {
  const group = row.text('Load group') ? row.find('Load group', groups) : undefined;
  const type = row.choice('Action type', ['Permanent', 'Variable', 'Accidental']);
  const kinds = [row.text('Load type'), group?.text('Load type'), group?.text('Load group type')].map((text) =>
    plain(text ?? ''),
  );
  if (type === 'Accidental' || kinds.includes('seismic') || kinds.includes('fire')) {
    losses.add('Accidental, seismic and fire load cases are left out, with their combinations', row.name);
    return null;
  }
  const description = row.text('Description');
  const note = description.replace(PATTERNED, '').trim();
  const common = {
    id: row.name,
    note: note && note !== row.name ? note : undefined,
    pattern: description.includes(PATTERNED) || undefined,
    loads: [],
  };
  if (type === 'Permanent')
    return compact({ ...common, action: 'permanent' as const, selfWeight: kinds[0] === 'selfweight' || undefined });

  const action: LoadCase['action'] = kinds.find((kind) => kind === 'snow' || kind === 'wind') ?? 'imposed';
  const category = action === 'imposed' ? keyOf(CATEGORY_WORDS, (word) => kinds[1].includes(plain(word))) : undefined;
  // EN 1990, Table A1.1.
  const psi: LoadCase['psi'] =
    action === 'imposed' && !category && kinds.includes('temperature') ? [0.6, 0.5, 0] : undefined;
  if (action === 'imposed' && !category && !psi)
    notes.add('Variable cases of no known kind are imposed loads of category A', row.name);
  const word = row.text('Duration') && row.choice('Duration', Object.values(DURATION_WORDS));
  const duration = keyOf(DURATION_WORDS, (each) => each === word);
  const exclusive = group?.choice('Relation', ['Standard', 'Exclusive', 'Together'], 'Standard') === 'Exclusive';
  return compact({ ...common, action, category, psi, duration, group: exclusive ? group?.name : undefined });
}

/** A case that is left out is null. */
export function readCases(reading: Reading): Map<string, LoadCase | null> {
  const groups = reading.book.named('StructuralLoadGroup');
  return new Map(
    [...reading.book.named('StructuralLoadCase')].map(([name, row]) => [name, readCase(row, groups, reading)]),
  );
}

const CATEGORIES = [
  'ULS (Ultimate Limit State)',
  'SLS (Serviceability Limit State)',
  'ALS (Accidental Limit State)',
  'According national standard',
  'Not defined',
];

function serviceState(text: string): LimitState | undefined {
  if (/quasi/i.test(text)) return 'quasi-permanent';
  return /frequent/i.test(text) ? 'frequent' : /char/i.test(text) ? 'characteristic' : undefined;
}

function limitStateOf(row: Row, category: string, { notes }: Reading): LimitState | undefined {
  const [standard, description] = [row.text('National standard'), row.text('Description')];
  if (category === 'Acc') return /^EN-ULS.*B$/i.test(standard) ? 'ultimate' : serviceState(standard);
  if (category === 'ALS') return /^fire\b/.test(description) ? 'fire' : undefined;
  if (category === 'Not') notes.add('Combinations of no category are taken as ultimate', row.name);
  if (category !== 'SLS') return 'ultimate';
  const state = serviceState(`${standard} ${description} ${row.name}`);
  if (!state) notes.add('Serviceability combinations of no stated kind are taken as characteristic', row.name);
  return state ?? 'characteristic';
}

/** An envelope: each variable case acts or not, and at most one of an exclusive group. */
function subsets(factors: Factors): Factors[] {
  let sets = [factors.filter(([{ action }]) => action === 'permanent')];
  for (const entry of factors.filter(([{ action }]) => action !== 'permanent')) {
    const { group } = entry[0];
    const open = sets.filter((set) => group === undefined || set.every(([other]) => other.group !== group));
    sets = [...sets, ...open.map((set) => [...set, entry])];
    if (sets.length > LIMITS.combinations)
      throw tooManyCombinations(`they make more than ${LIMITS.combinations} combinations`);
  }
  return sets.filter((set) => set.length > 0);
}

/** Undefined where the file leaves them to the code. */
export function readCombinations(
  cases: Map<string, LoadCase | null>,
  design: Model['design'],
  reading: Reading,
): Combination[] | undefined {
  const { book, notes, losses } = reading;
  const rows = book.named('StructuralLoadCombination');
  const unique = nameSource(rows.keys());
  const combinations: Combination[] = [];
  const kept = [...cases.values()].filter(Boolean).length;
  let allByCode = true;
  for (const row of rows.values()) {
    const short = /^[UAS]LS$/.exec(row.text('Category'))?.[0];
    const category = short ?? row.choice('Category', CATEGORIES).slice(0, 3);
    const byCode = category === 'Acc';
    const limitState = limitStateOf(row, category, reading);
    const entries = row
      .numbered('Load case name')
      .map((n): [LoadCase | null, number] => [
        row.find(`Load case name ${n}`, cases),
        (byCode ? 1 : row.number(`Load factor ${n}`)) * (row.optional(`Multiplier ${n}`) ?? 1),
      ]);
    if (!limitState || entries.some(([loadCase, factor]) => !loadCase && factor)) {
      losses.add('Combinations that are accidental, seismic, of set C or of another code are left out', row.name);
      continue;
    }
    const sums = new Map<LoadCase, number>();
    for (const [loadCase, factor] of entries)
      if (loadCase && factor) sums.set(loadCase, (sums.get(loadCase) ?? 0) + factor);
    const factors = [...sums];
    allByCode &&= byCode && factors.length === kept && factors.every(([, factor]) => factor === 1);
    const type = row.choice('Type', ['Linear', 'Envelope', 'Nonlinear'], 'Linear');
    if (type === 'Nonlinear') notes.add('Non-linear combinations are solved as the analysis settings say', row.name);
    const sets = byCode
      ? generateCombinations({ loadCases: [...sums.keys()], design })
          .filter((each) => each.limitState === limitState)
          .map((each): Factors =>
            factors.map(([loadCase, multiplier]) => [loadCase, multiplier * factorOf(each, loadCase.id)]),
          )
      : type === 'Envelope'
        ? subsets(factors)
        : [factors];
    const duration = DURATIONS.find((each) => row.text('Description') === `${limitState}, ${each}`);
    sets.forEach((set, i) => {
      const id = sets.length > 1 ? unique(`${row.name}.${i + 1}`) : row.name;
      const acting = set
        .filter(([, factor]) => factor)
        .map(([loadCase, factor]) => [loadCase.id, neat(factor)] as const);
      combinations.push(compact({ id, limitState, duration, factors: Object.fromEntries(acting) }));
    });
    if (combinations.length > LIMITS.combinations)
      throw tooManyCombinations(`they make more than ${LIMITS.combinations} combinations`);
  }
  if (!allByCode) return combinations;
  if (kept > 0) notes.add('The combinations are generated to EN 1990, since none comes with its factors');
  return undefined;
}

/** SAF keeps self-weight in a case of its own. One that an export split off goes back, if it still acts with its case. */
export function rejoinWeights(loadCases: LoadCase[], combinations: Combination[] = []): LoadCase[] {
  return loadCases.filter(({ id, note, selfWeight, loads }) => {
    const owner = selfWeight && loads.length === 0 && loadCases.find((other) => note === WEIGHT_OF + other.id);
    if (!owner || owner.selfWeight || combinations.some((each) => factorOf(each, id) !== factorOf(each, owner.id)))
      return true;
    owner.selfWeight = true;
    for (const each of combinations)
      each.factors = Object.fromEntries(Object.entries(each.factors).filter(([key]) => key !== id));
    return false;
  });
}
