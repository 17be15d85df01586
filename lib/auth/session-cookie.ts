const SESSION_COOKIE = /(__Secure-)?authjs\.session-token(\.\d+)?=[^;]+/g;

/** The part of a Cookie header that claims a session. */
export function sessionCookiesOf(header: string | null | undefined): string {
  return header?.match(SESSION_COOKIE)?.join("; ") ?? "";
}

/** It proves nothing, but its absence does. */
export function hasSessionCookie(header: string | null | undefined): boolean {
  return sessionCookiesOf(header) !== "";
}
