import { memoryDisk } from '../disk.testing.ts';
import { ff9 } from './ff9.ts';

export function language(code) {
  return ff9.languages.find((candidate) => candidate.code === code);
}

export function read(files, { paths = ['/'], code = 'US', progress = () => {} } = {}) {
  return ff9.readScript({ disk: memoryDisk(files), paths, language: language(code), progress });
}

export function mes(...messages) {
  return messages.map((message) => `[STRT=90,2]${message}[ENDN]`).join('');
}

/** `[id, text]` for each line. */
export function texts(script) {
  return script.lines.map(({ id, text }) => [id, text]);
}
