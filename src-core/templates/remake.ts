import { isGenerated } from '../actions';
import { andThen, compact, deleteLoadCases, distance, idsOf, named, sameValues, tidy, type Edit } from '../editing';
import { byId, type Load, type LoadCase, type Member, type Model, type Section } from '../model';
import { counted } from '../text';
import { SAME_PLACE, type Match } from './match';
import { caseFor, loadsOnRows, replaceCase, without } from './reload';

const layoutOf = ({ nodes, supports, members, sections }: Model): unknown => [
  idsOf(nodes),
  supports,
  members.map(({ restraints, floor, rise, lamella, ...member }) => member),
  sections.map(({ id, shape }) => [id, shape]),
];

/** Whether two drafts have the same members and joints, whatever their dimensions. */
export const sameLayout = (a: Model, b: Model): boolean => sameValues(layoutOf(a), layoutOf(b));

/** The engineer's own sections where they still suit, and the template's for the rest. */
function sectionsFor(model: Model, old: Model, next: Model): Section[] {
  const [own, given] = [byId(model.sections), byId(old.sections)];
  const wanted = next.sections.map((section) => {
    const [mine, was] = [own.get(section.id), given.get(section.id)];
    return mine && was?.shape === section.shape && !sameValues(mine, was) ? mine : section;
  });
  return [...wanted, ...model.sections.filter(({ id }) => !given.has(id) && !idsOf(wanted).includes(id))];
}

/** Where all members of one of the template's sections were given one material or section, the new ones get it too. */
function membersFor(match: Match, next: Model, sections: readonly Section[]): Member[] {
  const shapeOf = (draft: Model, id: string): string | undefined => byId(draft.sections).get(id)?.shape;
  return next.members.map((member) => {
    const like = match.draft.members.filter(({ section }) => section === member.section);
    const chosen = (key: 'section' | 'material', among: Member[]): string => {
      const drawn = new Set(among.flatMap(({ id }) => match.row(id).map((piece) => piece.member[key])));
      const [only] = drawn;
      return drawn.size === 1 && only !== among[0][key] ? only : member[key];
    };
    const suits = shapeOf(match.draft, member.section) === shapeOf(next, member.section);
    const section = suits ? chosen('section', like) : member.section;
    const kin = like.length > 0 ? like : match.draft.members.filter(({ material }) => material === member.material);
    return {
      ...member,
      section: idsOf(sections).includes(section) ? section : member.section,
      material: chosen('material', kin),
    };
  });
}

/** The items that the engineer changed or added, and that the new frame will not have so. */
function lostChanges(model: Model, match: Match, members: readonly Member[]): string[] {
  const [given, nodes, made] = [byId(match.draft.members), byId(match.draft.nodes), byId(members)];
  const changed = model.members.filter((member) => {
    const was = given.get(member.id);
    const { section, material } = made.get(member.id) ?? member;
    const kept = (key: 'section' | 'material', value: string): string | undefined =>
      member[key] === value ? value : was?.[key];
    return (
      !was || !sameValues(member, { ...was, section: kept('section', section), material: kept('material', material) })
    );
  });
  const moved = match.moved();
  const joints = model.nodes.filter(({ id, x, y, ...holds }) => {
    const was = nodes.get(id);
    const supportOf = ({ supports }: Model): unknown => supports.find(({ node }) => node === id);
    return (
      !was ||
      moved.includes(id) ||
      !sameValues({ ...was, ...holds, lateral: holds.lateral }, was) ||
      !sameValues(supportOf(model), supportOf(match.draft))
    );
  });
  return idsOf([...changed, ...joints]);
}

/** Whether a load of the engineer's would act at the same place of the new frame. */
function stillFits(load: Load, model: Model, frame: Model): boolean {
  const nodes = [model, frame].map((each) => byId(each.nodes));
  const stays = (was: string, is: string): boolean => {
    const [a, b] = [nodes[0].get(was), nodes[1].get(is)];
    return a !== undefined && b !== undefined && distance(a, b) < SAME_PLACE;
  };
  if ('node' in load) return load.type === 'node' && stays(load.node, load.node);
  const [was, is] = [model, frame].map(({ members }) => members.find(({ id }) => id === load.member));
  return was !== undefined && is !== undefined && stays(was.from, is.from) && stays(was.to, is.to);
}

