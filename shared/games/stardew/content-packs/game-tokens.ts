import type { Subject } from './facts.ts';
import { writeToken } from './token-syntax.ts';

const TRUTH = ['false', 'true'];

/** Tokens with so few values that a text is written out for each. */
const FEW_VALUES: Record<string, string[]> = {
  Season: ['spring', 'summer', 'fall', 'winter'],
  DayOfWeek: ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'],
  PlayerGender: ['Male', 'Female'],
  Weather: ['Sun', 'Rain', 'Storm', 'GreenRain', 'Snow', 'Wind'],
  PreferredPet: ['Cat', 'Dog'],
  FarmCave: ['None', 'Bats', 'Mushrooms'],
  IsMainPlayer: TRUTH,
  IsOutdoors: TRUTH,
  IsCommunityCenterComplete: TRUTH,
  IsJojaMartComplete: TRUTH,
  Query: TRUTH,
};

const ONE_VALUE = `Day DayEvent DaysPlayed Year Time DailyLuck LocationContext LocationName
  LocationOwnerId LocationUniqueName PlayerName SkillLevel Hearts Relationship Roommate Spouse
  FarmhouseUpgrade FarmMapAsset FarmName FarmType Count Round Render Lowercase Uppercase PathPart
  HasValue`.split(/\s+/);

const MANY_VALUES = `HasActiveQuest HasCaughtFish HasCookingRecipe HasCraftingRecipe HasFlag HasMod
  HasConversationTopic HasProfession HasReadLetter HasSeenEvent HasDialogueAnswer HasWalletItem
  HasVisitedLocation ChildNames ChildGenders HavingChild Pregnant Merge Range`.split(/\s+/);

const NAMES = new Map(
  [...Object.keys(FEW_VALUES), ...ONE_VALUE, ...MANY_VALUES].map((name) => [
    name.toLowerCase(),
    name,
  ]),
);

/** Another mod's token is written `Author.Mod/Name`. */
export function isGameToken(name: string): boolean {
  return NAMES.has(name.toLowerCase()) || name.includes('/');
}

export function gameSubject(written: string, input = ''): Subject {
  const token = NAMES.get(written.toLowerCase()) ?? written;
  const name = writeToken({ name: token, input });
  const domain = Object.hasOwn(FEW_VALUES, token) ? FEW_VALUES[token] : undefined;
  const listsEveryone = input === '' && ['Hearts', 'Relationship', 'SkillLevel'].includes(token);
  const ownToken = /\{\{(?:Random|i18n|HasFile|FirstValidFile)\b/i.test(input);
  return {
    kind: isGameToken(token) && !ownToken ? 'game' : 'hidden',
    id: name.toLowerCase(),
    name,
    single:
      (domain !== undefined || ONE_VALUE.includes(token)) &&
      !listsEveryone &&
      !/anyplayer/i.test(input),
    ...(domain && { domain }),
  };
}
