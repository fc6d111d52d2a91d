import readXlsxFile from 'read-excel-file/node';
import writeXlsxFile from 'write-excel-file/node';
import { lineLoad, SPATIAL, workbook } from '../exchange/saf/workbook';
import { command, expect, openApp, test } from './app';

test('a plane of a SAF file is chosen, accepted, imported and exported', async ({ page }) => {
  // Enough for a sheet that a library would pack in a worker.
  const loads = Array.from({ length: 400 }, (_, i) => lineLoad({ Name: `LF${i}`, 'Value 1': -0.01 }));
  const sheets = workbook({ ...SPATIAL, StructuralCurveAction: loads });
  const buffer = await writeXlsxFile(sheets.map(({ name, rows }) => ({ sheet: name, data: rows }))).toBuffer();
  await openApp(page);
  const chooser = page.waitForEvent('filechooser');
  await command(page, 'Import SAF');
  await (await chooser).setFiles({ name: 'roof.xlsx', mimeType: 'application/octet-stream', buffer });
  const [accept, button] = [
    page.getByLabel('Import it all the same'),
    page.getByRole('button', { name: 'Import', exact: true }),
  ];
  await expect(page.getByRole('dialog')).toContainText(/from outside.*Purlin/);
  await accept.check();
  await page.getByRole('combobox', { name: 'Plane' }).selectOption({ label: 'Y=0 (1 member)' });
  await expect(button).toBeDisabled();
  await accept.check();
  await button.click();
  await expect(page).toHaveTitle('• roof – Kingpost');

  const download = page.waitForEvent('download');
  await command(page, 'Export SAF');
  const written = await readXlsxFile(await (await download).path());
  expect(written.find(({ sheet }) => sheet === 'StructuralCurveAction')?.data).toHaveLength(401);
  await expect(page.getByText('SAF has no place for')).toBeVisible();
});
