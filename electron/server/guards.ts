import { hash, timingSafeEqual } from 'node:crypto';
import type { MiddlewareHandler } from 'hono';
import { getCookie, setCookie } from 'hono/cookie';
import { NONCE, secureHeaders } from 'hono/secure-headers';

export interface Access {
  /** Random, and new at each launch. */
  token: string;
  port: number;
}

function isToken(offered: string | undefined, token: string): boolean {
  const digest = (text: string): Buffer => hash('sha256', text, 'buffer');
  return offered !== undefined && timingSafeEqual(digest(offered), digest(token));
}

/**
 * `Host` stops DNS rebinding. `Origin` and `Sec-Fetch-Site` stop pages on other ports of this
 * machine, which count as the same site and so would be sent the cookie.
 */
export function ownOriginOnly({ port }: Access): MiddlewareHandler {
  const hosts = [`127.0.0.1:${port}`, `localhost:${port}`];
  return async (c, next) => {
    const host = c.req.header('host') ?? '';
    const origin = c.req.header('origin') ?? `http://${host}`;
    const foreignPage =
      !['same-origin', 'none'].includes(c.req.header('sec-fetch-site') ?? 'none') &&
      !(c.req.path === '/' && c.req.header('sec-fetch-dest') === 'document');
    if (!hosts.includes(host) || origin !== `http://${host}` || foreignPage) {
      return c.text('Forbidden', 403);
    }
    return next();
  };
}

/** Exchanges the token in the launch URL for a cookie, and lets nothing through without that. */
export function tokenOnly({ token, port }: Access): MiddlewareHandler {
  // Cookies are not kept apart by port, so two studios need two names.
  const cookie = `cuebooth-${port}`;
  return async (c, next) => {
    if (c.req.path === '/' && isToken(c.req.query('token'), token)) {
      setCookie(c, cookie, token, { httpOnly: true, sameSite: 'Strict', path: '/' });
      return c.redirect('/');
    }
    if (isToken(getCookie(c, cookie), token)) return next();
    return c.text('Open the link that Cuebooth printed when it started.', 401);
  };
}

export const strictHeaders = secureHeaders({
  contentSecurityPolicy: {
    defaultSrc: ["'none'"],
    scriptSrc: ["'self'"],
    // wavesurfer styles its shadow root with an inline sheet.
    styleSrc: ["'self'", NONCE],
    fontSrc: ["'self'"],
    imgSrc: ["'self'"],
    mediaSrc: ["'self'", 'blob:'],
    connectSrc: ["'self'"],
    baseUri: ["'none'"],
    formAction: ["'none'"],
    frameAncestors: ["'none'"],
  },
  strictTransportSecurity: false,
  // With no-referrer, browsers may send "Origin: null" on the page's own requests.
  referrerPolicy: 'same-origin',
});
