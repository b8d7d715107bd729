import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runFfmpeg } from '../audio/ffmpeg.ts';

export const VOICES = 'StreamingAssets/Assets/Resources/Sounds/Voices/US';
export const GAME = 'steam/steamapps/common/FINAL FANTASY IX';

/** The files of a made-up Steam folder that has the game, with Memoria. */
export const STEAM = {
  'steam/steamapps/appmanifest_377840.acf': '"AppState" { "installdir" "FINAL FANTASY IX" }',
  [`${GAME}/FF9_Launcher.exe`]: '',
  [`${GAME}/Memoria.ini`]: '[Mod]\r\nFolderNames = "Other"\r\n',
};

/** An Ogg file for each pitch: a second of silence, then half a second of the tone. */
export async function oggTones(scratch: string, pitches: number[]) {
  const inputs = pitches.flatMap((hertz) => [
    '-f',
    'lavfi',
    '-i',
    `sine=${hertz}:d=0.5,adelay=1000`,
  ]);
  const outputs = pitches.flatMap((hertz, n) => [
    '-map',
    `${n}`,
    '-c:a',
    'libvorbis',
    `${hertz}.ogg`,
  ]);
  await runFfmpeg([...inputs, ...outputs], { cwd: scratch });
  return Object.fromEntries(
    readdirSync(scratch)
      .filter((name) => name.endsWith('.ogg'))
      .map((name) => [parseInt(name), readFileSync(join(scratch, name))]),
  );
}
