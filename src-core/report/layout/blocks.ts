import { captionOf, muted, strong, toned, type Block, type Figure, type Heading, type Text } from '../document';
import { FIGURE_GAP, FIGURE_SCALE, INK, LOGO, TEXT_WIDTH, TINT } from '../style';
import { Typesetter } from './lines';
import { box, heldTogether, moved, type Mark, type Measure, type Slice } from './marks';
import { tableSlices } from './table';

type BlockOf<K extends Block['kind']> = Extract<Block, { kind: K }>;

const BODY_SIZE = 8.4;
const SMALL_SIZE = 7.9;
const HEADINGS = { 1: { size: 13, above: 20 }, 2: { size: 10.2, above: 13 }, 3: { size: 8.8, above: 9 } };
const NUMBER_WIDTH = 26;

function textSlices(type: Typesetter, text: Text, left = 0, width = TEXT_WIDTH - left): Slice[] {
  return type.lines(text, width).map((line) => ({ height: type.lineHeight, marks: type.set(line, left, 0) }));
}

const leading = (slices: Slice[]): Slice[] => slices.map((slice) => ({ ...slice, keepWithNext: true }));

function headingSlices(heading: Heading, measure: Measure): Slice[] {
  const { size, above } = HEADINGS[heading.level];
  const type = new Typesetter(measure, size);
  const small = new Typesetter(measure, Math.min(size, 9.2));
  const [aside] = small.lines(heading.aside ?? '');
  const [number] = type.lines(strong(heading.number ?? ''));
  const indent = heading.number ? Math.max(NUMBER_WIDTH, number.width + 8) : 0;
  const slices = textSlices(type, strong(heading.text), indent, TEXT_WIDTH - indent - aside.width - 12);
  const drop = (type.lineHeight - small.lineHeight) * 0.75;
  const marks = [...type.set(number, 0, 0), ...slices[0].marks, ...small.set(aside, TEXT_WIDTH - aside.width, drop)];
  slices[0] = { ...slices[0], marks, spaceAbove: above, heading };
  if (heading.level === 1) slices.push({ height: 3, marks: [box(0, 1.5, TEXT_WIDTH, 0.8, INK.text)] });
  if (heading.level === 3) slices.push({ height: 1.5, marks: [box(0, 1, TEXT_WIDTH, 0.4, INK.rule)] });
  return leading(slices);
}

function listSlices(items: readonly Text[], type: Typesetter, left = 0): Slice[] {
  const [bullet] = type.lines('•');
  return items.flatMap((item) => {
    const [first, ...rest] = textSlices(type, item, left + 10, TEXT_WIDTH - 2 * left - 10);
    return heldTogether([{ ...first, marks: [...type.set(bullet, left, 0), ...first.marks] }, ...rest], 0);
  });
}

function calloutSlices({ tone, title, items }: BlockOf<'callout'>, measure: Measure): Slice[] {
  const inset = 10;
  const width = TEXT_WIDTH - 2 * inset;
  const type = new Typesetter(measure, BODY_SIZE);
  const padding = { height: 5, marks: [] };
  const body = items.length === 1 ? textSlices(type, items[0], inset, width) : listSlices(items, type, inset);
  const titles = textSlices(new Typesetter(measure, 9.8), toned(tone, strong(title)), inset, width);
  const slices: Slice[] = [padding, ...leading(titles), ...body, padding];
  // Each strip of the ground reaches a little under the next, so that no seam shows.
  const tinted = slices.map(({ marks, ...slice }) => ({
    ...slice,
    marks: [
      box(0, 0, TEXT_WIDTH, slice.height + 0.6, TINT[tone]),
      box(0, 0, 2.5, slice.height + 0.6, INK[tone]),
      ...marks,
    ],
  }));
  return heldTogether(tinted, 9, 12);
}

function figureSlice(figures: readonly Figure[], measure: Measure): Slice {
  const type = new Typesetter(measure, 7.4);
  const { scale = FIGURE_SCALE } = figures[0];
  const cell = figures[0].drawing.width * scale;
  const tallest = Math.max(...figures.map(({ drawing }) => drawing.height)) * scale;
  const captions = figures.map((figure) => type.lines(muted(captionOf(figure)), cell).slice(0, 8));
  const marks = figures.flatMap(({ drawing, caption }, index) => {
    const picture: Mark = { kind: 'figure', x: 0, y: tallest - drawing.height * scale, drawing, caption, scale };
    const text = captions[index].flatMap((line, row) => type.set(line, 0, tallest + 2 + row * type.lineHeight));
    return moved([picture, ...text], index * (cell + FIGURE_GAP), 0);
  });
  const height = tallest + 5 + Math.max(...captions.map(({ length }) => length)) * type.lineHeight;
  return { height, marks, spaceAbove: 6 };
}

