import type { Span } from '../../shared/audio/edit.ts';
import { toMono } from '../../shared/audio/mono.ts';
import type { Pcm } from '../../shared/audio/pcm.ts';
import { Refusal } from '../../shared/refusal.ts';
import { ROOM_TONE, withRoomTone } from './room-tone.ts';
import { streamAudio, type Block } from './stream-audio.ts';

function endOf({ offset, channels }: Block): number {
  return offset + (channels[0]?.length ?? 0);
}

function cut(blocks: Block[], last: Block, { start, end }: Span): Pcm {
  const { sampleRate } = last;
  const at = (time: number): number =>
    Math.max(0, Math.min(endOf(last), Math.round(time * sampleRate)));
  const [from, to] = [at(start - ROOM_TONE), at(end + ROOM_TONE)];
  const channels = last.channels.map((_, channel) => {
    const samples = new Float32Array(to - from);
    for (const { offset, channels: all } of blocks) {
      const piece = all[channel]?.subarray(Math.max(0, from - offset), Math.max(0, to - offset));
      if (piece?.length) samples.set(piece, Math.max(0, offset - from));
    }
    return samples;
  });
  const whole = { sampleRate, samples: toMono(channels, sampleRate) };
  return withRoomTone(whole, at(start) - from, at(end) - from);
}

/** The sound of each part, in one pass through the file. `parts` are sorted by their start. */
export async function* cutParts(
  file: string,
  parts: Span[],
  signal: AbortSignal,
): AsyncGenerator<Pcm> {
  let blocks: Block[] = [];
  let last: Block | undefined;
  let done = 0;
  for await (last of streamAudio(file, signal)) {
    const { sampleRate } = last;
    blocks.push(last);
    let part = parts[done];
    for (; part && (part.end + ROOM_TONE) * sampleRate <= endOf(last); part = parts[++done]) {
      yield cut(blocks, last, part);
    }
    if (!part) return;
    const needed = (part.start - ROOM_TONE) * sampleRate - 1;
    blocks = blocks.filter((block) => endOf(block) > needed);
  }
  for (const part of parts.slice(done)) {
    if (!last || part.start * last.sampleRate + 1 >= endOf(last)) {
      throw new Refusal(
        `${file} ends before the part at ${part.start.toFixed(1)} s. If it has changed, split it again.`,
      );
    }
    yield cut(blocks, last, part);
  }
}
