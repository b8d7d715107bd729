import type { GameLog } from '../../log.ts';

export const memoriaLog: GameLog = { fileName: 'Memoria.log' };
