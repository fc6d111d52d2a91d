import { caseDuration, factorOf, generateCombinations } from '../../actions';
import { nationalValues, type LimitState, type Load, type LoadCase } from '../../model';
import { capitalised } from '../../text';
import { CATEGORY_WORDS, DURATION_WORDS, PATTERNED, WEIGHT_OF } from './words';
import type { Writing } from './writing';

const categoryOf = (state: LimitState): string =>
  state === 'ultimate'
    ? 'ULS (Ultimate Limit State)'
    : state === 'fire'
      ? 'ALS (Accidental Limit State)'
      : 'SLS (Serviceability Limit State)';

/** The load groups and cases, and the combinations: the model's own, or else the generated ones. */
export function writeCases(out: Writing, writeLoad: (load: Load, loadCase: string) => void): void {
  const { model, notes } = out;
  const national = nationalValues(model.design);
  const groups = new Map<string, string>();

  function groupOf(loadCase: LoadCase): string {
    const { id, action, group } = loadCase;
    const key = action === 'permanent' ? action : group === undefined ? `case ${id}` : `group ${group}`;
    const peers = group === undefined ? [loadCase] : model.loadCases.filter((other) => other.group === group);
    const imposed = peers.find((other) => other.action === 'imposed');
    if (action === 'imposed' && (imposed?.category ?? 'A') !== (loadCase.category ?? 'A'))
      notes.add('A load group has one category, that of its first imposed load', group);
    const cells =
      action === 'permanent'
        ? { 'Load group type': 'Permanent', Relation: 'Standard' }
        : {
            'Load group type': 'Variable',
            Relation: group === undefined ? 'Standard' : 'Exclusive',
            'Load type': imposed ? CATEGORY_WORDS[imposed.category ?? 'A'] : capitalised(action),
          };
    const wanted = action === 'permanent' ? 'Permanent' : (group ?? id);
    const name = groups.get(key) ?? out.add('StructuralLoadGroup', { Name: out.fresh('groups', wanted), ...cells });
    groups.set(key, name);
    return name;
  }

  function addCase(Name: string, loadCase: LoadCase): string {
    const { action, note, pattern, selfWeight, loads } = loadCase;
    const duration = caseDuration(loadCase, national);
    const permanent = action === 'permanent';
    if (permanent !== (duration === 'permanent'))
      notes.add('In SAF permanent loads, and no others, last permanently; set the duration again', Name);
    for (const load of loads) writeLoad(load, Name);
    return out.add('StructuralLoadCase', {
      Name,
      Description: [pattern && PATTERNED, note].filter(Boolean).join(' ') || null,
      'Action type': permanent ? 'Permanent' : 'Variable',
      'Load group': groupOf(loadCase),
      'Load type': selfWeight
        ? 'Self weight'
        : permanent
          ? 'Others'
          : action === 'imposed'
            ? 'Static'
            : capitalised(action),
      Duration: permanent ? null : DURATION_WORDS[duration === 'permanent' ? 'long-term' : duration],
    });
  }

  const weights = new Map<string, string>();
  for (const loadCase of model.loadCases) {
    const { id, action, selfWeight, loads, pattern } = loadCase;
    const name = out.name('cases', id);
    const split = selfWeight && (loads.length > 0 || action !== 'permanent');
    addCase(name, split ? { ...loadCase, selfWeight: false } : loadCase);
    if (pattern)
      notes.add('SAF has no patterns, so other programs will load all the members of a patterned case', name);
    if (!split) continue;
    notes.add('Self-weight is a load case of its own, beside the other loads', name);
    const weight: LoadCase = { id, action: 'permanent', selfWeight, note: WEIGHT_OF + name, loads: [] };
    weights.set(id, addCase(out.fresh('cases', `${name} self-weight`), weight));
  }

  const patterns = new Map<string, string>();
  /** A case of its own for the loads on some members. */
  function patternOf(loadCase: LoadCase, loaded: string[]): string {
    const key = JSON.stringify([loadCase.id, loaded]);
    const loads = loadCase.loads.filter((load) => !('member' in load) || loaded.includes(load.member));
    const part = { ...loadCase, pattern: false, selfWeight: loadCase.selfWeight && !weights.has(loadCase.id), loads };
    const name =
      patterns.get(key) ?? addCase(out.fresh('cases', `${loadCase.id} on ${loaded.join(', ') || 'none'}`), part);
    patterns.set(key, name);
    return name;
  }

  for (const combination of model.combinations ?? generateCombinations(model)) {
    const { id, limitState, duration, loaded = {} } = combination;
    const terms = model.loadCases.flatMap((loadCase) => {
      const factor = factorOf(combination, loadCase.id);
      if (factor === 0) return [];
      const inPart = Object.hasOwn(loaded, loadCase.id);
      const names = [
        inPart ? patternOf(loadCase, loaded[loadCase.id]) : out.name('cases', loadCase.id),
        weights.get(loadCase.id),
      ];
      return names.flatMap((name) => (name ? [{ name, factor }] : []));
    });
    const columns = terms.flatMap(({ name, factor }, i) => [
      [`Load factor ${i + 1}`, factor],
      [`Multiplier ${i + 1}`, 1],
      [`Load case name ${i + 1}`, name],
    ]);
    out.add('StructuralLoadCombination', {
      Name: out.name('combinations', id),
      Description: duration ? `${limitState}, ${duration}` : limitState,
      Category: categoryOf(limitState),
      Type: limitState === 'fire' ? null : 'Linear',
      ...Object.fromEntries(columns),
    });
  }
}
