/** The package has no types. These are the parts that Cuebooth uses. */
declare module '@echogarden/espeak-ng-emscripten' {
  interface SpeechEvent {
    type: string;
    id?: string | number;
    /** Milliseconds. */
    audio_position: number;
  }

  interface Speaker {
    /** Zero if there is such a voice. */
    set_voice(name: string): number;
    get_samplerate(): number;
    synthesize(text: string, onSound: (samples: Int16Array, events: SpeechEvent[]) => void): void;
    /** Points at UTF-8 text in `HEAPU8`. */
    convert_to_phonemes(text: string, ipa: boolean): { ptr: number };
  }

  export default function load(): Promise<{
    HEAPU8: Uint8Array;
    eSpeakNGWorker: new () => Speaker;
  }>;
}
