// Chromium has these, and TypeScript's DOM library does not.

declare class MediaStreamTrackProcessor {
  constructor(init: { track: MediaStreamTrack; maxBufferSize?: number });
  readonly readable: ReadableStream<AudioData>;
}

interface MediaStreamTrack {
  readonly stats?: { deliveredFrames: number; totalFrames: number } | null;
}