function signatureSlice(roles: readonly string[], measure: Measure): Slice {
  const type = new Typesetter(measure, 7.4);
  const cell = (TEXT_WIDTH + 24) / roles.length;
  const marks = roles.flatMap((role, index) => [
    box(index * cell, 26, cell - 24, 0.5, INK.muted),
    ...type.set(type.lines(muted(role))[0], index * cell, 28),
  ]);
  return { height: 40, marks, spaceAbove: 8 };
}

function titleSlices({ above, text, logo }: BlockOf<'title'>, measure: Measure): Slice[] {
  const room = TEXT_WIDTH - (logo ? LOGO.width + 12 : 0);
  const slices = [
    ...textSlices(new Typesetter(measure, 10.5), muted(above)),
    ...textSlices(new Typesetter(measure, 21), strong(text), 0, room),
    { height: 10, marks: [box(0, 4, TEXT_WIDTH, 1.2, INK.text)] },
  ];
  if (!logo) return slices;
  const scale = Math.min(LOGO.width / logo.width, LOGO.height / logo.height);
  const [width, height] = [logo.width * scale, logo.height * scale];
  const image: Mark = {
    kind: 'image',
    x: TEXT_WIDTH - width,
    y: LOGO.height - height - 4,
    width,
    height,
    url: logo.url,
  };
  return [{ height: 0, marks: [image] }, ...slices];
}

/** In two columns. */
function contentsSlices(entries: readonly Heading[], measure: Measure, pageOf: (entry: Heading) => number): Slice[] {
  const type = new Typesetter(measure, SMALL_SIZE);
  const width = (TEXT_WIDTH - 2 * FIGURE_GAP) / 2;
  const lines = entries.map((entry): Mark[] => {
    const styled = (text: Text): Text => (entry.level === 1 ? strong(text) : text);
    const { number = '' } = entry;
    const name = type.clipped(styled(entry.text), width - NUMBER_WIDTH - 24);
    const [page] = type.lines(styled(String(pageOf(entry))));
    const ruleFrom = NUMBER_WIDTH + name.width + 6;
    return [
      ...type.set(type.lines(styled(number))[0], 0, 0),
      ...type.set(name, NUMBER_WIDTH, 0),
      box(ruleFrom, SMALL_SIZE, width - 16 - ruleFrom, 0.3, INK.rule),
      ...type.set(page, width - page.width, 0),
      { kind: 'link', x: 0, y: 0, width, height: type.lineHeight, target: number },
    ];
  });
  const half = Math.ceil(lines.length / 2);
  const rows = lines.slice(0, half).map((left, index) => ({
    height: type.lineHeight,
    marks: [...left, ...moved(lines.at(half + index) ?? [], TEXT_WIDTH - width, 0)],
  }));
  return [
    ...headingSlices({ kind: 'heading', level: 1, text: 'Contents' }, measure),
    ...heldTogether(rows, 6, rows.length),
  ];
}

export function blockSlices(block: Block, measure: Measure, pageOf: (entry: Heading) => number): Slice[] {
  const type = new Typesetter(measure, BODY_SIZE);
  const small = new Typesetter(measure, SMALL_SIZE);
  switch (block.kind) {
    case 'title':
      return titleSlices(block, measure);
    case 'heading':
      return headingSlices(block, measure);
    case 'paragraph': {
      const slices = heldTogether(textSlices(block.small ? small : type, block.text), block.small ? 3 : 5);
      return block.leads ? leading(slices) : slices;
    }
    case 'list':
      return heldTogether(listSlices(block.items, small), 4);
    case 'callout':
      return calloutSlices(block, measure);
    case 'table':
      return tableSlices(block, measure);
    case 'figures':
      return [{ ...figureSlice(block.figures, measure), floats: block.floats }];
    case 'signatures':
      return [signatureSlice(block.roles, measure)];
    case 'contents':
      return contentsSlices(block.entries, measure, pageOf);
    case 'page-break':
      return [{ height: 0, marks: [], startsPage: block.unlessRoom ? 'unless-room' : 'always' }];
  }
}
