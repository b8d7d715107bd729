const STOCK = `Petrify Venom Virus Silence Blind Trouble Zombie EasyKill Death LowHP Confuse Berserk
  Stop AutoLife Trance Defend Poison Sleep Regen Haste Slow Float Shell Protect Heat Freeze Vanish
  Doom Mini Reflect Jump GradualPetrify ChangeStat`;

/** By the game's number for each. */
export const BATTLE_STATUSES = [
  ...STOCK.split(/\s+/),
  ...Array.from({ length: 31 }, (_, index) => `CustomStatus${index + 1}`),
];

/** The only statuses for which the game reports the moment `Used`. */
export const USED_STATUSES = `AutoLife Reflect Silence Venom Poison Regen Confuse Berserk Trouble
  Heat Freeze Doom GradualPetrify Jump`.split(/\s+/);

/** As players know it. */
export function statusName(status: string): string {
  return status === 'Death' ? 'KO' : status.replace(/([a-z])([A-Z\d])/g, '$1 $2');
}
