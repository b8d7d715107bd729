import type { Language } from '../../game.ts';

export interface Movie {
  /** As the game names the video. */
  name: string;
  group: string;
  /** Below `Sounds/`, with no extension. */
  soundtrack(language: Language): string;
}

/** Each disc's movies in the order of the game's table, without their `FMV`. */
const DISCS = [
  '001 002 003 004 005 006A 006B 008 011 012 013 015 016 017',
  '019 021 023 024 027 029 031 032 033',
  '034 035 036 038 039 040 042 045 046 052 053',
  '055A 055B 055C 055D 056',
];

/** A moving background, by its number, plays a song. */
const BACKGROUND_SONGS = {
  102: '0504',
  103: '0505',
  105: '0503',
  106: '0507',
  107: '0506',
  108: '0501',
  110: '0502',
  111: '0509',
  112: '0510',
  113: '0508',
  115: '0511',
  116: '1040',
  117: '0512',
  118: '0513',
};

const MOVIE = 'Sounds02/Movie_/FMV';

export const MOVIES: readonly Movie[] = [
  ...DISCS.flatMap((numbers, disc) =>
    numbers.split(' ').map((number) => ({
      name: `FMV${number}`,
      group: `Disc ${disc + 1}`,
      soundtrack: () => MOVIE + number,
    })),
  ),
  { name: 'FMV059', group: 'Ending', soundtrack: () => `${MOVIE}059A` },
  {
    name: 'FMV060',
    group: 'Ending',
    soundtrack: ({ code }) => `${MOVIE}059${code === 'JP' ? 'B' : 'C'}`,
  },
  { name: 'Title', group: 'Title screen', soundtrack: () => 'Sounds01/BGM_/music033' },
  ...Object.entries(BACKGROUND_SONGS).map(([number, song]) => ({
    name: `mbg${number}`,
    group: 'Moving backgrounds',
    soundtrack: () => `Sounds02/song_/song${song}_0`,
  })),
];
