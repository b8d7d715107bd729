import { html, raw } from 'hono/html';
import { count } from '../../../../shared/text/count.ts';
import type { RecordingScript, ScriptRow } from './recording-script.ts';

export const PAGE_MARK = '<meta name="generator" content="Cuebooth recording script">';

const STYLE = `
@page { margin: 18mm 18mm 20mm; @bottom-right { content: counter(page) " / " counter(pages); font: 9pt system-ui, sans-serif; color: #555 } }
body { max-width: 46rem; margin: 2rem auto; padding: 0 1rem; color: #111; background: #fff; font: 11pt/1.4 system-ui, sans-serif; overflow-wrap: anywhere }
@media print { body { max-width: none; margin: 0; padding: 0 } }
h1 { margin: 0 0 4pt; font-size: 22pt }
h2 { margin: 22pt 0 0; padding-bottom: 3pt; border-bottom: 1.5pt solid; font-size: 12pt }
h2, h2 + p { break-after: avoid }
p { margin: 3pt 0; white-space: pre-line }
article { padding: 9pt 0; border-bottom: 0.5pt solid #bbb; break-inside: avoid }
header { display: flex; gap: 10pt; align-items: baseline }
header code { margin-left: auto; font-size: 11pt }
header code::after { content: ""; display: inline-block; width: 9pt; height: 9pt; margin-left: 8pt; border: 0.75pt solid }
.words { font: 17pt/1.45 Georgia, serif }
.quiet { color: #555; font-size: 10pt }
.direction { font-style: italic }
.retake { padding-left: 8pt; border-left: 3pt solid }`;

type Markup = ReturnType<typeof html> | '';

function paragraph(look: string, text: string): Markup {
  return text && html`<p class="${look}">${text}</p>`;
}

function lineOf(row: ScriptRow, before: ScriptRow | undefined): Markup {
  const newScene = row.scene !== before?.scene;
  const justRead = before && [before.speaker, before.text].filter(Boolean).join(': ');
  const facts = [row.id, row.status === 'Unrecorded' ? '' : row.status].filter(Boolean).join(' · ');
  // prettier-ignore
  return html`${newScene ? html`<h2>${row.scene}</h2>${paragraph('direction', row.sceneDirection)}` : ''}
<article>
${paragraph('quiet', row.context && row.context !== justRead ? `After ${row.context}` : '')}
<header><b>${row.speaker || 'Unnamed'}</b><span class="quiet">${facts}</span><code>${row.fileName}</code></header>
${paragraph('words', row.text)}${paragraph('direction', row.direction)}
${paragraph('quiet', row.hints.replaceAll('\n', ' · '))}
${paragraph('retake', row.retakeNote && `Retake: ${row.retakeNote}`)}
</article>`;
}

/** One page that needs no other file, to read from or to print. */
export async function pageOf(
  { whose, rows, characters }: RecordingScript,
  { name, language }: { name: string; language: string },
): Promise<string> {
  const title = whose === null ? name : `${name}: ${whose}`;
  // prettier-ignore
  const cast = characters.map(({ name, description, pronunciation }) =>
    html`<p><b>${name}</b> ${description}${pronunciation && `\nPronunciation: ${pronunciation}`}</p>`);
  // prettier-ignore
  const page = await html`<!doctype html>
<html lang="${language}"><meta charset="utf-8">${raw(PAGE_MARK)}
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width"><title>${title}</title><style>${raw(STYLE)}</style>
<h1>${title}</h1>
<p>${count(rows.length, 'line')}. Save each line as a file of its own, under the name at its right. Add _take2, _take3 and so on for further takes.</p>
${cast}${rows.map((row, index) => lineOf(row, rows[index - 1]))}
</html>`;
  return page.toString();
}
