import { isGenerated, rounded } from '../actions';
import { compact, named, sameValues } from '../editing';
import { child, EDGES, ModelError, type Edge, type Load, type Model } from '../model';
import { edgeOf, Match } from './match';
import { draftOf, inputSchema, measured, recipeOf, type Inputs, type Recipe } from './recipe';
import { isAsGiven } from './restrain';

/** A value that no engineer types. Where it turns up in a draft is where an input acts. */
const PROBE = 0.987654;

const SPACINGS = ['purlinSpacing', 'railSpacing', 'staySpacing', 'joistSpacing', 'battenSpacing'];
const WEIGHTS = ['deadLoad', 'ceilingLoad', 'imposedLoad'];

/** What the model has at each place where a spacing or a weight acts. Null for what no input could give. */
function valuesFor(key: string, recipe: Recipe, model: Model, match: Match): (number | undefined | null)[] {
  const { members, loadCases } = draftOf({ ...recipe, inputs: { ...recipe.inputs, [key]: PROBE } });
  const spacingOf = (id: string, edge: Edge): (number | undefined | null)[] => {
    const first = match.row(id).at(0);
    if (!first) return [];
    const restraint = first.member.restraints?.[edgeOf(first, edge)] ?? 'none';
    if (restraint === 'none') return [undefined];
    // Splitting or reversing a member turns a spacing into positions, which say nothing against it.
    if (typeof restraint === 'object' && 'at' in restraint && match.row(id).length > 1) return [];
    return [typeof restraint === 'object' && 'spacing' in restraint ? restraint.spacing : null];
  };
  const weightOn = (member: string, loads: readonly Load[]): number | null => {
    const own = loads.filter((load) => load.type === 'area' && load.member === member);
    const plain = own.flatMap((load) =>
      'p' in load && sameValues(load, { type: 'area', member, direction: 'y', p: load.p }) ? -load.p : [],
    );
    const recorded = recipe.inputs[key] as number;
    return plain.includes(recorded) || recorded === 0 ? recorded : plain.length === 1 ? plain[0] : null;
  };
  return [
    ...members.flatMap(({ id, restraints }) =>
      EDGES.flatMap((edge) => (child(restraints?.[edge], 'spacing') === PROBE ? spacingOf(id, edge) : [])),
    ),
    ...loadCases.flatMap(({ action, loads }) => {
      const drawn = model.loadCases.flatMap((one) => (one.action === action && !isGenerated(one) ? one.loads : []));
      const carrying = loads.flatMap((load) =>
        load.type === 'area' && load.p === -PROBE ? match.row(load.member) : [],
      );
      return carrying.map(({ member }) => weightOn(member.id, drawn));
    }),
  ];
}

function draftIfAny(recipe: Recipe): Model | undefined {
  try {
    return inputSchema(recipe.kind).safeParse(recipe.inputs).success ? draftOf(recipe) : undefined;
  } catch (error) {
    if (error instanceof ModelError) return undefined;
    throw error;
  }
}

/** The dimensions as drawn. Those that the drawing does not gainsay keep the figures that were typed. */
function withDimensions(recipe: Recipe, match: Match): Recipe {
  if (match.moved().length + match.rebent().length === 0) return recipe;
  const found = measured(
    recipe,
    (id) => match.nodes.get(id) ?? { x: NaN, y: NaN },
    (id) => match.riseOf(id),
  );
  const settle = (key: string, value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(rounded);
    if (typeof value !== 'number') return value;
    const isAngle = /pitch$/i.test(key);
    return Math.abs(value - Number(recipe.inputs[key])) < (isAngle ? 0.005 : 0.0006)
      ? recipe.inputs[key]
      : rounded(value);
  };
  const dimensions = Object.fromEntries(Object.entries(found).map(([key, value]) => [key, settle(key, value)]));
  return { ...recipe, inputs: compact({ ...recipe.inputs, ...dimensions }) };
}

export interface Reading {
  recipe: Recipe;
  match: Match;
  /** A sentence for each way in which the model is not what its inputs say. */
  departures: string[];
}

const words = (key: string): string => key.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);

/** A model's template, with the inputs that are true of it now. `earlier` is the model before an edit. */
export function readTemplate(model: Model, earlier = model): Reading | undefined {
  let recipe = recipeOf(model);
  let draft = recipe && draftIfAny(recipe);
  if (!recipe || !draft) return undefined;
  const found = new Match(model, draft, earlier);
  const adopt = (candidate: Recipe): boolean => {
    const made = draftIfAny(candidate);
    if (made) [recipe, draft] = [candidate, made];
    return made !== undefined;
  };
  adopt(withDimensions(recipe, found));
  const uneven: string[] = [];
  for (const key of [...SPACINGS, ...WEIGHTS]) {
    if (!(key in inputSchema(recipe.kind).shape)) continue;
    const values = [...new Set(valuesFor(key, recipe, model, found))];
    if (values.every((value) => value === recipe?.inputs[key])) continue;
    const inputs: Inputs = compact({ ...recipe.inputs, [key]: values[0] });
    if (values.length > 1 || !adopt({ ...recipe, inputs })) uneven.push(key);
  }
  const match = found.against(draft);
  const moved = [...match.moved(), ...match.rebent()];
  const lost = draft.members.flatMap(({ id }) => (match.row(id).length === 0 ? id : []));
  const reheld = draft.members.flatMap(({ id, restraints }) => {
    const row = match.row(id);
    return EDGES.every((edge) => isAsGiven(model, row, edge, restraints?.[edge]))
      ? []
      : row.map(({ member }) => member.id);
  });
  const departures = [
    reheld.length > 0 ? `The inputs do not describe the restraints of ${named(reheld)}.` : '',
    moved.length > 0
      ? `The inputs do not describe where ${named(moved)} now ${moved.length > 1 ? 'stand' : 'stands'}.`
      : '',
    lost.length > 0 ? `The template's ${named(lost)} can no longer be found.` : '',
    ...uneven
      .filter((key) => WEIGHTS.includes(key))
      .map((key) => `Some members differ from the ${words(key)} given here.`),
  ];
  return { recipe, match, departures: departures.filter(Boolean) };
}
