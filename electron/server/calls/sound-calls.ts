import { z } from 'zod';
import { changesTo, rulingOn, shortText } from '../../../shared/script/decision.ts';
import { soundSettings } from '../../sound/sound-settings.ts';
import { call } from './call.ts';

export const soundCalls = {
  'sound.settings': call(z.object({}), ({ project }) => soundSettings(project.db)),
  'actors.decide': call(
    z.object({ name: shortText, ruling: rulingOn('actor') }),
    (studio, { name, ruling }) => studio.decide(() => changesTo('actor', name, ruling)),
  ),
};
