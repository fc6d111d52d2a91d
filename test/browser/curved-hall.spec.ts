import { command, expect, openApp, settled, test, verdict } from './app';
import { choose, details, dialog, pick, press, savedModel } from './panels';

test('a hall with curved haunches goes from its template to a pass at R30', async ({ page }) => {
  test.slow();
  await openApp(page);
  await command(page, 'New from template: Frame with curved haunches');
  await press(page, 'Create');
  await settled(page);
  await expect(verdict(page)).toContainText('All 6 members pass');

  // Its purlins and stays burn, and the slender frame then buckles sideways.
  await choose(details(page), 'Fire rating', 'R30');
  await settled(page);
  await expect(verdict(page)).toContainText(/fail/i);
  await pick(page, 'Members', 'C1', 'C2');
  await details(page).getByLabel('Restraints hold in fire').check();

  await command(page, 'Size members');
  await expect(dialog(page)).toContainText('With these sections every member passes.', { timeout: 180_000 });
  await press(page, 'Apply');
  const { design, members } = await savedModel(page);
  await expect(verdict(page)).toContainText('All 6 members pass');
  expect([design.fire, members.filter(({ rise }) => rise).length]).toEqual([{ minutes: 30 }, 2]);
});
