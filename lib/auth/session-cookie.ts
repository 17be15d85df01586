/** Whether a Cookie header claims a session. It proves nothing, but its absence does. */
export function hasSessionCookie(header: string | null | undefined): boolean {
  return /authjs\.session-token(\.\d+)?=[^;]/.test(header ?? "");
}
