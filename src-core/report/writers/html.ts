import { toSvg } from '../../drawing';
import { escapeXml } from '../../text';
import {
  captionOf,
  spansOf,
  type Block,
  type Figure,
  type Heading,
  type ReportDocument,
  type Table,
  type Text,
} from '../document';
import { figureWidth, FONT_FAMILY } from '../style';
import { FONT_FACES } from './fonts';
import { STYLE_SHEET } from './html-style';

/** `content` is markup already, and `className` always our own. */
const tag = (name: string, content: string, className?: string): string =>
  `<${name}${className ? ` class="${className}"` : ''}>${content}</${name}>`;

function inline(text: Text): string {
  return spansOf(text)
    .map((span) => {
      let html = escapeXml(span.text);
      if (span.subscript) html = tag('sub', html);
      if (span.strong) html = tag('strong', html);
      return span.tone ? tag('span', html, span.tone) : html;
    })
    .join('');
}

const list = (items: readonly Text[]): string => tag('ul', items.map((item) => tag('li', inline(item))).join(''));

function headingHtml({ level, number, text, aside }: Heading): string {
  const parts = [
    number && tag('span', number),
    tag('span', inline(text)),
    aside && tag('span', inline(aside), 'aside'),
  ];
  const id = number ? ` id="section-${number}"` : '';
  return `<h${level + 1}${id}>${parts.filter(Boolean).join(' ')}</h${level + 1}>`;
}

function tableHtml({ style, columns, rows }: Table): string {
  const row = (cellTag: string, cells: readonly Text[]): string =>
    tag('tr', cells.map((cell, index) => tag(cellTag, inline(cell), columns[index].align)).join(''));
  const widths = columns.map(({ share }) => (share ? `<col style="width:${Math.round(share * 100)}%">` : '')).join('');
  const headers = columns.map(({ header }) => header);
  const head = style === 'ruled' ? tag('thead', row('th', headers)) : '';
  return tag('table', widths + head + tag('tbody', rows.map((cells) => row('td', cells)).join('\n')), style);
}

function figureHtml(figure: Figure): string {
  const svg = toSvg(figure.drawing, { fontFamily: `${FONT_FAMILY}, sans-serif`, title: figure.caption });
  const size = figure.drawing.width < figureWidth(1) ? 'half' : undefined;
  return tag('figure', svg + tag('figcaption', inline(captionOf(figure))), size);
}

function contentsHtml(entries: readonly Heading[]): string {
  const links = entries.map(
    ({ level, number = '', text }) =>
      `<a class="level-${level}" href="#section-${number}">${tag('span', number)} ${inline(text)}</a>`,
  );
  return tag('nav', tag('h2', 'Contents') + links.join('\n'));
}

function blockHtml(block: Block): string {
  switch (block.kind) {
    case 'title': {
      const logo = block.logo ? `<img class="logo" alt="Logo" src="${escapeXml(block.logo.url)}">` : '';
      return logo + tag('p', inline(block.above), 'above muted') + tag('h1', inline(block.text));
    }
    case 'heading':
      return headingHtml(block);
    case 'paragraph':
      return tag('p', inline(block.text), block.leads ? 'leads' : undefined);
    case 'list':
      return list(block.items);
    case 'callout': {
      const body = block.items.length === 1 ? tag('p', inline(block.items[0])) : list(block.items);
      return tag('div', tag('strong', inline(block.title), block.tone) + body, `callout callout-${block.tone}`);
    }
    case 'table':
      return tableHtml(block);
    case 'figures':
      return tag('div', block.figures.map(figureHtml).join(''), 'figures');
    case 'signatures':
      return tag('div', block.roles.map((role) => tag('p', inline(role))).join(''), 'signatures muted');
    case 'contents':
      return contentsHtml(block.entries);
    case 'page-break':
      return block.unlessRoom ? '' : tag('div', '', 'page-break');
  }
}

/** One file that holds its fonts and drawings, runs no script and fetches nothing. */
export function toHtml({ title, imprint, blocks }: ReportDocument): string {
  return `<!doctype html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; font-src data:; img-src data:">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeXml(title)}</title>
<style>${FONT_FACES}${STYLE_SHEET}</style>
</head>
<body>
<main>
${blocks.map(blockHtml).join('\n')}
</main>
${tag('footer', inline(imprint), 'muted')}
</body>
</html>
`;
}