function loadCasesFor(model: Model, match: Match, frame: Model): Edit {
  const templates = new Map(match.draft.loadCases.map((given) => [given.id, loadsOnRows(match, given)]));
  const notices: string[] = [];
  const taken = new Set<string>();
  const standingFor = (given: LoadCase): string | undefined => {
    const like = model.loadCases.filter((one) => one.action === given.action && !isGenerated(one));
    return (
      caseFor(model, given, templates.get(given.id) ?? []) ??
      like.find(({ id }) => id === given.id) ??
      like.at(0)
    )?.id;
  };
  const loadCases = model.loadCases.flatMap((loadCase): LoadCase[] => {
    if (isGenerated(loadCase)) return [loadCase];
    const given = match.draft.loadCases.find((one) => standingFor(one) === loadCase.id);
    const wanted = frame.loadCases.find(({ id }) => id === given?.id);
    if (wanted) taken.add(wanted.id);
    const rest = given ? without(loadCase.loads, templates.get(given.id) ?? []) : loadCase.loads;
    const own = (rest ?? []).filter((load) => stillFits(load, model, frame));
    if (!rest) notices.push(`${loadCase.id} gets the template's loads in place of those that you changed.`);
    else if (own.length < rest.length)
      notices.push(
        `${loadCase.id} loses ${counted(rest.length - own.length, 'load')} that had no place on the new frame.`,
      );
    if (own.length > 0)
      notices.push(`Your own loads in ${loadCase.id} stay where they were: see whether other members need them.`);
    return [{ ...loadCase, loads: [...(wanted?.loads ?? []), ...own] }];
  });
  const emptied = match.draft.loadCases.filter(
    ({ id }) => !idsOf(frame.loadCases).includes(id) && byId(loadCases).get(id)?.loads.length === 0,
  );
  const stated = deleteLoadCases({ ...frame, loadCases }, idsOf(emptied)).model;
  const added = frame.loadCases.filter(({ id }) => !taken.has(id));
  return added.reduce(
    (edit, wanted) => andThen(edit, (current) => replaceCase(current, undefined, wanted, [], wanted.loads)),
    { model: stated, notices },
  );
}

/** The frame for new inputs that give it other members or joints. Says what of the engineer's work cannot come along. */
export function remake(model: Model, match: Match, next: Model): Edit {
  const sections = sectionsFor(model, match.draft, next);
  const members = membersFor(match, next, sections);
  const nodes = next.nodes.map((node) => ({ ...node, x: tidy(match.placed(node).x), y: tidy(match.placed(node).y) }));
  const missing = next.materials?.filter(({ id }) => !idsOf(model.materials ?? []).includes(id)) ?? [];
  const materials = missing.length > 0 ? [...(model.materials ?? []), ...missing] : model.materials;
  const combinations = model.combinations?.map(({ loaded, loadedParts, ...combination }) => combination);
  const frame = compact({
    ...model,
    materials,
    sections,
    nodes,
    supports: next.supports,
    members,
    loadCases: next.loadCases,
    combinations,
  });
  const lost = lostChanges(model, match, members);
  const back = match.draft.members.filter(({ id }) => match.row(id).length === 0 && idsOf(members).includes(id));
  const [given, kept] = [byId(match.draft.sections), byId(sections)];
  const reset = model.sections.filter(
    (section) => !sameValues(section, given.get(section.id)) && !sameValues(section, kept.get(section.id)),
  );
  const notices = [
    lost.length > 0 ? `The frame is made afresh, without your changes to ${named(lost)}.` : [],
    back.length > 0 ? `The new frame has ${named(idsOf(back))} again.` : [],
    reset.length > 0
      ? `Your sizes for ${named(idsOf(reset))} do not suit the new frame, which has starting sizes in their place.`
      : [],
  ].flat();
  return andThen({ model: frame, notices }, () => loadCasesFor(model, match, frame));
}
