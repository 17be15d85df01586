/** Every advisory lock. Releases share a database during an upgrade, so a number never changes. */
export const LOCKS = {
  /** That of `prisma migrate`, so that either tool can follow the other. */
  migration: 72707369,
  /** Shared by all who use the embedded server. */
  embeddedInUse: 72707370,
  directory: 72707371,
  accounts: 72707372,
  /** With an upload's id, held by the process at work on it. */
  upload: 72707373,
  jobSetUp: 72707374,
  linkChecks: 72707375,
} as const;
