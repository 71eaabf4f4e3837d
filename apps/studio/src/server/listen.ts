import { once } from "node:events";
import type { Server } from "node:http";
import { isIPv6, type AddressInfo } from "node:net";
import { networkInterfaces } from "node:os";
import { DotwireError, messageOf } from "#core";

const FIRST_PORT = 4680;
const PORTS_TRIED = 20;

/** Starts listening, and gives the origins at which the server can be reached. Without a port, it finds a free one. */
export async function listen(server: Server, host: string, wanted: number | undefined): Promise<string[]> {
  for (let port = wanted ?? FIRST_PORT; !server.listening; port++) {
    try {
      await once(server.listen(port, host), "listening");
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EADDRINUSE" && wanted === undefined && port < FIRST_PORT + PORTS_TRIED) continue;
      throw new DotwireError(explain(code, host, port) ?? `Cannot listen on ${host}: ${messageOf(error)}`, {
        cause: error,
      });
    }
  }
  const { address, port } = server.address() as AddressInfo;
  const names = address === "0.0.0.0" || address === "::" ? ownAddresses() : [host];
  return names.map((name) => `http://${isIPv6(name) ? `[${name}]` : name}:${port}`);
}

function explain(code: string | undefined, host: string, port: number): string | undefined {
  if (code === "EADDRINUSE") return `Port ${port} is in use. Stop what has it, or choose another with --port.`;
  if (code === "EACCES") return `Port ${port} needs special rights. Choose one from 1024 up with --port.`;
  if (!["EADDRNOTAVAIL", "ENOTFOUND", "EAI_AGAIN"].includes(code ?? "")) return undefined;
  return `${host} is not an address of this machine. Give one that is, or --host 0.0.0.0 for all of them.`;
}

function ownAddresses(): string[] {
  const outward = Object.values(networkInterfaces())
    .flat()
    .flatMap((entry) => (entry?.family === "IPv4" && !entry.internal ? [entry.address] : []));
  return ["127.0.0.1", ...outward];
}
