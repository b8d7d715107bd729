import { z } from 'zod';
import type { Language } from '../../game.ts';
import { item, itemsOf, type Item, type ItemType } from '../../items.ts';

/** Null leaves a setting to the player. */
const schema = z.object({
  form: z.enum(['testing', 'release']).default('testing'),
  autoDismiss: z.boolean().nullable().default(null),
  stopOnDismiss: z.boolean().nullable().default(null),
  messageSpeed: z.int().min(0).max(6).nullable().default(null),
  log: z.boolean().nullable().default(null),
  forceLanguage: z.boolean().default(false),
  keepNames: z.boolean().default(false),
});
export type ModOptions = z.infer<typeof schema>;

export const MOD_OPTIONS: ItemType<ModOptions> = { name: 'mod-options', schema };

/** A project has one such item. */
const KEY = 'mod';

export function optionsIn(stored: Map<string, ModOptions>): ModOptions {
  return stored.get(KEY) ?? schema.parse({});
}

export function optionsOf(items: readonly Item[] = []): ModOptions {
  return optionsIn(itemsOf(items, MOD_OPTIONS));
}

export function optionsItem(options: ModOptions): Item {
  return item(MOD_OPTIONS, KEY, options);
}

/** In the order of `ForceLanguage`'s numbers. */
const LANGUAGE_NUMBERS = ['US', 'UK', 'JP', 'GR', 'FR', 'IT', 'ES'];

/** A mod's keys override the player's at every launch, so `Volume` is never among them. */
export function memoriaIni(options: ModOptions, language: Language): string {
  const voiceActing = Object.entries({
    Enabled: true,
    LogVoiceActing: options.log,
    StopVoiceWhenDialogDismissed: options.stopOnDismiss,
    AutoDismissDialogAfterCompletion: options.autoDismiss,
    ForceMessageSpeed: options.messageSpeed,
    ForceLanguage: options.forceLanguage ? LANGUAGE_NUMBERS.indexOf(language.code) : null,
  }).flatMap(([key, value]) => (value === null ? [] : `${key} = ${Number(value)}`));
  // The game ignores a section that is not enabled.
  const hacks = options.keepNames ? ['', '[Hacks]', 'Enabled = 1', 'DisableNameChoice = 1'] : [];
  return ['[VoiceActing]', ...voiceActing, ...hacks, ''].join('\r\n');
}
