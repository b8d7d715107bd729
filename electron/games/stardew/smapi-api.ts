import { z } from 'zod';

const ADDRESS = 'https://smapi.io/api/v4.0.0/mods';
const TIME_LIMIT_MS = 20_000;
const MAX_BYTES = 2 ** 20;

export interface ModQuestion {
  id: string;
  updateKeys: string[];
  installedVersion?: string;
}

const release = z.object({ version: z.string().max(100) }).nullish();
const answers = z.array(
  z.object({
    id: z.string(),
    suggestedUpdate: release,
    metadata: z.object({ main: release, optional: release }).nullish(),
    errors: z.array(z.string()).nullish(),
  }),
);
export type ModAnswer = z.infer<typeof answers>[number];

/** `unreachable` is no answer in time, and `unusable` one that is an error or cannot be read. */
export type ApiReply = ModAnswer[] | 'unreachable' | 'unusable';

/** Null if it is too long. Leaving the loop ends the download. */
async function limitedText(body: AsyncIterable<Uint8Array>): Promise<string | null> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body) {
    size += chunk.length;
    if (size > MAX_BYTES) return null;
    chunks.push(chunk);
  }
  return new TextDecoder().decode(Buffer.concat(chunks));
}

/** Asks SMAPI's web API about mods. Call it only when the user has asked for it. */
export async function askSmapi(mods: ModQuestion[], timeLimit = TIME_LIMIT_MS): Promise<ApiReply> {
  try {
    const response = await fetch(process.env.CUEBOOTH_SMAPI_URL ?? ADDRESS, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json', 'User-Agent': 'Cuebooth' },
      body: JSON.stringify({ mods, apiVersion: '4.0.0', includeExtendedMetadata: true }),
      redirect: 'manual',
      signal: AbortSignal.timeout(timeLimit),
    });
    const text = response.body && (await limitedText(response.body));
    if (!response.ok || text === null) return 'unusable';
    return answers.safeParse(JSON.parse(text)).data ?? 'unusable';
  } catch (error) {
    return error instanceof SyntaxError ? 'unusable' : 'unreachable';
  }
}
