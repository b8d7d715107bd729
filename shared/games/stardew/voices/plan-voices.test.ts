import { describe, expect, test } from 'vitest';
import { item } from '../../items.ts';
import { contentOf } from '../pack/content-json.ts';
import { eventOf, importFiles, languageOf, PIP, TOWN } from '../script.testing.ts';
import { blipLines } from './blips.ts';
import { planVoices } from './plan-voices.ts';
import { EXPRESSION, NO_EXPRESSION, VOICE } from './voice.ts';

const KEY = 'Characters\\Dialogue\\Pip:Mon';
const ID = 'Characters/Dialogue/Pip:Mon#';
const CUE = expect.stringMatching(/^\{\{ModId\}\}_Blips_pip_[\da-f]{8}$/);

const voice = (npc, blips = []) =>
  item(VOICE, npc, { blips, pitch: [100], delay: [], volume: [0.5] });
const expression = (id, parts) => item(EXPRESSION, id, { ...NO_EXPRESSION, ...parts });

function expressionPatches({ expressions }) {
  const { files } = contentOf([expressions], [], languageOf('en'));
  return [...files]
    .filter(([path]) => path.startsWith('characters/'))
    .flatMap(([path, { Changes }]) =>
      Changes.map(({ When, Entries }) => ({ path, when: When, entries: Entries })),
    );
}

/** `clips` are seconds by line ID, and `renamed` is what the project calls each speaker. */
function plan(files, items, { clips = {}, renamed = {}, read = [] } = {}) {
  const lines = [...importFiles(files).lines, ...blipLines({ items }).lines].map((line) => ({
    ...line,
    speaker: renamed[line.speaker] ?? line.speaker,
    clip: clips[line.id] ? { id: line.id, duration: clips[line.id] } : null,
  }));
  const planned = planVoices({ language: languageOf('en'), lines, items }, new Set(read));
  const patchesOf = (asset) =>
    planned.patches
      .filter(({ patch }) => patch.Target.endsWith(`/${asset}`))
      .map(({ character, patch }) => ({ character, when: patch.When, entries: patch.Entries }));
  return {
    ...planned,
    messages: planned.warnings.map(({ message }) => message),
    voices: patchesOf('VoiceData'),
    cues: patchesOf('AudioChanges'),
    expressions: expressionPatches(planned),
  };
}

const pip = (source = 'Hi.') => ({ [PIP]: { Mon: source } });
const namesIn = ({ voices }) => voices.map((each) => [each.character, Object.keys(each.entries)]);

describe('voice data', () => {
  test('approved blips become one cue of WAV files that the voice names', () => {
    const clips = { 'Blips/Pip#1': 0.1, 'Blips/Pip#3': 0.1 };
    const { voices, cues, files, voiced, messages } = plan(pip(), [voice('Pip', [1, 2, 3])], {
      clips,
    });
    expect(voices[0].entries).toEqual({
      Pip: { CueName: CUE, Delay: [], Pitch: [100], Volume: [0.5] },
    });
    const id = voices[0].entries.Pip.CueName;
    expect(cues[0].entries).toEqual({
      [id]: {
        Id: id,
        FilePaths: files.map(({ path }) => `{{AbsoluteFilePath: ${path}}}`),
        Category: 'Sound',
        StreamedVorbis: false,
        Looped: false,
        UseReverb: false,
      },
    });
    expect(files.map(({ clip, format }) => [clip, format.container, format.padEnd])).toEqual([
      ['Blips/Pip#1', 'wav', 0],
      ['Blips/Pip#3', 'wav', 0],
    ]);
    expect([voiced, messages]).toEqual([['Blips/Pip#1', 'Blips/Pip#3'], []]);
  });

  test.each([
    [[], []],
    [[1], [expect.stringContaining('Pip keeps the game’s typing sound')]],
  ])('with the blips %j and no take, no cue is named', (blips, warnings) => {
    const { voices, cues, messages } = plan(pip(), [voice('Pip', blips)]);
    expect(voices[0].entries).toEqual({ Pip: { Delay: [], Pitch: [100], Volume: [0.5] } });
    expect([cues, messages]).toEqual([[], warnings]);
  });

  test('a blip too long for its delays is reported', () => {
    const items = [item(VOICE, 'Pip', { blips: [1], pitch: [], delay: [90], volume: [] })];
    expect(plan(pip(), items, { clips: { 'Blips/Pip#1': 0.44 } }).messages).toEqual([
      expect.stringContaining('Blips/Pip#1 lasts 440 ms'),
    ]);
  });

  test('names that look alike get their own cues, files and texts', () => {
    const npcs = ['Pip', 'pip', 'ピップ', 'ポップ'];
    const items = npcs.map((npc) => voice(npc, [1]));
    const clips = Object.fromEntries(npcs.map((npc) => [`Blips/${npc}#1`, 0.1]));
    const { cues, files } = plan(pip(), items, { clips });
    expect(new Set(cues.map(({ entries }) => Object.keys(entries)[0])).size).toBe(4);
    expect(new Set(files.map(({ path }) => /^[a-z\d_/.]+$/.exec(path)[0])).size).toBe(4);
    expect(new Set(blipLines({ items }).lines.map(({ text }) => text)).size).toBe(4);
  });

  test('a voice goes by every internal name of its character, and never by a new name', () => {
    const files = { ...pip(), [TOWN]: { 7: eventOf('speak YoungPip? "Hello."') } };
    const renamed = { Pip: 'Mr. Pip', YoungPip: 'Mr. Pip' };
    expect(namesIn(plan(files, [voice('Pip')], { renamed }))).toEqual([
      ['Mr. Pip', ['Pip', 'YoungPip']],
    ]);
    expect(namesIn(plan(files, [voice('Pip'), voice('YoungPip')], { renamed }))).toEqual([
      ['Mr. Pip', ['Pip']],
      ['Mr. Pip', ['YoungPip']],
    ]);
    expect(namesIn(plan(files, [voice('Leo')]))).toEqual([['Leo', ['Leo', 'ParrotBoy']]]);
  });
});

