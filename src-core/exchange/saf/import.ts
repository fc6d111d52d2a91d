import { compact, emptyModel, unlessEmpty } from '../../editing';
import { ModelError, quote, refusal, validateModel, validateSchema, type Model } from '../../model';
import { counted, listed } from '../../text';
import type { Imported } from '../imported';
import type { Sheet } from '../workbook';
import { findPlanes, readPoints, type Plane } from './planes';
import { readCases, readCombinations, rejoinWeights } from './read-cases';
import { Loads } from './read-loads';
import { Frame } from './read-members';
import { readSupports } from './read-supports';
import { readSurroundings } from './read-surroundings';
import type { Reading } from './reading';
import { Remarks } from './remarks';
import { Book, plain } from './sheets';
import { ANALYSIS_WORDS, ANNEX_WORDS, keyOf } from './words';

export interface SafOptions {
  /** The name of one of the file's planes, such as `Y=6`. A plane model needs none. */
  plane?: string;
  /** Import although something that holds or loads the frame is left out or changed. */
  acceptLosses?: boolean;
}

export interface SafImported extends Imported {
  /** What was accepted, in sentences. */
  losses: string[];
}

export interface SafPlane {
  name: string;
  members: number;
}

const outline = ({ name, members }: Plane): SafPlane => ({ name, members: members.length });

/** The vertical planes that hold members, the fullest first. */
export function safPlanes(sheets: readonly Sheet[]): SafPlane[] {
  const book = new Book(sheets);
  return findPlanes(book, readPoints(book)).map(outline);
}

export const describePlane = ({ name, members }: SafPlane): string => `${name} (${counted(members, 'member')})`;

function choosePlane(planes: Plane[], total: number, wanted: string | undefined): Plane {
  if (planes.length === 0) throw refusal('the file has no members in a vertical plane');
  const spelt = (name: string): string =>
    name
      .replace(/\s/g, '')
      .toLowerCase()
      .replace(/=[-+\d.]+$/, (text) => `=${Number(text.slice(1))}`);
  const plane = planes.find(({ name, members }) =>
    wanted === undefined ? members.length === total : spelt(name) === spelt(wanted),
  );
  if (plane) return plane;
  const cause = wanted === undefined ? 'the model is spatial' : `there is no plane ${quote(wanted)}`;
  throw refusal(`${cause}; choose the plane: ${listed(planes.map(outline).map(describePlane), 60)}`);
}

function readSettings({ book: { model, project }, notes }: Reading): Pick<Model, 'title' | 'analysis' | 'design'> {
  const code = model.text('National code');
  const annex =
    keyOf(ANNEX_WORDS, (word) => plain(word) === plain(code)) ?? (plain(code) === 'ecdinen' ? 'DE' : undefined);
  if (code && !annex) notes.add(`The recommended values of the Eurocodes are used, in place of ${code}`);
  if (!model.text('Global coordinate system')) notes.add('Z is taken as pointing up, since the file does not say');
  if (!model.text('System of units')) notes.add('The units are taken as metric, since the file does not say');
  const said = ANALYSIS_WORDS.filter(([words]) => model.list('Description', '.').includes(words));
  return {
    title: model.name || project.name || undefined,
    analysis: unlessEmpty(said.reduce((all, [, setting]) => ({ ...all, ...setting }), {})),
    design: annex && annex !== 'EN' ? { annex } : undefined,
  };
}

/** The frame in one vertical plane of a workbook in the Structural Analysis Format. */
export function importSaf(sheets: readonly Sheet[], options: SafOptions = {}): SafImported {
  const book = new Book(sheets);
  const points = readPoints(book);
  const plane = choosePlane(findPlanes(book, points), book.rows('StructuralCurveMember').length, options.plane);
  const reading: Reading = { book, plane, points, notes: new Remarks(), losses: new Remarks() };
  const { notes } = reading;
  notes.add(`The frame is the plane ${plane.name}`);
  const settings = readSettings(reading);
  const frame = new Frame(reading);
  const { supports, seats } = readSupports(frame, reading);
  const cases = readCases(reading);
  new Loads(frame, cases, reading).read(seats);
  const combinations = readCombinations(cases, settings.design, reading);
  readSurroundings(frame, reading);
  const loadCases = rejoinWeights(
    [...cases.values()].filter((each) => each !== null),
    combinations,
  );
  if (!loadCases.some(({ selfWeight }) => selfWeight)) notes.add("No load case has the members' self-weight");
  notes.add('Holds out of the plane, buckling lengths and the service class are not read: set them before you check');
  for (const sheet of book.unread()) notes.add('Sheets that are not read', sheet);

  const { own } = frame.sections.materials;
  const { format, version } = emptyModel();
  const model: Model = compact({
    format,
    version,
    ...settings,
    materials: own.length > 0 ? own : undefined,
    sections: frame.sections.used,
    nodes: [...frame.nodes.values()],
    supports,
    members: frame.members,
    loadCases,
    combinations,
  });
  const losses = reading.losses.sentences();
  if (losses.length > 0 && !options.acceptLosses) {
    const causes = [
      "the frame's forces would not be those of the file; to import it all the same, accept the losses",
      ...losses,
    ];
    throw new ModelError(causes.map((cause) => ({ place: '', cause })));
  }
  validateSchema(model);
  validateModel(model);
  return { model, notes: notes.sentences(), losses };
}
