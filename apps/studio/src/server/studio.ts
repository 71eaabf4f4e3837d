import { createServer, STATUS_CODES } from "node:http";
import { WebSocketServer } from "ws";
import { loadAssets } from "./assets.ts";
import { Gate } from "./gate.ts";
import { listen } from "./listen.ts";
import { routes } from "./routes.ts";
import { Viewer } from "./viewer.ts";
import { Workbench, type WorkbenchOptions } from "./workbench.ts";

export interface StudioOptions extends WorkbenchOptions {
  /** Default: the first free one from 4680. */
  readonly port?: number;
  /** The address to listen on. Default `127.0.0.1`. */
  readonly host?: string;
  /** Required of every request. Default: none on loopback, and a random one elsewhere. */
  readonly token?: string;
}

export interface Studio {
  /** Where the page is, token included. The first is the one for this machine. */
  readonly urls: readonly string[];
  /** Shows an error that the app threw outside any component. */
  readonly report: (error: unknown) => void;
  close(): Promise<void>;
}

/** The largest message that a page may send, in bytes. */
const MAX_MESSAGE = 4096;
const MAX_PAGES = 16;

/** Serves the studio for an app. The app loads in the background; if it fails, the page says why. */
export async function startStudio(options: StudioOptions): Promise<Studio> {
  // To Node, an empty host means every address.
  const host = options.host || "127.0.0.1";
  const gate = new Gate(host, options.token);
  const assets = await loadAssets();
  const server = createServer();
  const origins = await listen(server, host, options.port);
  let workbench: Workbench;
  try {
    workbench = new Workbench(options);
  } catch (error) {
    server.close();
    throw error;
  }

  const viewers = new Set<Viewer>();
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE });
  workbench.onChange = () => viewers.forEach((viewer) => viewer.invalidate());
  server.on("request", routes(gate, assets, workbench));
  server.on("upgrade", (request, stream, head) => {
    stream.on("error", () => {});
    const status =
      gate.refusal(request, true)?.status ??
      (request.url !== `${gate.base}live` ? 404 : viewers.size >= MAX_PAGES ? 503 : undefined);
    if (status) return void stream.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\n\r\n`, () => stream.destroy());
    sockets.handleUpgrade(request, stream, head, (socket) => {
      const viewer = new Viewer(socket, workbench);
      viewers.add(viewer);
      socket.on("close", () => viewers.delete(viewer));
    });
  });
  void workbench.start();

  return {
    urls: origins.map((origin) => origin + gate.base),
    report: (error) => workbench.report(error),
    async close() {
      for (const socket of sockets.clients) socket.terminate();
      server.close();
      server.closeAllConnections();
      await workbench.close();
    },
  };
}
