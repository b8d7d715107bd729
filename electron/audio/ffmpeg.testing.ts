import { createRequire } from 'node:module';
import { findFfmpeg } from './find-ffmpeg.ts';

/** The ffmpeg that this machine would use, and the old build that is all a new machine has. */
export const FFMPEG_BUILDS = [
  ['usual', await findFfmpeg(process.env)],
  ['2018', createRequire(import.meta.url)('@ffmpeg-installer/ffmpeg').path],
];
