import { useEffect, useEffectEvent, useState, type RefObject } from 'react';
import WaveSurfer from 'wavesurfer.js';
import type { TakeView } from '../../shared/api/takes.ts';
import { peakOf } from '../../shared/audio/pcm.ts';
import { messageOf } from '../../shared/refusal.ts';
import { useStudio } from '../studio/use-studio.ts';
import { fetchTake } from '../takes/playback.ts';
import type { Audition } from './audition.ts';
import { themeColour } from './theme-colour.ts';
import { waveScale } from './wave-scale.ts';

const NONCE = document.querySelector<HTMLMetaElement>('meta[name=style-nonce]')?.content;

export interface Drawing {
  wavesurfer: WaveSurfer;
  /** Its children lie over the waveform, and zoom and scroll with it. */
  overlay: Element;
}

/** A slot lets the page's own styles reach what is shown inside wavesurfer's shadow root. */
function overlayOf(wavesurfer: WaveSurfer): Element {
  const wrapper = wavesurfer.getWrapper();
  wrapper.append(document.createElement('slot'));
  return (wrapper.getRootNode() as ShadowRoot).host;
}

/** Draws the stored take in `container`, and never plays it. */
export function useWavesurfer(
  container: RefObject<HTMLElement | null>,
  take: TakeView,
  audition: Audition,
): { drawing: Drawing | null; failure: string | null } {
  const { theme } = useStudio().preferences;
  const [drawing, setDrawing] = useState<Drawing | null>(null);
  const [failure, setFailure] = useState<string | null>(null);
  // By the kept part alone, because a key's click can be louder than a whisper.
  const heightFor = useEffectEvent((sound: AudioBuffer) => {
    const { start, end } = take.edit.keep;
    const kept = sound.getChannelData(0).subarray(start * sound.sampleRate, end * sound.sampleRate);
    return waveScale(peakOf(kept));
  });
  useEffect(() => {
    if (!container.current) return undefined;
    const wavesurfer = WaveSurfer.create({
      container: container.current,
      height: 'auto',
      waveColor: themeColour('--muted'),
      progressColor: themeColour('--muted'),
      cursorWidth: 0,
      interact: false,
      autoScroll: false,
      sampleRate: 48_000,
      cspNonce: NONCE,
    });
    let mounted = true;
    wavesurfer.on('decode', () => {
      const sound = wavesurfer.getDecodedData();
      if (sound) wavesurfer.setOptions({ barHeight: heightFor(sound) });
    });
    wavesurfer.on('ready', () => {
      setDrawing({ wavesurfer, overlay: overlayOf(wavesurfer) });
      setFailure(null);
    });
    const load = (): void =>
      void fetchTake(take.id)
        .then((blob) => (mounted ? wavesurfer.loadBlob(blob) : undefined))
        .catch((error: unknown) => mounted && setFailure(messageOf(error)));
    load();
    // The audition keeps trying, so it is the first to know that the file or the core is back.
    const unsubscribe = audition.state.subscribe(({ failure }, before) => {
      if (failure === null && before.failure !== null && !wavesurfer.getDecodedData()) load();
    });
    return () => {
      mounted = false;
      unsubscribe();
      wavesurfer.destroy();
      setDrawing(null);
    };
  }, [container, take.id, audition, theme]);
  return { drawing, failure };
}
