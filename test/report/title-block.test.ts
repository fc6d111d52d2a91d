import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { logoUrl } from '../../src-core/model/logo';
import { parseModel } from '../../src-core/model/parse';
import { composeReport } from '../../src-core/report/compose';
import { toHtml } from '../../src-core/report/writers/html';
import { pageToSvg } from '../../src-core/report/writers/page-svg';
import { pagesOf, toPdf } from '../../src-core/report/writers/pdf';
import { Study } from '../../src-core/study/study';
import { JPEG, png } from './pictures';

const hall = JSON.parse(readFileSync('assets/examples/hall.kingpost.json', 'utf8'));
const opened = (project) => parseModel(JSON.stringify({ ...hall, project }));
const compose = (model) => composeReport(new Study(model), { depth: 'summary', version: '1', today: '2031-04-05' });

test('job number, revision and checker head the first page, and the job is at the foot of each', () => {
  const pages = pagesOf(compose(opened({ jobNumber: '31-<7>', revision: 'B', checker: 'Ł' }))).map(pageToSvg);
  expect(pages[0].replace(/<[^>]*>/g, '|')).toMatch(/Job number\|+31-&lt;7&gt;\|+Revision\|+B\|.*Checker\|+Ł/);
  for (const page of pages) expect(page).toContain('Job 31-&lt;7&gt; · Revision B');
});

test.for([
  ['PNG', png(30, 10), /\/Subtype \/Image[^]*\/Width 30/],
  ['JPEG', JPEG, /\/Subtype \/Image[^]*DCTDecode/],
] as const)('a %s logo is in the HTML, the preview and the PDF', async ([, file, embedded]) => {
  const logo = logoUrl(file);
  const report = compose(opened({ logo }));
  expect(toHtml(report)).toContain(`<img class="logo" alt="Logo" src="${logo}">`);
  expect(pageToSvg(pagesOf(report)[0])).toContain(`href="${logo}"`);
  expect(Buffer.from(await toPdf(report)).toString('latin1')).toMatch(embedded);
});

test.for([
  ['an address', 'logo.png', /PNG or JPEG picture as a data URL/],
  ['an SVG', `data:image/svg+xml;base64,${btoa('<svg/>')}`, /PNG or JPEG picture as a data URL/],
  ['markup after the data', `${logoUrl(png(1, 1))}"><b>`, /PNG or JPEG picture as a data URL/],
  ['text', logoUrl(Buffer.from('no picture')), /damaged, or is no PNG/],
  ['half a PNG', logoUrl(png(9, 9).subarray(0, 50)), /damaged/],
  ['a PNG with a changed byte', logoUrl(png(9, 9).fill(7, 44, 45)), /damaged/],
  ['half a JPEG', logoUrl(JPEG.subarray(0, -2)), /damaged, or is no JPEG/],
  ['too many pixels', logoUrl(png(4001, 1)), /4001 × 1 pixels/],
  ['too many bytes', logoUrl(Buffer.alloc(330_000)), /330 kB, and may be 300 kB/],
] as const)('%s is refused as a logo, from a file or a program', ([, logo, cause]) => {
  for (const attempt of [() => opened({ logo }), () => compose({ ...hall, project: { logo } })]) {
    expect(attempt).toThrow(cause);
    expect(attempt).toThrow(/project.*logo/);
  }
});

test('a PNG whose pixels cannot be unpacked gives a clear error', async () => {
  const report = compose(opened({ logo: logoUrl(png(9, 9, Buffer.from('not deflated'))) }));
  await expect(async () => toPdf(report)).rejects.toThrow(/project\.logo.*damaged/);
});
