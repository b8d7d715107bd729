import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { decide } from '../../electron/decisions/decide.ts';
import { jobContext } from '../../electron/jobs/job-context.ts';
import { createProject } from '../../electron/project/create-project.ts';
import { withProject } from '../../electron/project/open-project.ts';
import { diskPath, localDisk } from '../../electron/script/local-disk.ts';
import { storeLines } from '../../electron/script/store-lines.ts';
import { refreshStates } from '../../electron/states/refresh.ts';
import { insertTakeRow, readingOf } from '../../electron/takes/insert-take.ts';
import { storeAudio } from '../../electron/takes/take-audio.ts';
import { lineId } from '../../shared/games/ff9/address.ts';
import { changesTo } from '../../shared/script/decision.ts';
import { backUp } from '../../electron/backups/backups.ts';
import { corpusPath } from '../corpus/corpus.ts';
import { scratch } from './measure.ts';
import { speechTakes } from './speech.ts';

const LINES_PER_COPY = 20_000;
const SOUNDS = 50;

/**
 * `copies` times 20,000 lines of the French script, each copy in zones of its own and with words
 * of its own. Three lines in ten have a take, and a third of those are approved.
 */
export async function bigProject(copies: number): Promise<string> {
  const folder = createProject(
    { folder: join(scratch, `x${copies}`), game: 'ff9', language: 'fr' },
    '',
  );
  const take = await speechTakes();
  const sounds = await Promise.all(
    Array.from({ length: SOUNDS }, (_, n) => storeAudio(folder, take(n, 4))),
  );
  await withProject(folder, ({ db, game, language }) => {
    const paths = [diskPath(corpusPath('ff9/mes-fr-readaptation'))];
    const script = game.readScript({ disk: localDisk, paths, language, progress() {} });
    const field = script.lines
      .filter(({ address }) => address.kind === 'field')
      .slice(0, LINES_PER_COPY);
    const each = Array.from({ length: copies }, (_, copy) => copy);
    const scenes = each.flatMap((copy) =>
      script.scenes.map(({ id, path: [place, ...rest], sortKey }) => ({
        id: `${copy} ${id}`,
        path: [copy === 0 ? place : `${place} ${copy}`, ...rest],
        sortKey: `${copy} ${sortKey}`,
      })),
    );
    const lines = each.flatMap((copy) =>
      field.map((line) => {
        const address = { ...line.address, zone: line.address.zone + 2000 * copy };
        const text = copy === 0 ? line.text : `${line.text} ${copy}`;
        return { ...line, id: lineId(address), address, text, scene: `${copy} ${line.scene}` };
      }),
    );
    db.transaction(() => {
      storeLines(db, { scenes, lines, coverage: [] }, jobContext());
      const takes = lines
        .filter((_, n) => n % 10 < 3)
        .map(({ id: line }, n) => {
          const [id, made] = [randomUUID(), { createdAt: new Date().toISOString(), stamp: n }];
          insertTakeRow(db, {
            ...readingOf(db, line, `Actor ${n % 30}`),
            ...sounds[n % SOUNDS],
            ...made,
            id,
            fileName: null,
          });
          return id;
        });
      refreshStates(db, { takes });
      const approved = takes.filter((_, n) => n % 3 === 0);
      decide(
        db,
        '',
        approved.flatMap((id) => changesTo('take', id, { verdict: { kind: 'approved' } })),
      );
    })();
    backUp(db, folder);
  });
  return folder;
}
