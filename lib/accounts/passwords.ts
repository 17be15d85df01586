import { hash, verify } from "@node-rs/argon2";

// The library's defaults are argon2id with 19 MiB and two passes. NFKC makes a password the same
// from every keyboard.

export function hashPassword(password: string): Promise<string> {
  return hash(password.normalize("NFKC"));
}

/** Takes as long without a stored hash as with one, so timing does not tell who has an account. */
export async function verifyPassword(stored: string | null, password: string): Promise<boolean> {
  if (stored) return verify(stored, password.normalize("NFKC"));
  await hashPassword(password);
  return false;
}
