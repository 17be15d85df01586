import { codeOf } from "@/lib/errors";

/** "unreachable" and "timeout" can also be the fault of our own network. */
export type FailureKind =
  "forbidden" | "timeout" | "unreachable" | "certificate" | "unreadable" | "redirects";

/** A fetch that got no answer. Its message can be shown. */
export class FetchFailure extends Error {
  override readonly name = "FetchFailure";

  constructor(
    readonly kind: FailureKind,
    message: string,
  ) {
    super(message);
  }
}

export function forbiddenHost(): FetchFailure {
  return new FetchFailure("forbidden", "This site does not fetch from that address.");
}

const UNREACHABLE: Record<string, string> = {
  ENOTFOUND: "Its host name does not exist.",
  EAI_AGAIN: "Its host name could not be looked up.",
  ECONNREFUSED: "Its server refused the connection.",
  EHOSTUNREACH: "Its server cannot be reached.",
  ENETUNREACH: "Its server cannot be reached.",
};

export function failureOf(error: unknown): FetchFailure {
  const { name, cause = error } = error as Error;
  if (cause instanceof FetchFailure) return cause;
  const code = codeOf(cause instanceof AggregateError ? cause.errors[0] : cause) ?? "";
  if (name === "TimeoutError" || /TIMEDOUT|TIMEOUT/.test(code))
    return new FetchFailure("timeout", "Its server did not answer in time.");
  if (UNREACHABLE[code]) return new FetchFailure("unreachable", UNREACHABLE[code]);
  if (/CERT|TLS|SSL|SIGNATURE|ISSUER/.test(code))
    return new FetchFailure("certificate", "A secure connection could not be made.");
  return new FetchFailure("unreadable", "Its server broke off, or sent something unreadable.");
}
