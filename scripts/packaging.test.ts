import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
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

test('the icon is large enough for every system', () => {
  const png = readFileSync(join(ROOT, config.icon));
  expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([1024, 1024]);
});
