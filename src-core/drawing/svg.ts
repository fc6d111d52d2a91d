import { escapeXml, splitSubscripts } from '../text';
import type { Drawing, Shape, TextShape } from './types';

type Attributes = Record<string, string | number | undefined>;

/** A shape's SVG attributes, named as in the DOM: `strokeWidth`. */
export function shapeAttributes(shape: Shape): Attributes {
  if (shape.kind === 'path') {
    const { d, fill = 'none', fillOpacity, stroke, width, dash } = shape;
    return { d, fill, fillOpacity, stroke, strokeWidth: width, strokeDasharray: dash?.join(' ') };
  }
  const { x, y, angle, size, colour, bold, anchor = 'middle' } = shape;
  // A browser moves transformed text without laying it out again.
  const transform = `translate(${x} ${y})${angle === 0 ? '' : ` rotate(${angle})`}`;
  return { transform, fontSize: size, fontWeight: bold ? 600 : undefined, fill: colour, textAnchor: anchor };
}

function written(attributes: Attributes): string {
  return Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ` ${name.replace(/[A-Z]/g, (c) => `-${c.toLowerCase()}`)}="${escapeXml(String(value))}"`)
    .join('');
}

function content({ text, formula }: TextShape): string {
  if (!formula) return escapeXml(text);
  const lowered = (run: string): string => `<tspan baseline-shift="-0.2em" font-size="76%">${run}</tspan>`;
  return splitSubscripts(text)
    .map((run) => (run.subscript ? lowered(escapeXml(run.text)) : escapeXml(run.text)))
    .join('');
}

function element(shape: Shape): string {
  const attributes = written(shapeAttributes(shape));
  return shape.kind === 'path' ? `<path${attributes}/>` : `<text${attributes}>${content(shape)}</text>`;
}

export interface SvgOptions {
  fontFamily?: string;
  title?: string;
}

/** A whole SVG document that needs no style sheet. */
export function toSvg(drawing: Drawing, { fontFamily = 'Inter, Arial, sans-serif', title }: SvgOptions = {}): string {
  const { width, height, background, shapes } = drawing;
  const root = written({ width, height, role: 'img', fontFamily, strokeLinejoin: 'round' });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}"${root}>`,
    ...(title === undefined ? [] : [`<title>${escapeXml(title)}</title>`]),
    `<rect${written({ width, height, fill: background })}/>`,
    ...shapes.map(element),
    '</svg>',
  ].join('\n');
}
