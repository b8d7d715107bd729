/** An invented log of a launch in which all goes well, followed by `more`. */
export function smapiLogOf(pack: string, ...more: string[]): string {
  return [
    '[19:02:11 INFO  SMAPI] SMAPI 4.4.0 with Stardew Valley 1.6.15 build 24356 on Windows 11',
    '[19:02:13 INFO  SMAPI] Loaded 2 mods:',
    '[19:02:13 INFO  SMAPI]    Content Patcher 2.9.0 by Pathoschild | Loads content packs.',
    '[19:02:13 INFO  SMAPI]    VoxBox 0.8.0-beta by ichortower | Voices.',
    '',
    '[19:02:13 INFO  SMAPI] Loaded 1 content packs:',
    `[19:02:13 INFO  SMAPI]    ${pack} 1.0.0 by Zoë | for Content Patcher | Since 0.9 by request.`,
    '',
    `[19:02:20 TRACE SMAPI] Content Patcher edited Mods/ichortower.VoxBox/LineReadings (for the '${pack}' content pack).`,
    '[19:02:20 WARN  VoxBox] ichortower.VoxBox_Characters\\Dialogue\\Pip:Mon|0',
    ...more,
    '',
  ].join('\r\n');
}
