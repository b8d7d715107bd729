import type { Part } from '../../shared/api/split.ts';
import { matchRecording, unmatchedParts } from '../../shared/audio/matching/match-recording.ts';
import { referenceOf } from '../../shared/audio/matching/reference.ts';
import { voiceFor } from '../../shared/audio/matching/voice-choice.ts';
import { inWorker } from '../jobs/in-worker.ts';
import type { JobContext } from '../jobs/job-context.ts';
import type { Project } from '../project/project.ts';
import { synthesiserFor } from './espeak.ts';
import { PEAKS_PER_SECOND, readRecording } from './read-recording.ts';
import { wantedLines, type WantedLine } from './wanted-lines.ts';

export interface Split {
  duration: number;
  parts: Part[];
  /** The waveform: the largest sample of each moment, from 0 to 1. */
  peaks: number[];
  peaksPerSecond: number;
  /** False if the script's language is not supported. The parts then have no lines. */
  matched: boolean;
}

/** @workerTask */
export async function splitTask(
  { file, lines, language }: { file: string; lines: WantedLine[]; language: string },
  job: JobContext,
): Promise<Split> {
  const stage = (label: string, from: number, to: number) => (done: number) =>
    job.progress(Math.round(from + (to - from) * done), 1000, label);
  const recording = await readRecording(file, job.signal, stage('Reading the recording', 0, 400));
  const { duration, peaks } = recording;
  const waveform = { duration, peaks, peaksPerSecond: PEAKS_PER_SECOND };
  const texts = lines.map(({ text }) => text);
  const voice = voiceFor(language, texts);
  if (voice === null) return { ...waveform, parts: unmatchedParts(recording), matched: false };

  const synthesiser = await synthesiserFor(voice);
  const reference = referenceOf(texts, synthesiser, stage('Reading the script', 400, 500));
  const ids = lines.map(({ id }) => id);
  const parts = matchRecording(recording, reference, ids, stage('Matching lines', 500, 1000));
  return { ...waveform, parts, matched: true };
}

/** Finds the spoken parts of a long recording, and the line of each. It changes nothing. */
export async function splitRecording(
  project: Project,
  { file, speaker }: { file: string; speaker?: string | null },
  job: JobContext,
): Promise<Split> {
  const order = { file, lines: wantedLines(project.db, speaker), language: project.language.tag };
  return inWorker(import.meta.url, splitTask, order, job);
}
