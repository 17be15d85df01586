import { once } from "node:events";
import { connect, createServer, type AddressInfo, type Socket } from "node:net";

/** Stands between a site and PostgreSQL, to see its statements and to cut or freeze its connections. */
export async function startDatabaseProxy(url: string) {
  const links = new Set<{ client: Socket; server: Socket; listens: boolean }>();
  const state = {
    statements: [] as string[],
    isDown: false,
    holds: undefined as RegExp | undefined,
    held: [] as (() => void)[],
  };

  const proxy = createServer((client) => {
    if (state.isDown) return void client.destroy();
    const server = connect(Number(new URL(url).port), "127.0.0.1");
    const link = { client, server, listens: false };
    links.add(link);
    for (const socket of [client, server]) {
      socket.setNoDelay().on("error", () => {});
      socket.on("close", () => (client.destroy(), server.destroy(), links.delete(link)));
    }
    server.on("data", (bytes) => client.write(bytes));

    // After the first, each message is a letter, its length and its content.
    let [unread, letters] = [Buffer.alloc(0), 0];
    const prepared = new Map<string, string>();
    client.on("data", (bytes) => {
      unread = Buffer.concat([unread, bytes]);
      for (
        let end;
        unread.length > 4 && unread.length >= (end = letters + unread.readInt32BE(letters));
        letters = 1
      ) {
        const [kind, [first, second]] = [
          letters && String.fromCharCode(unread[0]),
          unread.toString("utf8", 5, end).split("\0"),
        ];
        unread = unread.subarray(end);
        if (kind === "P") prepared.set(first, second);
        const statement = kind === "Q" ? first : kind === "B" && prepared.get(second);
        if (!statement) continue;
        link.listens ||= statement.startsWith("LISTEN");
        state.statements.push(statement);
        if (state.holds?.test(statement)) state.held.push((server.pause(), () => server.resume()));
      }
      server.write(bytes);
    });
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");

  const listeners = () => [...links].filter(({ listens }) => listens);
  return Object.assign(state, {
    url: Object.assign(new URL(url), { port: String((proxy.address() as AddressInfo).port) }).href,
    /** Passes on the answers to the statements that `holds` matched. */
    release() {
      state.holds = undefined;
      for (const resume of state.held.splice(0)) resume();
    },
    cutListener: () => listeners().forEach(({ client }) => client.destroy()),
    freezeListener: () => listeners().forEach(({ server }) => server.pause()),
    cutAll: () => links.forEach(({ client }) => client.destroy()),
    close: () => proxy.close(),
  });
}
