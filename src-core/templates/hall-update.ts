import {
  applyClimate,
  frameOutline,
  isGenerated,
  notCovered,
  onPlan,
  rounded,
  type Clad,
  type Outline,
} from '../actions';
import {
  andThen,
  compact,
  edited,
  idsOf,
  memberLengths,
  moveNodes,
  named,
  placedAt,
  sameValues,
  setRestraint,
  updateLoadCase,
  type Edit,
  type Point,
} from '../editing';
import { restraintPositions, type Load, type LoadCase, type Model } from '../model';
import { checkedHall, hallTitle, type HallInputs } from './hall';
import { finished, rise, wallLoads } from './parts';

/** Stretches the frame as it stands, so that members the engineer has added or split come along. */
function stretch(model: Model, { span, eavesHeight, pitch }: HallInputs): Edit {
  const { walls, slopes, base, top } = frameOutline(model);
  const head = walls.left.members.at(0);
  if (!head || slopes.length < 2) throw notCovered('The frame is no longer a duopitch roof on columns.');
  const eaves = Math.max(head.from.y, head.to.y);
  const place = ({ x, y }: Point): Point => ({
    x: rounded(walls.left.x + ((x - walls.left.x) * span) / (walls.right.x - walls.left.x)),
    y: rounded(
      y <= eaves
        ? base + ((y - base) * eavesHeight) / (eaves - base)
        : base + eavesHeight + ((y - eaves) * rise(span / 2, pitch)) / (top - eaves),
    ),
  });
  const places = new Map(model.nodes.map((node) => [node.id, place(node)]));
  const members = model.members.map(({ bucklingLength, ...member }) => member);
  const moved = moveNodes({ ...model, members }, places);

  const [before, after] = [memberLengths(model), memberLengths(moved.model)];
  const scaled: string[] = [];
  const restored = moved.model.members.map((member, i) => {
    const given = model.members[i].bucklingLength;
    const ratio = (after.get(member.id) ?? 1) / (before.get(member.id) ?? 1);
    if (!given || Math.abs(ratio - 1) < 1e-4) return compact({ ...member, bucklingLength: given });
    scaled.push(member.id);
    const lengths = Object.entries(given).map(([key, length]) => [key, rounded(length * ratio)]);
    return { ...member, bucklingLength: Object.fromEntries(lengths) };
  });
  if (scaled.length > 0) moved.notices.push(`The given buckling lengths of ${named(scaled)} are scaled in proportion.`);
  return { ...moved, model: { ...moved.model, members: restored } };
}

/** Restrains the outer edge of members in a row, counting the spacing on from one to the next. */
function clad(model: Model, row: readonly Clad[], spacing: number | undefined): Model {
  const total = row.reduce((sum, { length }) => sum + length, 0);
  const positions = restraintPositions(spacing === undefined ? undefined : { spacing }, total);
  let start = 0;
  return row.reduce((current, { id, outer, length, from }, i) => {
    const old = current.members.find((member) => member.id === id)?.restraints?.[outer];
    const stiffness = typeof old === 'object' ? old.stiffness : undefined;
    const own = positions.map((x) => x - start).filter((x) => (i === 0 || x > 1e-6) && x <= length + 1e-6);
    start += length;
    const touches = (other: Clad): boolean => other.from === from || other.to === from;
    const forward = i > 0 ? touches(row[i - 1]) : row.length === 1 || !touches(row[1]);
    const restraint =
      spacing !== undefined && i === 0 && forward
        ? compact({ spacing, stiffness })
        : placedAt(
            { at: [], stiffness },
            own.map((x) => Math.min(Math.max(forward ? x : length - x, 0), length)),
          );
    return setRestraint(current, id, outer, restraint).model;
  }, model);
}

const AREA_LOADS = [
  { key: 'deadLoad', action: 'permanent', name: 'dead load' },
  { key: 'snowLoad', action: 'snow', name: 'snow' },
  { key: 'windLoad', action: 'wind', name: 'wind' },
] as const;

function lineLoads(outline: Outline, action: LoadCase['action'], q: number): Load[] {
  if (action === 'wind') return wallLoads(idsOf(outline.walls.left.members), q);
  return onPlan(idsOf(outline.slopes.flatMap(({ members }) => members)), q);
}

/** Replaces the loads that the old inputs gave. Loads that the engineer has changed or added stay. */
function reload(model: Model, outline: Outline, old: HallInputs, inputs: HallInputs): Edit {
  return AREA_LOADS.reduce((edit, { key, action, name }) => {
    const [was, is] = [old, inputs].map((hall) => lineLoads(outline, action, hall[key] * hall.frameSpacing));
    const cases = edit.model.loadCases.filter((loadCase) => loadCase.action === action);
    const own = cases.find((c) => !isGenerated(c) && was.every((load) => c.loads.some((l) => sameValues(l, load))));
    if (sameValues(was, is) || (!own && cases.some(isGenerated))) return edit;
    if (!own)
      return edited(edit.model, ...edit.notices, `The ${name} is no longer the template's, and was left as it is.`);
    const loads = [...is, ...own.loads.filter((load) => !was.some((other) => sameValues(other, load)))];
    return { ...edit, model: updateLoadCase(edit.model, own.id, (loadCase) => ({ ...loadCase, loads })) };
  }, edited(model));
}

function regenerate(model: Model, old: HallInputs, { frameSpacing, length }: HallInputs): Edit {
  const { climate } = model;
  if (!climate) return edited(model);
  const changed = compact({
    ...climate,
    frameSpacing: frameSpacing === old.frameSpacing ? climate.frameSpacing : frameSpacing,
    wind: climate.wind && length !== old.length ? { ...climate.wind, length } : climate.wind,
  });
  return applyClimate({ ...model, climate: changed });
}

/** Changes a hall's inputs. Sections, materials, settings and whatever else the engineer has added stay. */
export function updateHall(model: Model, given: HallInputs): Edit {
  const inputs = checkedHall(given);
  const old = model.hall;
  if (!old) throw notCovered('The model was not made from the hall template.');
  const changed = (...keys: (keyof HallInputs)[]): boolean => keys.some((key) => old[key] !== inputs[key]);
  const shaped = changed('span', 'eavesHeight', 'pitch') ? stretch(model, inputs) : edited(model);
  const outline = frameOutline(shaped.model);
  let next: Model = compact({
    ...shaped.model,
    hall: inputs,
    title: model.title === hallTitle(old) ? hallTitle(inputs) : model.title,
  });
  if (changed('purlinSpacing'))
    for (const { members } of outline.slopes) next = clad(next, members, inputs.purlinSpacing);
  if (changed('railSpacing')) {
    for (const { members } of Object.values(outline.walls)) next = clad(next, members.toReversed(), inputs.railSpacing);
  }
  const loaded = andThen({ ...shaped, model: next }, (current) => reload(current, outline, old, inputs));
  const edit = andThen(loaded, (current) => regenerate(current, old, inputs));
  return { ...edit, model: finished(edit.model) };
}
