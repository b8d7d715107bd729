import { expect, test } from 'vitest';
import { ff9 } from '../ff9.ts';
import { language, mes, read } from '../script.testing.ts';

const { lines } = read({ '/290.mes': mes('Unrecorded.', 'One.[PAGE]Two?\n[CHOO]Yes', 'One.') });

function plan(details = {}, folderName = 'Bells') {
  return ff9.planMod({
    language: language('GR'),
    details: { name: 'Bells', author: '', version: '1.0', description: '', ...details },
    folderName,
    lines: lines.map((line, index) => ({
      ...line,
      clip: index === 0 ? null : { id: line.text, duration: 1 },
    })),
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
