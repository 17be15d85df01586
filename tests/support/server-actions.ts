import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { ROOT } from "./rango";

/** React's own encoder, so that tests send what a browser would. */
export const { encodeReply } = createRequire(import.meta.url)(
  "next/dist/compiled/react-server-dom-turbopack/client.edge",
);

/** Every server action in the build, with the shortest address that serves it. */
export function serverActions() {
  const { node } = JSON.parse(
    readFileSync(join(ROOT, ".next/server/server-reference-manifest.json"), "utf8"),
  );
  return Object.entries<{ exportedName: string; workers: object }>(node).map(
    ([id, { exportedName, workers }]) => ({
      id,
      exportedName,
      path:
        Object.keys(workers)
          .toSorted((a, b) => a.length - b.length)[0]
          .replace(/^app|\/\(\w+\)|\/page$/g, "")
          .replace(/\[.+?\]/g, "0") || "/",
    }),
  );
}
