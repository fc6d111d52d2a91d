import { createRequire } from 'node:module';
import { expect, it } from 'vitest';

// electron-builder's own code reads our settings, so that a key which it does not heed is noticed.
const builder = createRequire(createRequire(import.meta.url).resolve('electron-builder'));
const { PlatformPackager } = builder('app-builder-lib');
const { getConfig, validateConfiguration } = builder('app-builder-lib/out/util/config/config');
const { default: AppImageTarget } = builder('app-builder-lib/out/targets/appimage/AppImageTarget');
const config = await getConfig(process.cwd(), 'electron-builder.yml', null);

it('has valid settings, and signs again after the fuses are set', async () => {
  await validateConfiguration(config, { isEnabled: false });
  const fuses = await PlatformPackager.prototype.generateFuseConfig(config.electronFuses);
  expect(fuses.resetAdHocDarwinSignature).toBe(true);
});

it("leaves the sandbox on in the AppImage's desktop entry", async () => {
  const packager = { config, platformSpecificBuildOptions: config.linux, appInfo: {} };
  const target = new AppImageTarget('', packager, { computeDesktopEntry: async (_, exec) => exec }, '');
  expect(await target.desktopEntry.value).toBe('AppRun %U');
});
