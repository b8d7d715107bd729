/** As Memoria writes it: every row of a message repeats the prefix. */
export function logText(...messages: string[]): string {
  const rows = messages.flatMap((message) => message.split('\n'));
  return rows.map((row) => `04.07.2025 09:15:02 |M| ${row}\r\n`).join('');
}

/** A field lookup that failed. `suffixes` are those of the names that it lists. */
export function missed(id: string, text: string, suffixes = [''], language = 'US'): string {
  const [zone, message] = id.split('/');
  const paths = suffixes.map((suffix) => `'Voices/${language}/${zone}/va_${message}${suffix}'`);
  return `[VoiceActing] field:${zone}, msg:${message}, text:${text}, path(s):${paths.join(', ')} (not found)`;
}
