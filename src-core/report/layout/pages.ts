import { muted, plain, type Heading, type ReportDocument } from '../document';
import { INK, PAGE, TEXT_HEIGHT, TEXT_WIDTH } from '../style';
import { blockSlices } from './blocks';
import { Typesetter } from './lines';
import { box, moved, type Mark, type Measure, type Page, type Slice } from './marks';

/** A longer run is broken after all, rather than leave most of a page empty. */
const MOST_KEPT = 0.7 * TEXT_HEIGHT;

/** For the name and header that a continued table begins with. */
const ROOM_FOR_HEADER = 60;

/** The height of the slices from `first` on that must share a page. */
function keptHeight(slices: readonly Slice[], first: number): number {
  let height = 0;
  for (let i = first; i < slices.length && height <= MOST_KEPT; i++) {
    // What leads to a figure that may float must have room for what comes after it.
    if (slices[i].floats) continue;
    height += (slices[i].spaceAbove ?? 0) + slices[i].height;
    if (!slices[i].keepWithNext) break;
  }
  return Math.min(height, MOST_KEPT);
}

function breaksPage(slices: readonly Slice[], index: number, room: number): boolean {
  const { startsPage } = slices[index];
  if (startsPage !== 'unless-room') return startsPage === 'always';
  let height = 0;
  for (let i = index + 1; i < slices.length && !slices[i].startsPage && height <= room; i++) {
    height += (slices[i].spaceAbove ?? 0) + slices[i].height;
  }
  // Little is gained by a new page when this one is nearly empty.
  return height > room && room < 0.75 * TEXT_HEIGHT;
}

function fill(slices: readonly Slice[]): Page[] {
  const pages: Page[] = [{ marks: [], headings: [] }];
  let y = 0;
  const place = ({ marks, height, heading, spaceAbove = 0 }: Slice): void => {
    const page = pages[pages.length - 1];
    if (y > 0) y += spaceAbove;
    if (heading?.number) page.headings.push({ heading, y: PAGE.top + y });
    page.marks.push(...moved(marks, PAGE.left, PAGE.top + y));
    y += height;
  };
  const waiting: Slice[] = [];
  const fits = ({ spaceAbove = 0, height }: Slice): boolean => y === 0 || y + spaceAbove + height <= TEXT_HEIGHT;
  const turnPage = (): void => {
    pages.push({ marks: [], headings: [] });
    y = 0;
    for (const slice of waiting.splice(0)) {
      if (!fits(slice)) turnPage();
      place(slice);
    }
  };
  slices.forEach((slice, index) => {
    const bound = slices[index - 1]?.keepWithNext;
    if (slice.floats && (waiting.length > 0 || !fits(slice))) {
      waiting.push(slice);
      return;
    }
    const needed = Math.max(bound ? 0 : keptHeight(slices, index), (slice.spaceAbove ?? 0) + slice.height);
    const overtakes = waiting.length > 0 && slice.marks.some(({ kind }) => kind === 'figure');
    if (y > 0 && (overtakes || breaksPage(slices, index, TEXT_HEIGHT - y) || y + needed > TEXT_HEIGHT)) {
      turnPage();
      if (y > 0 && y + needed + ROOM_FOR_HEADER > TEXT_HEIGHT) turnPage();
      (slice.atTop?.() ?? [slice]).forEach(place);
    } else place(slice);
  });
  if (waiting.length > 0) turnPage();
  return pages;
}

function margins(type: Typesetter, left: string, right: string, y: number, ruleY: number): Mark[] {
  const second = type.clipped(muted(right), TEXT_WIDTH * 0.4);
  return [
    ...type.set(type.clipped(muted(left), TEXT_WIDTH * 0.58), PAGE.left, y),
    ...type.set(second, PAGE.left + TEXT_WIDTH - second.width, y),
    box(PAGE.left, ruleY, TEXT_WIDTH, 0.4, INK.rule),
  ];
}

/** Adds the running head, which names the section that a page begins in, and the foot. */
function withMargins(pages: Page[], { title, imprint }: ReportDocument, measure: Measure): Page[] {
  const type = new Typesetter(measure, 7.2);
  const foot = PAGE.height - PAGE.bottom + 14;
  let current: Heading | undefined;
  return pages.map(({ marks, headings }, index) => {
    const section = headings.find(({ y }) => y === PAGE.top)?.heading ?? current;
    current = headings.at(-1)?.heading ?? current;
    const name = section ? `${section.number}  ${plain(section.text)}` : '';
    const head = index === 0 ? [] : margins(type, title, name, PAGE.top - 30, PAGE.top - 17);
    return {
      headings,
      marks: [...head, ...marks, ...margins(type, imprint, `Page ${index + 1} of ${pages.length}`, foot + 3, foot)],
    };
  });
}

/** Sets a report on A4 pages. */
export function paginate(report: ReportDocument, measure: Measure): Page[] {
  const draft = report.blocks.map((block) => blockSlices(block, measure, () => 0));
  // The contents take the same room whatever their numbers, so a second pass settles them.
  const pageOf = new Map(
    fill(draft.flat()).flatMap(({ headings }, index) => headings.map(({ heading }) => [heading.number, index + 1])),
  );
  const slices = report.blocks.flatMap((block, index) =>
    block.kind === 'contents' ? blockSlices(block, measure, ({ number }) => pageOf.get(number) ?? 0) : draft[index],
  );
  return withMargins(fill(slices), report, measure);
}
