import { byId, describeSection, findStrengthClass, type Model, type Section } from '../../model';
import { edited, type Edit } from '../edit';
import type { Slip } from './slip';

type Sizes = Record<string, number>;

/** What the members of a section are. */
interface Use {
  timber: boolean;
  bending: boolean;
}

const OUTER = ['b', 'h', 'd', 'hEnd', 'hApex'];
const WALLS = ['flange', 'web', 't'];

/** No timber is this thin in mm, and none is deeper in m. */
const THINNEST_TIMBER = 4;
/** A steel strap or wire may be thinner, and so may a web. */
const THINNEST_STEEL = 1;

/** Those of the sizes that are below the limit, converted. `power` is 2 for an area. */
function converted(section: Section, keys: readonly string[], limit: number, power = 1): Sizes {
  const small = Object.entries(section).flatMap(([key, value]): [string, number][] =>
    keys.includes(key) && typeof value === 'number' && value > 0 && value < limit
      ? [[key, Number((value * 1000 ** power).toPrecision(12))]]
      : [],
  );
  return Object.fromEntries(small);
}

const isEmpty = (sizes: Sizes): boolean => Object.keys(sizes).length === 0;

function inMillimetres(section: Section, { timber, bending }: Use): Sizes {
  const general = section.shape === 'general';
  const surely = timber || !isEmpty(converted(section, general ? ['A'] : OUTER, THINNEST_STEEL));
  const limit = surely ? THINNEST_TIMBER : THINNEST_STEEL;
  if (!general) return { ...converted(section, OUTER, limit), ...converted(section, WALLS, THINNEST_STEEL / 2) };
  const areas = converted(section, ['A', 'Av'], limit, 2);
  // A bar that only takes axial force may be given next to no I on purpose.
  if (!bending && isEmpty(areas)) return {};
  return { ...areas, ...converted(section, ['I'], THINNEST_STEEL, 4), ...converted(section, ['W'], THINNEST_STEEL, 3) };
}

function usesOf({ members, materials }: Model): Map<string, Use> {
  const own = byId(materials);
  const timbers = new Map<string, boolean>();
  const uses = new Map<string, Use>();
  for (const { section, material, tensionOnly, ends } of members) {
    if (!timbers.has(material))
      timbers.set(material, own.has(material) ? own.get(material)?.kind !== 'elastic' : !!findStrengthClass(material));
    const use = uses.get(section) ?? { timber: false, bending: false };
    use.timber ||= timbers.get(material) === true;
    use.bending ||= !tensionOnly && (use.timber || ends?.start !== 'hinge' || ends.end !== 'hinge');
    uses.set(section, use);
  }
  return uses;
}

export function* sizesInMetres(model: Model): Generator<Slip> {
  const uses = usesOf(model);
  for (const section of model.sections) {
    const use = uses.get(section.id);
    const sizes = use ? inMillimetres(section, use) : {};
    if (isEmpty(sizes)) continue;
    const [given, meant] = [section, { ...section, ...sizes }].map(describeSection);
    const same = given === meant ? `, with ${Object.keys(sizes).join(' and ')} converted` : '';
    yield {
      kind: 'sizes-in-metres',
      message: `Section ${section.id} (${given}) looks to be in metres, but sizes are in mm. Is it ${meant}${same}?`,
      fixLabel: 'Convert to mm',
      fix: { action: 'convert', section: section.id, sizes },
    };
  }
}

export function setSizes(model: Model, id: string, sizes: Sizes): Edit {
  return edited({ ...model, sections: model.sections.map((one) => (one.id === id ? { ...one, ...sizes } : one)) });
}
