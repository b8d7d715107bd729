import { z } from 'zod';
import { soundSettings } from '../../sound/sound-settings.ts';
import { call } from './call.ts';

export const soundCalls = {
  'sound.settings': call(z.object({}), ({ project }) => soundSettings(project.db)),
};
