import { z } from 'zod';
import { count } from '../../../text/count.ts';
import type { GamePart } from '../../game-part.ts';
import { itemsOf, type ItemType } from '../../items.ts';
import type { Attachment, AttachmentSlots, PlannedFile } from '../../mod-plan.ts';
import type { Ff9Address } from '../address.ts';
import { HIGHEST_RATE } from '../mod/akb.ts';
import { SOUNDS } from '../mod/packaging.ts';
import { MOVIES } from './movies.ts';

/** By the movie's name. */
export const SOUNDTRACK: ItemType<Attachment> = {
  name: 'soundtrack',
  schema: z.object({
    attachment: z.hash('sha256'),
    fileName: z.string().max(1000),
    duration: z.number().min(0),
    sampleRate: z.int().positive(),
  }),
};

export const movieSlots: AttachmentSlots = {
  type: SOUNDTRACK,
  keys: MOVIES.map(({ name }) => name),
};

function playableRate(sampleRate: number): number {
  if (sampleRate <= HIGHEST_RATE) return sampleRate;
  return sampleRate % 44_100 === 0 ? 44_100 : 48_000;
}

export const cinematics: GamePart<Ff9Address> = {
  itemTypes: [SOUNDTRACK],
  plan({ items = [], language }) {
    const attached = itemsOf(items, SOUNDTRACK);
    const files = MOVIES.flatMap((movie): PlannedFile | [] => {
      const sound = attached.get(movie.name);
      if (!sound) return [];
      return {
        kind: 'attachment',
        // Never an Ogg file, because the game's own soundtrack would be found before it.
        path: `${SOUNDS}/${movie.soundtrack(language)}.akb.bytes`,
        wrapped: true,
        attachment: sound.attachment,
        label: movie.name,
        sampleRate: playableRate(sound.sampleRate),
      };
    });
    const extras = files.length > 0 ? [count(files.length, 'soundtrack')] : [];
    return { files, extras, warnings: [] };
  },
};
