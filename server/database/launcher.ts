import { execFileSync, spawn, spawnSync, type ChildProcess } from "node:child_process";
import { closeSync, lchownSync, openSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { copyForEveryone, type Binaries } from "./binaries";

interface Owner {
  uid: number;
  gid: number;
}

/** PostgreSQL refuses to run as root, so root hands its folder to an existing unprivileged user. */
function ownerFor(folder: string): Owner | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const { uid, gid } = statSync(folder);
  if (uid !== 0) return { uid, gid };

  const idOfNobody = (flag: string) => Number(String(execFileSync("id", [flag, "nobody"])));
  const nobody = { uid: idOfNobody("-u"), gid: idOfNobody("-g") };
  // The folder itself goes last, since its owner marks the job as done.
  for (const entry of [...readdirSync(folder, { recursive: true, encoding: "utf8" }), "."]) {
    lchownSync(join(folder, entry), nobody.uid, nobody.gid);
  }
  return nobody;
}

function runnableFolder(binaries: Binaries, owner: Owner | undefined): string {
  if (!owner) return binaries.folder;
  const trial = spawnSync(join(binaries.folder, "bin", "postgres"), ["--version"], owner);
  return trial.status === 0 ? binaries.folder : copyForEveryone(binaries);
}

export interface Launch {
  binaries: Binaries;
  program: "initdb" | "postgres";
  folder: string;
  /** Where in `folder` the cluster is, if not at its top. */
  subfolder?: string;
  args: string[];
  logFile: string;
}

/** Runs one of PostgreSQL's programs on a cluster, as a user that it accepts. */
export function launch(request: Launch): ChildProcess {
  const { binaries, program, folder, subfolder = "", args, logFile } = request;
  const owner = ownerFor(folder);
  // Handed over as an open descriptor, the folder stays in the new user's reach even where the
  // folders above it are closed.
  const base = owner && process.platform === "linux" ? "/proc/self/fd/3" : folder;
  const executable = join(runnableFolder(binaries, owner), "bin", program);
  const output = openSync(logFile, "a", 0o600);
  const handle = openSync(folder, "r");
  try {
    return spawn(executable, ["-D", join(base, subfolder), ...args], {
      ...owner,
      cwd: folder,
      env: { NODE_ENV: "production", PATH: process.env.PATH, LC_ALL: "C", TZ: "UTC" },
      stdio: ["ignore", output, output, handle],
      // Ctrl-C goes to the whole process group, and the database must outlast requests in flight.
      detached: true,
    });
  } finally {
    closeSync(output);
    closeSync(handle);
  }
}
