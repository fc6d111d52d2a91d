import { beam, down } from '../build-model';
import { labels, openApp, openModel, showResults, test } from './app';
import { expect } from './app';

test('deflection opens on the final envelope, and its table has the same figure', async ({ page }) => {
  const loadCases = [
    { id: 'G', action: 'permanent', loads: [down('AB', 2)] },
    { id: 'Q', action: 'imposed', category: 'A', loads: [down('AB', 3)] },
  ];
  await openApp(page);
  await openModel(page, beam(5, { material: 'C24', loadCases, design: { serviceClass: 2 } }));
  await showResults(page, '1.35 G + 1.5 Q');
  await expect(page.getByLabel('Results of')).toHaveText('ULS2 = 1.35 G + 1.5 Q');
  await page.getByRole('radio', { name: 'Deflection' }).click();
  await expect(page.getByLabel('Results of')).toHaveText('Characteristic envelope');
  await expect(page.getByText('Final deflection, with creep')).toBeVisible();
  // 5 q L⁴ / 384 E I is 3.288 mm for each kN/m: 5 kN/m at once, and 2 × 1.8 + 3 × 1.24 with creep.
  await expect.poll(() => labels(page)).toContain('24.1 mm');
  await page.getByRole('button', { name: 'By span' }).click();
  const rows = page.getByRole('grid', { name: 'Deflections' }).getByRole('row');
  await expect(rows.nth(2).getByRole('gridcell')).toContainText(['A to B', '24.1', 'L/207', '33.3', 'L/150', 'CHR2']);
  await page.getByRole('radio', { name: 'Instantaneous' }).click();
  await expect.poll(() => labels(page)).toContain('16.4 mm');
});
