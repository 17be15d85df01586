const PARENT_CHECK_MS = 100;

/** Resolves on Ctrl-C, SIGTERM or a closed terminal. */
export function stopRequested(): Promise<void> {
  return new Promise((resolve) => {
    // Not `once`: under npm one Ctrl-C arrives twice, from the terminal and passed on.
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => resolve());

    // npm cannot pass on a SIGKILL, which would leave us holding the port.
    if (!process.env.npm_lifecycle_script?.startsWith("exec node scripts/rango.mjs")) return;
    const parent = process.ppid;
    setInterval(() => process.ppid !== parent && resolve(), PARENT_CHECK_MS).unref();
  });
}
