import type { Api } from '../../electron/server/api.ts';
import { Refusal } from '../../shared/refusal.ts';

export type CallName = keyof Api;
export type Input<Name extends CallName> = Api[Name]['input'];
export type Output<Name extends CallName> = Api[Name]['output'];

/** Tells the core which recordings end with this page. */
export const PAGE_ID = crypto.randomUUID();

export const CORE_GONE = 'Cuebooth is no longer running. Start it again to carry on.';

/** Throws a `Refusal` with the core's own words if the request fails. */
export async function request(path: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(`/api/${path}`, init).catch(() => null);
  if (response === null || response.status === 401) throw new Refusal(CORE_GONE);
  if (response.ok) return response;
  const failure = (await response.json().catch(() => null)) as { message: string } | null;
  throw new Refusal(failure?.message ?? `The request failed with status ${response.status}.`);
}

export async function call<Name extends CallName>(
  name: Name,
  input: Input<Name>,
): Promise<Output<Name>> {
  const response = await request(`calls/${name}`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(input),
  });
  return (await response.json()) as Output<Name>;
}
