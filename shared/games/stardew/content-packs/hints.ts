import type { Fact, Facts } from './facts.ts';

/** `#` is the values, `@` the token's input, and `[a|b]` reads a if the fact holds and b if not. */
const PHRASES = new Map(
  Object.entries({
    Season: 'it is [|not ]#',
    DayOfWeek: 'it is [|not ]#',
    Day: 'it is [|not ]day # of the month',
    DayEvent: "the day's event is [|not ]#",
    Year: 'it is [|not ]year #',
    Weather: 'the weather is [|not ]#',
    PlayerGender: 'the player is [|not ]#',
    Hearts: 'the player [has|does not have] # hearts with @',
    Relationship: "the player's relationship with @ is [|not ]#",
    Spouse: 'the player is [|not ]married to #',
    Roommate: 'the player [lives|does not live] with #',
    LocationName: 'the player is [|not ]in #',
    HasMod: 'the mod # is [|not ]installed',
    HasSeenEvent: 'the player has [|not ]seen event #',
    HasFlag: 'the story flag # is [|not ]set',
    HasReadLetter: 'the player has [|not ]read the letter #',
    HasDialogueAnswer: 'the player has [|not ]given answer #',
    HasConversationTopic: 'the town is [|not ]talking about #',
    Query: '@ is [|not ]#',
  }),
);

function listOf(values: readonly string[]): string {
  const first = Number(values[0]);
  const isRun =
    values.length > 2 && values.every((value, index) => Number(value) === first + index);
  if (isRun) return `${first} to ${first + values.length - 1}`;
  if (values.length > 6) return `${values.slice(0, 5).join(', ')} or ${values.length - 5} more`;
  return [values.slice(0, -1).join(', '), values.at(-1)].filter(Boolean).join(' or ') || 'blank';
}

function phraseOf({ subject, values, holds }: Fact): string {
  if (subject.kind === 'roll') {
    return `chance picks option ${listOf(values.map((value) => String(Number(value) + 1)))} of ${subject.domain?.length ?? 0}`;
  }
  if (subject.kind === 'setting') return `the mod's setting ${subject.name} is ${listOf(values)}`;
  if (subject.name.startsWith('Query:') && values.join() === 'true')
    return subject.name.slice('Query:'.length).replace(/\{\{|\}\}/g, '');
  const [token = '', ...input] = subject.name.replace(/\{\{|\}\}/g, '').split(':');
  return (PHRASES.get(token) ?? '% is [|not ]#').replace(
    /\[(.*?)\|(.*?)\]|[#@%]/g,
    (mark, yes: string, no: string) => {
      if (mark === '#') return listOf(values);
      if (mark === '@') return input.join(':');
      if (mark === '%') return [token, ...input].join(' ');
      return holds ? yes : no;
    },
  );
}

export function hintOf(facts: Facts): string {
  return `When ${facts.map(phraseOf).join(', and ')}`;
}
