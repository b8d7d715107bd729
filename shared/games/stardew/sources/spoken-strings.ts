/*
 * The game's tables of strings do not say which entries are speech, or whose. This is what its code
 * (1.6) passes to a character's dialogue. The first rule that matches a key holds.
 */

export interface StringRule {
  keys: RegExp;
  /** A name; `named` where the key has it; `spouse`; or `anyone`, where many share the entry. */
  speaker: string;
  /** The game splits it at `/` by the speaker's gender. */
  gendered?: true;
  /** Shown with no key, or while a festival hides its key. */
  hidden?: 'keyless' | 'festival';
}

const rule = (keys: RegExp, speaker: string, more?: Partial<StringRule>): StringRule => ({
  keys,
  speaker,
  ...more,
});
const numbered = (file: string, numbers: string): RegExp =>
  new RegExp(`^${file}\\.cs\\.(?:${numbers.trim().split(/\s+/).join('|')})$`);

export const SPOKEN_STRINGS: Record<string, StringRule[] | undefined> = {
  'Data/ExtraDialogue': [
    rule(/^LostItemQuest_/, 'anyone', { hidden: 'keyless' }),
    rule(/^(?:NewChild_SecondChild)/, 'spouse', { gendered: true }),
    rule(/^(?:NewChild_|Spouse_)/, 'spouse'),
    rule(/^Farm_RobinWorking/, 'Robin'),
    rule(/^Morris_/, 'Morris'),
    rule(/^Gunther_/, 'Gunther'),
    rule(/^MisterQi_/, 'MrQi'),
    rule(/^Birdie/, 'Birdie'),
    rule(/^ProfessorSnail_/, 'SafariGuy'),
    rule(/^PurchasedItem_.*Jodi/, 'Jodi'),
    rule(/^PurchasedItem_(?:\d|Teen)|^Town_Dumpster/, 'anyone'),
    rule(/^(?!SummitEvent_)/, 'named'),
  ],
  'Strings/Characters': [
    rule(/^AbigailInMine/, 'Abigail'),
    rule(/^Henchman\d/, 'Henchman'),
    rule(/^KrobusDarkTalisman/, 'Krobus'),
    rule(/^PierreStockListDialogue$/, 'Pierre'),
    rule(/^Leo_Memory$|^MovieInvite_Spouse_|^Phone_(?:Robin|Clint|Gus|Pierre|Marnie)_/, 'named'),
    rule(/^Phone_Marlon_/, 'Marlon'),
    rule(/^MovieInvite_Invited_(?!Rude|Child)/, 'named'),
    rule(
      /^MovieInvite_(?:Invited|Reject|AlreadySeen)|^Divorced_(?:gift|bouquet)$|^WipedMemory$/,
      'anyone',
    ),
  ],
  'Strings/1_6_Strings': [
    rule(
      /^Gil_(?:NextYear|ComeBack|NoRating|Rating_)|^Jas_IceCream$|^AdoptedPet_Marnie$|^MakeOver_\w+_Done$/,
      'named',
    ),
    rule(/^Marlon_(?:Intro$|Challenge_|\d$)/, 'Marlon'),
    rule(/^Fizz_Intro_\d$/, 'Fizz'),
  ],
  'Strings/Locations': [
    rule(/^IslandFieldOffice_Survey_(?:\w+_(?:Correct|Wrong)|Failed)$/, 'SafariGuy'),
  ],
  'Strings/StringsFromCSFiles': [
    rule(numbered('NPC', '3926 3927'), 'Robin'),
    rule(numbered('NPC', '3990'), 'Krobus'),
    rule(numbered('NPC', '4192'), 'Bouncer'),
    rule(
      numbered('NPC', '3962 3963 3965 3966 3974 3975 4274 4276 4277 4278 4279 4281 4293'),
      'anyone',
      { gendered: true },
    ),
    rule(
      numbered(
        'NPC',
        '3956 3957 3958 3959 3960 3961 3967 3968 3970 3971 3972 3973 3980 4275 4280 4294',
      ),
      'anyone',
    ),
    rule(
      numbered('NPC', '3985 4422 4446 4447 4449 4452 4455 4462 4470 4474 4481 4488 4498 4500'),
      'spouse',
      { gendered: true },
    ),
    rule(
      numbered(
        'NPC',
        `4001 4406 4420 4421 4423 4424 4425 4426 4427 4429 4431 4432 4433 4439 4440 4441 4442 4443
      4444 4445 4448 4463 4465 4466 4486 4489 4490 4496 4497 4499`,
      ),
      'spouse',
    ),
    rule(/^MultiplePetBowls_watered$|^Game1\.cs\.2782$/, 'spouse'),
    rule(/^ItemRecovery_Engaged/, 'Marlon'),
    rule(/^\w+_Engaged(?:Roommate)?$/, 'named'),
    rule(numbered('PurchaseAnimalsMenu', '11311 11314'), 'Marnie'),
    rule(numbered('Tool', '14317'), 'Clint'),
    rule(numbered('Event', '1018'), 'Demetrius'),
    rule(numbered('Event', '1020'), 'Maru'),
    rule(numbered('Event', '1025'), 'Lewis'),
    rule(numbered('Event', '1723 1726 1729 1730 1732'), 'Lewis', { hidden: 'festival' }),
    rule(numbered('Event', '1632 1633 1634 1635 1736 1738 1801'), 'anyone', { hidden: 'festival' }),
  ],
};
