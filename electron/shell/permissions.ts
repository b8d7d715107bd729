export interface PermissionAsk {
  permission: string;
  /** The URL or origin of the frame that asks. */
  from: string;
  /** For `media`: the kinds of device. */
  mediaTypes: readonly (string | undefined)[];
}

export function isFromOrigin(url: string, origin: string): boolean {
  return URL.parse(url)?.origin === origin;
}

/** The studio's own page may use the microphone and choose an output. Nothing else is allowed. */
export function isAllowed(ask: PermissionAsk, origin: string): boolean {
  if (!isFromOrigin(ask.from, origin)) return false;
  if (ask.permission === 'speaker-selection') return true;
  const onlyAudio = ask.mediaTypes.length > 0 && ask.mediaTypes.every((type) => type === 'audio');
  return ask.permission === 'media' && onlyAudio;
}
