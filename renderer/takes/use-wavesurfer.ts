import { useEffect, useState, type RefObject } from 'react';
import WaveSurfer from 'wavesurfer.js';
import { messageOf } from '../../shared/refusal.ts';
import { useStudio } from '../studio/use-studio.ts';
import { claimSpeakers, fetchTake } from './playback.ts';

const NONCE = document.querySelector<HTMLMetaElement>('meta[name=style-nonce]')?.content;

/** A canvas cannot use the theme's variables, so their values are read out. */
export function themeColour(name: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(name);
}

/** Draws a take in `container`. `player` is null until it can play. */
export function useWavesurfer(
  container: RefObject<HTMLElement | null>,
  take: string,
): { player: WaveSurfer | null; failure: string | null } {
  const { theme } = useStudio().preferences;
  const [player, setPlayer] = useState<WaveSurfer | null>(null);
  const [failure, setFailure] = useState<string | null>(null);
  useEffect(() => {
    if (!container.current) return undefined;
    const wavesurfer = WaveSurfer.create({
      container: container.current,
      height: 'auto',
      waveColor: themeColour('--muted'),
      progressColor: themeColour('--accent'),
      cursorColor: themeColour('--text'),
      sampleRate: 48_000,
      cspNonce: NONCE,
    });
    let release = (): void => undefined;
    let mounted = true;
    wavesurfer.on('play', () => (release = claimSpeakers(take, () => wavesurfer.pause())));
    wavesurfer.on('pause', () => release());
    wavesurfer.on('ready', () => setPlayer(wavesurfer));
    fetchTake(take)
      .then((blob) => (mounted ? wavesurfer.loadBlob(blob) : undefined))
      .catch((error: unknown) => mounted && setFailure(messageOf(error)));
    return () => {
      mounted = false;
      release();
      wavesurfer.destroy();
      setPlayer(null);
    };
  }, [container, take, theme]);
  return { player, failure };
}
