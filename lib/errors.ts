export type ErrorCode =
  | "invalid"
  | "signed-out"
  | "forbidden"
  | "not-found"
  | "method"
  | "conflict"
  | "limited"
  | "upstream"
  | "busy";

const STATUS: Record<ErrorCode, number> = {
  invalid: 400,
  "signed-out": 401,
  forbidden: 403,
  "not-found": 404,
  method: 405,
  conflict: 409,
  limited: 429,
  upstream: 502,
  busy: 503,
};

/** A refusal whose message is written for the user. Any other error is a fault in Rango. */
export class Refusal extends Error {
  override readonly name = "Refusal";
  /** Seconds until trying again can work. */
  retryAfter?: number;

  constructor(
    readonly code: ErrorCode,
    message: string,
    /** What is wrong with each input, by its name. */
    readonly fields: Record<string, string> = {},
  ) {
    super(message);
  }

  static at(field: string, code: ErrorCode, message: string): Refusal {
    return new Refusal(code, message, { [field]: message });
  }

  /** The same refusal for a form whose inputs have other names. */
  renamingFields(rename: (name: string) => string): Refusal {
    const fields = Object.entries(this.fields).map(
      ([name, message]) => [rename(name), message] as const,
    );
    return new Refusal(this.code, this.message, Object.fromEntries(fields));
  }

  get status(): number {
    return STATUS[this.code];
  }
}

/** The `code` of a system or PostgreSQL error, also when Prisma has wrapped it. */
export function codeOf(error: unknown): string | undefined {
  const { code, meta, cause } = (error ?? {}) as {
    code?: string;
    meta?: { driverAdapterError?: { cause?: { originalCode?: string } } };
    cause?: { originalCode?: string };
  };
  return meta?.driverAdapterError?.cause?.originalCode ?? cause?.originalCode ?? code;
}

/** An error's reason on one line. */
export function reasonOf(error: unknown): string {
  if (error instanceof AggregateError && error.errors.length > 0) return reasonOf(error.errors[0]);
  const message = error instanceof Error ? error.message : String(error);
  return message.trim().replace(/\s*\n\s*/g, " ");
}
