import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { ROOT, tempFolder } from "./rango";

/** Runs deploy/nginx.conf, with a certificate of its own, in front of these ports. */
export async function startNginx(program: string, port: number, upstreams: number[]) {
  const folder = tempFolder();
  // Under root its workers are another user.
  chmodSync(folder.path, 0o755);
  const certificate =
    "req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -keyout privkey.pem -out fullchain.pem";
  execFileSync("openssl", certificate.split(" "), { cwd: folder.path, stdio: "ignore" });
  const site = readFileSync(join(ROOT, "deploy/nginx.conf"), "utf8")
    .replace("server 127.0.0.1:3000;", upstreams.map((one) => `server 127.0.0.1:${one};`).join(" "))
    .replace("listen 443", `listen 127.0.0.1:${port}`)
    .replaceAll("/etc/ssl/rango/", "");
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map(
    (kind) => `${kind}_temp_path ${kind};`,
  );
  writeFileSync(
    join(folder.path, "nginx.conf"),
    `daemon off; pid nginx.pid; events {} http { ${temporary.join(" ")}\n${site} }`,
  );

  const child = spawn(program, ["-p", folder.path, "-c", "nginx.conf", "-e", "stderr"], {
    stdio: ["ignore", "ignore", "inherit"],
  });
  const exited = once(child, "exit");
  for (let isUp = false; !isUp; await sleep(50)) {
    if (child.exitCode !== null) throw new Error("nginx did not start.");
    const probe = connect(port, "127.0.0.1");
    isUp = await once(probe, "connect").then(Boolean, () => false);
    probe.destroy();
  }
  return { stop: () => (child.kill(), exited.then(folder.remove)) };
}
