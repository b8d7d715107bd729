import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Hono } from 'hono';
import type { SecureHeadersVariables } from 'hono/secure-headers';
import { getMimeType } from 'hono/utils/mime';

/** Serves the built renderer: its page, and the flat folder of assets beside it. */
export function pageRoutes(folder: string): Hono<{ Variables: SecureHeadersVariables }> {
  const routes = new Hono<{ Variables: SecureHeadersVariables }>();
  routes
    .get('/', async (c) => {
      const page = await readFile(join(folder, 'index.html'), 'utf8').catch(() => null);
      if (page === null) return c.text('The studio is not built. Run: npm run build', 500);
      c.header('Cache-Control', 'no-store');
      return c.html(page.replace('STYLE_NONCE', c.get('secureHeadersNonce') ?? ''));
    })
    .get('/assets/:name', async (c) => {
      const name = c.req.param('name');
      if (!/^\w[\w.-]*$/.test(name)) return c.notFound();
      const content = await readFile(join(folder, 'assets', name)).catch(() => null);
      if (content === null) return c.notFound();
      return c.body(content, 200, {
        'Content-Type': getMimeType(name) ?? 'application/octet-stream',
        // Each name holds a hash of its content.
        'Cache-Control': 'private, max-age=31536000, immutable',
      });
    });
  return routes;
}
