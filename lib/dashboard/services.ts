import { getConfig } from "@/lib/config";
import { REVIEW_POLICIES } from "@/lib/site/schema";
import type { Settings } from "@/lib/site/settings";

export interface Service {
  name: string;
  on: boolean;
  /** What it does while it is on, or how to turn it on. */
  note: string;
}

const service = (name: string, on: boolean, whenOn: string, whenOff: string): Service => ({
  name,
  on,
  note: on ? whenOn : whenOff,
});

export function listServices(settings: Settings): Service[] {
  const config = getConfig();
  return [
    service(
      "Review",
      settings.review !== "nobody",
      `${REVIEW_POLICIES[settings.review]}.`,
      "Turn it on under Settings.",
    ),
    service(
      "Mail",
      !!config.mail,
      "Members reset passwords and confirm addresses by mail.",
      "Set SMTP_URL and MAIL_FROM.",
    ),
    service(
      "Single sign-on",
      !!config.oidc,
      `Through ${config.oidc?.issuer}.`,
      "Set OIDC_ISSUER, OIDC_CLIENT_ID and OIDC_CLIENT_SECRET.",
    ),
    service(
      "Rate limits",
      config.rateLimits,
      "RATE_LIMITS is on.",
      "Unset RATE_LIMITS to turn them on.",
    ),
    service(
      "External database",
      !!config.databaseUrl,
      "DATABASE_URL is set.",
      "The embedded one is in use. Set DATABASE_URL for another.",
    ),
  ];
}
