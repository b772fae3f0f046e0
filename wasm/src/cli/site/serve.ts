// Shows a written site on this machine only.
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";

const PORTS_TO_TRY = 20;

/** Listens on `port` or the next free one, and returns the site's address. */
export async function serve(folder: string, port: number): Promise<string> {
  const { default: sirv } = await import("sirv");
  // In this mode it looks at the disk for each request, so it also shows what a later run writes.
  const server = createServer(sirv(folder, { dev: true, etag: true }));
  for (let tried = 0; !server.listening; tried++) {
    await once(server.listen(port + tried, "127.0.0.1"), "listening").catch((error: NodeJS.ErrnoException) => {
      if (error.code !== "EADDRINUSE" || tried === PORTS_TO_TRY) throw error;
    });
  }
  return `http://localhost:${(server.address() as AddressInfo).port}/`;
}