describe('line expressions', () => {
  test('both spellings get a list with null in its gaps and only the fields that change', () => {
    const items = [expression(`${ID}1`, { delay: [], sound: 'game' }), expression(`${ID}2`, {})];
    const list = [null, { CueName: 'dialogueCharacter', Delay: [] }];
    expect(plan(pip('One.#$b#Two.#$b#Three.'), items).expressions).toEqual([
      {
        path: 'characters/pip.json',
        when: { Language: 'en' },
        entries: { [KEY]: list, 'Characters/Dialogue/Pip:Mon': list },
      },
    ]);
  });

  test('a variant has its condition, and a shared slot is left out', () => {
    const { expressions } = plan(pip('Sir.^Madam.'), [expression(`${ID}0~female`, { pitch: [5] })]);
    expect(expressions.map(({ when, entries }) => [when, entries[KEY]])).toEqual([
      [{ Language: 'en', PlayerGender: 'Female' }, [{ Pitch: [5] }]],
    ]);

    const files = pip('$c 0.5#Heads.#Tails.');
    const shared = plan(files, [expression(importFiles(files).lines[0].id, { pitch: [5] })]);
    expect(shared.expressions).toEqual([]);
    expect(shared.messages).toEqual([expect.stringContaining('can show another text')]);
  });

  test('an expression is taken back while a pack shows another text under its key', () => {
    const [base] = importFiles(pip()).lines;
    const layer = { rank: 1, when: { Spouse: 'Pip' }, decidable: true };
    const married = { ...base, id: 'married', text: 'Dear.', address: { ...base.address, layer } };
    const lines = [base, married].map((line) => ({ ...line, clip: null }));
    const items = [expression(base.id, { pitch: [5] })];
    const planned = planVoices({ language: languageOf('en'), lines, items }, new Set());
    expect(expressionPatches(planned).map(({ when, entries }) => [when, entries[KEY]])).toEqual([
      [{ Language: 'en' }, [{ Pitch: [5] }]],
      [{ Language: 'en', Spouse: 'Pip' }, null],
    ]);
  });

  test('a key with double braces is written through tokens, in a patch of its own', () => {
    const files = { [TOWN]: { 7: eventOf('speak Pip "A {{b"', 'speak Pip "Plain."') } };
    const items = importFiles(files).lines.map(({ id }) => expression(id, { pitch: [5] }));
    expect(plan(files, items).expressions.map(({ entries }) => Object.keys(entries))).toEqual([
      ['7:speak Pip "A {{OpenBrace}}{{OpenBrace}}b"'],
      ['7:speak Pip "Plain."'],
    ]);
  });

  test('a reading on the same key is said to hide it', () => {
    const { warnings } = plan(pip(), [expression(`${ID}0`, { pitch: [5] })], { read: [KEY] });
    expect(warnings).toEqual([
      { line: `${ID}0`, message: expect.stringContaining('is hidden by a recording') },
    ]);
  });

  test('borrowed blips are registered by the borrower too, and not named until they exist', () => {
    const items = [voice('Moth', [1]), expression(`${ID}0`, { sound: { blipsOf: 'Moth' } })];
    const ready = plan(pip(), items, { clips: { 'Blips/Moth#1': 0.1 } });
    const [{ CueName }] = ready.expressions[0].entries[KEY];
    expect(ready.cues.map(({ character, entries }) => [character, Object.keys(entries)])).toEqual([
      ['Pip', [CueName]],
      ['Moth', [CueName]],
    ]);

    const early = plan(pip(), items);
    expect(early.expressions).toEqual([]);
    expect(early.messages[1]).toContain('cannot use the blips of Moth');
  });
});
