import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { streamSSE } from 'hono/streaming';
import pLimit from 'p-limit';
import { z } from 'zod';
import type { StudioEvent } from '../../shared/api/events.ts';
import { listening } from '../../shared/api/sound.ts';
import { splitId, stretch } from '../../shared/api/split-session.ts';
import { takeId } from '../../shared/api/takes.ts';
import { Refusal } from '../../shared/refusal.ts';
import { lineId } from '../../shared/script/decision.ts';
import { attachmentFile } from '../attachments/attachments.ts';
import { explain } from '../explain.ts';
import { masteredTake } from '../sound/mastered-take.ts';
import { receiveSound } from '../split/session/intake.ts';
import { readPeaks } from '../split/session/split-folder.ts';
import { stretchOf } from '../split/session/stretch.ts';
import type { Studio } from '../studio/studio.ts';
import { audioOfTake } from '../takes/list-takes.ts';
import { readAudio } from '../takes/take-audio.ts';
import { addUpload } from '../takes/upload.ts';
import { CALLS } from './api.ts';
import type { Call } from './calls/call.ts';

const calls = new Map<string, Call>(Object.entries(CALLS));

/** Each takes a thread and its memory, and Review asks for several takes ahead. */
const MASTERED_AT_ONCE = 2;

const byteOffset = z.coerce.number().int().min(0);

function atMost(megabytes: number): ReturnType<typeof bodyLimit> {
  const message = `That is too large: the limit is ${megabytes} MB.`;
  return bodyLimit({ maxSize: megabytes * 2 ** 20, onError: (c) => c.json({ message }, 413) });
}

/** A failure is `{ message }`, with status 400 (malformed), 409 (refused) or 500 (a bug). */
export function apiRoutes(studio: Studio): Hono {
  const routes = new Hono();
  const inTurn = pLimit(MASTERED_AT_ONCE);
  routes
    .post('/calls/:name', atMost(32), async (c) => {
      const call = calls.get(c.req.param('name'));
      if (!call) return c.json({ message: 'There is no such call.' }, 404);
      const input = call.input.parse(await c.req.json<unknown>().catch(() => undefined));
      return c.json((await call.run(studio, input)) ?? null);
    })
    .get('/events', (c) => {
      const page = z.uuid().parse(c.req.query('page'));
      return streamSSE(c, async (stream) => {
        const send = (event: StudioEvent): void =>
          void stream.writeSSE({ data: JSON.stringify(event) });
        const stop = studio.listen(send);
        studio.booth.pageHere(page);
        // A page that reconnects has missed whatever happened meanwhile.
        send({ type: 'changed' });
        for (const job of studio.jobs.states) send({ type: 'job', job });
        await new Promise<void>((resolve) => stream.onAbort(resolve));
        stop();
        studio.booth.pageGone(page);
      });
    })
    .get('/takes/:id/audio', async (c) => {
      const { db, folder } = studio.project;
      const { hash } = audioOfTake(db, takeId.parse(c.req.param('id')));
      return c.body(await readAudio(folder, hash), 200, { 'Content-Type': 'audio/wav' });
    })
    .get('/takes/:id/mastered', async (c) => {
      const id = takeId.parse(c.req.param('id'));
      const how = listening.parse(c.req.query());
      const wav = await inTurn(() =>
        c.req.raw.signal.aborted ? null : masteredTake(studio.project, id, how),
      );
      if (!wav) return c.body(null, 204);
      return c.body(wav, 200, { 'Content-Type': 'audio/wav', 'Cache-Control': 'no-store' });
    })
    .get('/attachments/:key/audio', (c) => {
      // Streamed in ranges, because it may be many minutes long.
      const path = attachmentFile(studio.project, c.req.param('key'));
      return serveStatic({ path })(c, () => Promise.resolve());
    })
    .post('/takes', atMost(256), async (c) => {
      const query = z.object({ line: lineId, name: z.string().max(1000) }).parse(c.req.query());
      const body = c.req.raw.body ?? new Blob([]).stream();
      return c.json(await addUpload(studio.project, { ...query, body, actor: studio.author }));
    })
    .put('/recordings/:id', atMost(32), async (c) => {
      const id = takeId.parse(c.req.param('id'));
      const offset = byteOffset.parse(c.req.query('offset'));
      const bytes = new Uint8Array(await c.req.arrayBuffer());
      await studio.booth.append(studio.project, id, offset, bytes);
      return c.json(null);
    })
    .put('/splits/:id/sound', atMost(32), async (c) => {
      const id = splitId.parse(c.req.param('id'));
      const offset = byteOffset.parse(c.req.query('offset'));
      await receiveSound(studio, id, offset, new Uint8Array(await c.req.arrayBuffer()));
      return c.json(null);
    })
    .get('/splits/:id/sound', async (c) => {
      const id = splitId.parse(c.req.param('id'));
      const span = stretch.parse(c.req.query());
      const wav = await stretchOf(studio.project.folder, id, span, c.req.raw.signal);
      return c.body(wav, 200, { 'Content-Type': 'audio/wav', 'Cache-Control': 'no-store' });
    })
    .get('/splits/:id/peaks', async (c) =>
      c.body(await readPeaks(studio.project.folder, splitId.parse(c.req.param('id')))),
    )
    .onError((error, c) => {
      if (error instanceof z.ZodError) return c.json({ message: z.prettifyError(error) }, 400);
      return c.json({ message: explain(error) }, error instanceof Refusal ? 409 : 500);
    });
  return routes;
}
