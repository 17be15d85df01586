import { getConfig } from "@/lib/config";
import { GOTO_PATH, paths } from "@/lib/paths";

export const dynamic = "force-dynamic";

const CLOSED = [
  GOTO_PATH,
  paths.search(),
  `${paths.categories()}?q=`,
  paths.admin(),
  paths.login(),
  paths.singleSignOn({}),
];

export function GET(): Response {
  const lines = [
    "User-agent: *",
    ...CLOSED.map((path) => `Disallow: ${path}`),
    "",
    `Sitemap: ${getConfig().baseUrl}${paths.sitemap()}`,
  ];
  return new Response(`${lines.join("\n")}\n`, {
    headers: { "content-type": "text/plain; charset=utf-8" },
  });
}
