import PDFDocument from 'pdfkit';
import { toBytes } from 'pdfkit/output';
import type { Drawing, PathShape, TextShape } from '../../drawing';
import { ModelError } from '../../model';
import { formula, plain, type ReportDocument } from '../document';
import { Typesetter } from '../layout/lines';
import type { Mark, Measure, Page } from '../layout/marks';
import { paginate } from '../layout/pages';
import { PAGE } from '../style';
import { FONTS } from './fonts';

type Pdf = PDFKit.PDFDocument;

const fontName = (strong: boolean): keyof typeof FONTS => (strong ? 'strong' : 'regular');

function startPdf({ title, author, imprint }: ReportDocument): { pdf: Pdf; measure: Measure } {
  // With no first font, none of the standard ones is loaded: they cannot be embedded.
  const pdf = new PDFDocument({
    font: '',
    autoFirstPage: false,
    size: 'A4',
    margin: 0,
    lang: 'en-GB',
    displayTitle: true,
    info: { Title: title, Author: author, Creator: imprint },
  });
  for (const [name, url] of Object.entries(FONTS)) {
    pdf.registerFont(
      name,
      Uint8Array.from(atob(url.split(',')[1]), (character) => character.charCodeAt(0)),
    );
  }
  return { pdf, measure: (text, strong) => pdf.font(fontName(strong), 1).widthOfString(text) };
}

function paintPath(pdf: Pdf, { d, stroke, width = 1, dash, fill, fillOpacity = 1 }: PathShape): void {
  if (d === '' || !(fill || stroke)) return;
  pdf.save().lineWidth(width);
  if (dash) pdf.addContent(`[${dash.join(' ')}] 0 d`);
  if (fill) pdf.fillColor(fill, fillOpacity);
  if (stroke) pdf.strokeColor(stroke);
  pdf.path(d);
  if (fill && stroke) pdf.fillAndStroke();
  else if (fill) pdf.fill();
  else pdf.stroke();
  pdf.restore();
}

function paintLabel(pdf: Pdf, label: TextShape, measure: Measure): void {
  const { x, y, angle, size, colour, bold, anchor } = label;
  const type = new Typesetter(measure, size);
  const spans = label.formula ? formula(label.text) : [{ text: label.text.replace(/\s/g, ' ') }];
  const [line] = type.lines(spans.map((span) => ({ ...span, strong: bold })));
  const left = anchor === 'start' ? 0 : anchor === 'end' ? -line.width : -line.width / 2;
  pdf.save().translate(x, y).rotate(angle);
  for (const mark of type.set(line, left, -type.baseline)) paint(pdf, { ...mark, colour }, measure);
  pdf.restore();
}

function paintDrawing(pdf: Pdf, { width, height, shapes }: Drawing, measure: Measure): void {
  pdf.rect(0, 0, width, height).clip().lineJoin('round');
  for (const shape of shapes) {
    if (shape.kind === 'path') paintPath(pdf, shape);
    else paintLabel(pdf, shape, measure);
  }
}

function paintLogo(pdf: Pdf, { url, x, y, width, height }: Extract<Mark, { kind: 'image' }>): void {
  try {
    pdf.image(url, x, y, { fit: [width, height], align: 'right', valign: 'bottom' });
  } catch {
    // The model's check reads the file's structure; its pixels are first unpacked here.
    throw new ModelError([{ place: 'project.logo', cause: 'the picture is damaged' }]);
  }
}

function paint(pdf: Pdf, mark: Mark, measure: Measure): void {
  const { x, y } = mark;
  switch (mark.kind) {
    case 'text':
      pdf.font(fontName(mark.strong), mark.size).fillColor(mark.colour);
      pdf.text(mark.text, x, y, { lineBreak: false, baseline: 'alphabetic' });
      break;
    case 'box':
      pdf.fillColor(mark.colour).rect(x, y, mark.width, mark.height).fill();
      break;
    case 'figure':
      paintDrawing(pdf.save().translate(x, y).scale(mark.scale), mark.drawing, measure);
      pdf.restore();
      break;
    case 'image':
      paintLogo(pdf, mark);
      break;
    case 'link':
      pdf.goTo(x, y, mark.width, mark.height, `section-${mark.target}`);
  }
}

/** The pages that `toPdf` prints. */
export const pagesOf = (report: ReportDocument): Page[] => paginate(report, startPdf(report).measure);

export function toPdf(report: ReportDocument): Promise<Uint8Array> {
  const { pdf, measure } = startPdf(report);
  const bytes = toBytes(pdf);
  let chapter = pdf.outline;
  for (const { marks, headings } of paginate(report, measure)) {
    pdf.addPage();
    for (const mark of marks) paint(pdf, mark, measure);
    for (const { heading, y } of headings) {
      pdf.addNamedDestination(`section-${heading.number}`, 'XYZ', 0, Math.max(y - PAGE.top / 4, 0), 0);
      const name = `${heading.number} ${plain(heading.text)}`;
      if (heading.level === 1) chapter = pdf.outline.addItem(name);
      else chapter.addItem(name);
    }
  }
  pdf.end();
  return bytes;
}
