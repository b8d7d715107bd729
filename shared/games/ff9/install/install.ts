import type { GameInstall } from '../../install.ts';

export const ff9Install: GameInstall = { steamAppId: 377840 };
