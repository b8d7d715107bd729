import { expect, test } from 'vitest';
import { ff9 } from '../ff9.ts';
import { ruleItems, linesOf } from '../barks/barks.testing.ts';
import { language, mes, read } from '../script.testing.ts';

const { lines } = read({ '/290.mes': mes('Unrecorded.', 'One.[PAGE]Two?\n[CHOO]Yes', 'One.') });

function plan(details = {}, folderName = 'Bells', rest = {}) {
  return ff9.planMod({
    language: language('GR'),
    details: { name: 'Bells', author: '', version: '1.0', description: '', ...details },
    folderName,
    lines: lines.map((line, index) => ({
      ...line,
      clip: index === 0 ? null : { id: line.text, duration: 1 },
    })),
    ...rest,
  });
}

const textOf = ({ files }, name) => files.find(({ path }) => path === name).text;

test('each recorded line gets a Vorbis file at the path that Memoria asks for', () => {
  const { files, voiced, warnings } = plan();
  const folder = 'StreamingAssets/Assets/Resources/Sounds/Voices/GR/290';
  const format = { container: 'ogg', sampleRate: 44100, padEnd: 0 };
  expect(files.filter(({ kind }) => kind === 'audio')).toMatchObject([
    { path: `${folder}/va_1_P0.ogg`, clip: 'One.', format },
    { path: `${folder}/va_1_P1.ogg`, clip: 'Two?', format },
    { path: `${folder}/va_1_P1_0.ogg`, clip: 'Yes', format },
    { path: `${folder}/va_2.ogg`, clip: 'One.', format },
  ]);
  expect(voiced).toEqual(['290/1_P0', '290/1_P1', '290/1_P1_0', '290/2']);
  expect(warnings).toEqual([]);
});

test('a line is looked up by the name in Memoria’s log', () => {
  expect(ff9.lookupOf(lines[0].address, language('US'))).toEqual({ file: 'Voices/US/290/va_0' });
});

test('Memoria.ini switches voices on and leaves the player’s other settings alone', () => {
  expect(textOf(plan(), 'Memoria.ini')).toBe('[VoiceActing]\r\nEnabled = 1\r\n');
});

test('the details stay text in ModDescription.xml', () => {
  const details = { name: 'A & <B>', description: ']]>\u0000\u001B\uD800\uFFFF🔔\r\n\u0085' };
  expect(textOf(plan(details, 'A&B'), 'ModDescription.xml'))
    .toBe(`<?xml version="1.0" encoding="utf-8"?>
<Mod>
  <Name>A &amp; &lt;B&gt;</Name>
  <Version>1.0</Version>
  <InstallationPath>A&amp;B</InstallationPath>
  <Description>]]&gt;🔔&#13;
&#133;</Description>
  <Category>Voice Acting</Category>
</Mod>
`);
});

test('a mod that Memoria could not load is refused', () => {
  expect(() => plan({ name: ' \u0001' })).toThrow(/no name/);
  expect(() => plan({}, 'a;b')).toThrow(/folder named "a;b"/);
});

test('a version that the launcher ignores gets a warning', () => {
  expect(plan({ version: '7' }).warnings).toMatchObject([
    { message: expect.stringContaining('"7"') },
  ]);
});

const options = (value) => [{ type: 'mod-options', key: 'mod', value }];
const planWith = (rest) => plan({}, 'Bells', rest);

test('the options become keys of Memoria.ini', () => {
  const items = options({
    autoDismiss: false,
    stopOnDismiss: true,
    messageSpeed: 0,
    log: true,
    forceLanguage: true,
    keepNames: true,
  });
  expect(textOf(planWith({ items }), 'Memoria.ini').split('\r\n')).toEqual([
    '[VoiceActing]',
    'Enabled = 1',
    'LogVoiceActing = 1',
    'StopVoiceWhenDialogDismissed = 1',
    'AutoDismissDialogAfterCompletion = 0',
    'ForceMessageSpeed = 0',
    'ForceLanguage = 3',
    '',
    '[Hacks]',
    'Enabled = 1',
    'DisableNameChoice = 1',
    '',
  ]);
});

test('a request overrides the project’s form', () => {
  const items = options({ form: 'release' });
  expect(planWith({ items }).files.at(-1).path).toMatch(/va_2\.akb\.bytes$/);
  expect(planWith({ items, form: 'testing' }).files.at(-1).path).toMatch(/va_2\.ogg$/);
});

test('a bark is voiced only if one of its rules is written', () => {
  const items = ruleItems({ paths: ['a', 'b'], speakers: [] }, { paths: ['b'] });
  const lines = linesOf(items).map((line) => ({ ...line, clip: { id: line.id, duration: 1 } }));
  const { voiced, files } = planWith({ items, lines });
  expect(voiced).toEqual(['bark/b']);
  expect(files.flatMap(({ clip }) => clip ?? [])).toEqual(['bark/b']);
});

test.each([
  ['FMV006A', 'US', 22050, 'Sounds02/Movie_/FMV006A', 22050],
  ['FMV060', 'US', 96000, 'Sounds02/Movie_/FMV059C', 48000],
  ['FMV060', 'JP', 88200, 'Sounds02/Movie_/FMV059B', 44100],
  ['mbg116', 'FR', 64000, 'Sounds02/song_/song1040_0', 64000],
])('%s in %s at %i Hz is %s at %i Hz', (key, code, sampleRate, name, rate) => {
  const value = { attachment: 'a'.repeat(64), fileName: 'mix.wav', duration: 1, sampleRate };
  const items = [{ type: 'soundtrack', key, value }];
  expect(planWith({ items, language: language(code) }).files.at(-1)).toMatchObject({
    path: `StreamingAssets/Assets/Resources/Sounds/${name}.akb.bytes`,
    sampleRate: rate,
  });
});
