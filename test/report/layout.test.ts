import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formula, heading, numbered, paragraph, table } from '../../src-core/report/document';
import { Typesetter } from '../../src-core/report/layout/lines';
import { paginate } from '../../src-core/report/layout/pages';
import { FIGURE_SCALE, PAGE } from '../../src-core/report/style';

const measure = (text) => 0.5 * text.length;
const pagesOf = (blocks) =>
  paginate({ title: 'Title', author: '', imprint: 'Foot', blocks: numbered(blocks) }, measure);
const texts = ({ marks }) => marks.filter(({ kind }) => kind === 'text').map(({ text }) => text);
const inBody = ({ y }) => y >= PAGE.top && y < PAGE.height - PAGE.bottom + 5;
const figure = (height) => ({
  kind: 'figures',
  figures: [{ caption: 'Frame', drawing: { width: 700, height, shapes: [] } }],
});

test('a symbol is never parted from its subscript', () => {
  const lines = new Typesetter(measure, 10).lines(formula('aaaa σ_c,0,d b'), 40);
  expect(lines.map(({ spans }) => spans.map(({ text }) => text).join(''))).toEqual(['aaaa', 'σc,0,d b']);
});

test('a long table repeats its header, loses no row and numbers its pages', () => {
  const names = Array.from({ length: 150 }, (_, i) => `row${i}`);
  const pages = pagesOf(
    table(
      ['Member'],
      names.map((name) => [name]),
    ),
  );
  expect(pages.length).toBeGreaterThan(2);
  pages.forEach((page, index) => {
    expect(texts(page).filter((text) => text === 'Member')).toHaveLength(1);
    expect(texts(page)).toContain(`Page ${index + 1} of ${pages.length}`);
  });
  expect(pages.flatMap(texts).filter((text) => text.startsWith('row'))).toEqual(names);
});

test('the contents give the page that each heading is on', () => {
  const chapters = ['One', 'Two', 'Three'].flatMap((name) => [heading(1, name), figure(800)]);
  const pages = pagesOf([{ kind: 'contents', entries: [] }, { kind: 'page-break' }, ...chapters]);
  for (const entry of ['1 One 2', '2 Two 3', '3 Three 4']) expect(texts(pages[0]).join(' ')).toContain(entry);
  expect(texts(pages[3])).toContain('Three');
});

test('whatever the content, nothing is lost or leaves the margins, and no heading ends a page', () => {
  const words = fc.array(fc.constantFrom(1, 3, 5, 8, 12, 20, 30, 150), {
    minLength: 1,
    maxLength: 40,
    size: 'max',
  });
  const text = words.map((lengths) => lengths.map((length) => '§'.repeat(length)).join(' '));
  const rows = fc.array(fc.tuple(text, text, fc.constant('1')), { minLength: 1, maxLength: 4 });
  const block = fc.oneof(
    text.map(paragraph),
    text.map((item) => ({ kind: 'callout', tone: 'warn', title: 'Note', items: [item, item] })),
    rows.map((cells) => table(['a', 'b', { header: 'c', align: 'right' }], cells)[0]),
    fc.integer({ min: 50, max: 600 }).map(figure),
  );
  const count = (value) => JSON.stringify(value).split('§').length;
  fc.assert(
    fc.property(fc.array(block, { minLength: 1, maxLength: 8 }), (blocks) => {
      const pages = pagesOf(blocks.flatMap((one) => [heading(3, 'Heading'), one]));
      expect(count(pages.map(texts))).toBe(count(blocks));
      for (const { marks } of pages) {
        const body = marks.filter((mark) => inBody(mark) || mark.text?.includes('§'));
        const right = body.map(({ x, text: content, size }) => x + (content ? measure(content) * size : 0));
        const bottom = body.map(({ y, drawing }) => y + (drawing?.height ?? 0) * FIGURE_SCALE);
        expect(Math.max(...right)).toBeLessThan(PAGE.width - PAGE.right + 0.1);
        expect(Math.max(...bottom)).toBeLessThan(PAGE.height - PAGE.bottom + 0.1);
        expect(texts({ marks: body }).at(-1)).not.toBe('Heading');
      }
    }),
    { seed: 6, numRuns: 25, endOnFailure: true },
  );
});

test('a continued table names itself and its group again', () => {
  const rows = Array.from({ length: 100 }, (_, i) => [i === 0 ? 'R1' : '', `row${i}`]);
  const [, second] = pagesOf(table(['Member', 'Row'], rows, { name: 'Forces', groupColumns: 1 }));
  expect(texts(second).join('|')).toMatch(/Forces\|, continued\|Member\|Row\|R1\|row\d+\|row/);
});

test('a figure that floats lets the text fill its page, and keeps its order', () => {
  const pages = pagesOf([figure(700), { ...figure(500), floats: true }, paragraph('After'), figure(60)]);
  const heights = pages.map(({ marks }) => marks.flatMap(({ drawing }) => drawing?.height ?? []));
  expect(heights).toEqual([[700], [500, 60]]);
  expect(texts(pages[0])).toContain('After');
});
