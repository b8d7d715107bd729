import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const fromBuilder = createRequire(createRequire(import.meta.url).resolve('electron-builder'));
const { parsePlistFile, savePlistFile } = fromBuilder('app-builder-lib/out/util/plist');

/** `extendInfo` reaches only the app's own Info.plist, but a helper opens the microphone. */
async function explainMicrophoneInHelpers(frameworks, { NSMicrophoneUsageDescription }) {
  for (const helper of readdirSync(frameworks).filter((name) => name.endsWith('.app'))) {
    const file = join(frameworks, helper, 'Contents', 'Info.plist');
    await savePlistFile(file, { ...(await parsePlistFile(file)), NSMicrophoneUsageDescription });
  }
}

/** Throws if the app has no ffmpeg. The options of a build are text inside its program. */
function checkFfmpeg(app, platform) {
  const name = platform === 'win32' ? 'ffmpeg.exe' : 'ffmpeg';
  const program = join(app, 'node_modules', 'ffmpeg-static', name);
  if (readFileSync(program).includes('--enable-nonfree')) {
    console.warn(
      `warning: ${program} was built with --enable-nonfree, so this installer may not be given ` +
        'to others. Put a GPL build in node_modules/ffmpeg-static, and package again.',
    );
  }
}

/** electron-builder calls this once the app is laid out, before it is signed. */
export async function afterPack({ appOutDir, packager, electronPlatformName }) {
  const resources = packager.getResourcesDir(appOutDir);
  checkFfmpeg(join(resources, 'app'), electronPlatformName);
  if (electronPlatformName === 'darwin') {
    const frameworks = join(dirname(resources), 'Frameworks');
    await explainMicrophoneInHelpers(frameworks, packager.config.mac.extendInfo);
  }
}
