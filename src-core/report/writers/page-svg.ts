import { toSvg } from '../../drawing';
import { escapeXml } from '../../text';
import type { Mark, Page } from '../layout/marks';
import { FONT_FAMILY, PAGE } from '../style';

const round = (value: number): string => value.toFixed(2);

function element(mark: Mark): string {
  const at = `x="${round(mark.x)}" y="${round(mark.y)}"`;
  switch (mark.kind) {
    case 'text': {
      const weight = mark.strong ? ' font-weight="600"' : '';
      return `<text ${at} font-size="${round(mark.size)}" fill="${mark.colour}"${weight} xml:space="preserve">${escapeXml(mark.text)}</text>`;
    }
    case 'box':
      return `<rect ${at} width="${round(mark.width)}" height="${round(mark.height)}" fill="${mark.colour}"/>`;
    case 'figure': {
      const svg = toSvg(mark.drawing, { fontFamily: FONT_FAMILY, title: mark.caption });
      return `<g transform="translate(${round(mark.x)} ${round(mark.y)}) scale(${mark.scale})">${svg}</g>`;
    }
    case 'image':
      return `<image ${at} width="${round(mark.width)}" height="${round(mark.height)}" href="${escapeXml(mark.url)}"/>`;
    case 'link':
      return '';
  }
}

/** A page of the PDF, for the screen. */
export function pageToSvg({ marks }: Page): string {
  const root = `viewBox="0 0 ${PAGE.width} ${PAGE.height}" font-family="${FONT_FAMILY}" text-rendering="geometricPrecision"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${root}>${marks.map(element).join('')}</svg>`;
}
