import { describeResistance, type DesignResult } from '../../../src-core/design';
import { LIGHT, utilisationColour } from '../../../src-core/drawing';
import { byId } from '../../../src-core/model';
import { formatUtilisation } from '../../../src-core/text';
import type { Appearance } from './viewer';

const COLOURS = {
  glulam: '#dba869',
  battens: '#ecd3a6',
  steel: '#69727c',
  gypsum: '#e9e7e2',
  plain: '#d2d0cb',
  selected: '#3f86ee',
};

const MOST_TAGS = 30;
const SIGNS = { pass: '', fail: ' ✗', incomplete: ' ⚠' };

interface AppearanceInputs {
  /** Colours the members by their utilisation; those without one are grey. */
  byUtilisation: boolean;
  design: DesignResult | null;
  selected: readonly string[];
}

export function appearance({ byUtilisation, design, selected }: AppearanceInputs): Appearance {
  const results = byId(design?.members);
  const chosen = new Set(selected);
  const failing = design?.members.filter(({ verdict }) => verdict !== 'pass') ?? [];
  const notable = results.size <= MOST_TAGS ? [...results.values()] : failing;
  const tagged = new Set([...selected, ...(byUtilisation ? notable.map(({ id }) => id) : [])].slice(0, MOST_TAGS));
  return {
    restraints: byUtilisation ? COLOURS.plain : COLOURS.battens,
    colourOf({ member, timber }, front) {
      // Behind the front frame a selected member keeps the colour of its result.
      if (chosen.has(member.id) && (front || !byUtilisation)) return COLOURS.selected;
      if (!byUtilisation && design?.fire && member.fire?.protection) return COLOURS.gypsum;
      if (!byUtilisation) return timber ? COLOURS.glulam : COLOURS.steel;
      const result = results.get(member.id);
      return utilisationColour(result && result.verdict !== 'incomplete' ? result.utilisation : null, LIGHT);
    },
    tagOf({ member: { id } }) {
      if (!tagged.has(id)) return null;
      const result = results.get(id);
      const lasts = result?.fire?.resistance ? ` · ${describeResistance(result.fire.resistance)}` : '';
      return result ? `${id} ${formatUtilisation(result.utilisation)}${SIGNS[result.verdict]}${lasts}` : id;
    },
  };
}
