import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scratchFolder } from '../electron/files/scratch.testing.ts';
import { isPackName } from '../shared/api/packs.ts';
import { afterPack } from './after-pack.js';
import { ROOT } from './checkout.js';

// electron-builder's own loader and validator, at the version that it uses.
const fromBuilder = createRequire(createRequire(import.meta.url).resolve('electron-builder'));
const { getConfig, validateConfiguration } = fromBuilder('app-builder-lib/out/util/config/config');
const validate = (config: unknown) => validateConfiguration(config, { isEnabled: false });

const config = await getConfig(ROOT, 'electron-builder.yml', null);

test("electron-builder.yml fits electron-builder's schema, and a misspelling would not", async () => {
  await expect(validate(config)).resolves.toBeUndefined();
  await expect(validate({ ...config, mac: { entitlement: 'a' } })).rejects.toThrow(/mac/);
});

test('macOS is told why the app and its helpers need the microphone', () => {
  expect(config.mac.extendInfo.NSMicrophoneUsageDescription).toContain('record');
  for (const file of [config.mac.entitlements, config.mac.entitlementsInherit]) {
    expect(readFileSync(join(ROOT, file), 'utf8')).toMatch(/device\.audio-input<\/key>\s*<true\/>/);
  }
});

test('the files that the system hands to the app are packs', () => {
  expect(config.fileAssociations.map(({ ext }) => isPackName(`a.${ext}`))).toEqual([true]);
});

const FFMPEG = 'Resources/app/node_modules/ffmpeg-static/ffmpeg';

async function packForMac(files: Record<string, string>) {
  const appOutDir = scratchFolder({ 'Frameworks/Electron.framework/a': '', ...files });
  const packager = { config, getResourcesDir: () => join(appOutDir, 'Resources') };
  await afterPack({ appOutDir, packager, electronPlatformName: 'darwin' });
  return appOutDir;
}

test("a helper's Info.plist gains the microphone text, and keeps the rest", async () => {
  const plist = 'Frameworks/Cuebooth Helper.app/Contents/Info.plist';
  const app = await packForMac({
    [FFMPEG]: '--enable-gpl',
    [plist]: '<plist version="1.0"><dict><key>LSUIElement</key><true/></dict></plist>',
  });
  expect(readFileSync(join(app, plist), 'utf8')).toMatch(
    /LSUIElement<\/key>\s*<true\/>\s*<key>NSMicrophoneUsageDescription<\/key>\s*<string>Cuebooth uses/,
  );
});

test('an app with no ffmpeg is not packaged, and one that may not be shared is named', async () => {
  await expect(packForMac({})).rejects.toThrow(/ffmpeg-static/);
  const warn = vi.spyOn(console, 'warn').mockReturnValue();
  onTestFinished(() => warn.mockRestore());
  await packForMac({ [FFMPEG]: '--enable-gpl --enable-nonfree' });
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('may not be given to others'));
});

test('the icon is large enough for every system', () => {
  const png = readFileSync(join(ROOT, config.icon));
  expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([1024, 1024]);
});
