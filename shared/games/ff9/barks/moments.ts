export const TRIGGERS = {
  BattleInOut: 'A battle starts or ends',
  Act: 'They act',
  Hitted: 'They are the target',
  StatusChange: 'Their status changes',
};
export type Trigger = keyof typeof TRIGGERS;

/**
 * In the order of Memoria's own list, which a file may count into from 1. The words follow the
 * speaker's name.
 */
export const MOMENTS = {
  BattleStart: { trigger: 'BattleInOut', words: 'enters a battle' },
  GameOver: { trigger: 'BattleInOut', words: 'loses, and the game is over' },
  Defeated: { trigger: 'BattleInOut', words: 'loses, but the story goes on' },
  VictoryPose: { trigger: 'BattleInOut', words: 'strikes the victory pose' },
  Victory: { trigger: 'BattleInOut', words: 'wins with no victory pose' },
  Flee: { trigger: 'BattleInOut', words: 'is there when the party flees' },
  BattleInterrupted: { trigger: 'BattleInOut', words: 'is there when the story ends a battle' },
  EnemyEscape: { trigger: 'BattleInOut', words: 'is there when the enemy escapes' },
  CommandPerform: { trigger: 'Act', words: 'carries out a command' },
  CommandInput: { trigger: 'Act', words: 'is given a command' },
  HitEffect: { trigger: 'Act', words: 'reaches a target with a command' },
  Cover: { trigger: 'Act', words: 'covers an ally' },
  Damaged: { trigger: 'Hitted', words: 'takes damage' },
  Healed: { trigger: 'Hitted', words: 'is healed' },
  Ability: { trigger: 'Hitted', words: 'is hit with no damage or healing' },
  Dodged: { trigger: 'Hitted', words: 'dodges' },
  Missed: { trigger: 'Hitted', words: 'is missed' },
  Added: { trigger: 'StatusChange', words: 'gains a status' },
  Removed: { trigger: 'StatusChange', words: 'loses a status' },
  Used: { trigger: 'StatusChange', words: 'feels the effect of a status' },
} as const satisfies Record<string, { trigger: Trigger; words: string }>;
export type Moment = keyof typeof MOMENTS;

export const MOMENT_NAMES = Object.keys(MOMENTS) as Moment[];

/** What a block with no `When` line means. */
export const DEFAULT_MOMENTS = new Map<string, Moment>([
  ['BattleInOut', 'BattleStart'],
  ['Act', 'CommandPerform'],
  ['Hitted', 'Ability'],
  ['StatusChange', 'Added'],
]);

export function isAboutStatus(moment: Moment | null): boolean {
  return moment !== null && MOMENTS[moment].trigger === 'StatusChange';
}

export function momentsOf(...triggers: Trigger[]): Moment[] {
  return MOMENT_NAMES.filter((moment) => triggers.includes(MOMENTS[moment].trigger));
}
