/** Finds the game on this machine and puts a mod into it; reads a mod that is already there. */
export interface GameInstall {
  steamAppId: number;
}
