import type { IncomingMessage, ServerResponse } from "node:http";
import { extname } from "node:path";
import { messageOf } from "#core";
import { download } from "./downloads.ts";
import type { Gate } from "./gate.ts";
import type { Workbench } from "./workbench.ts";

interface Answer {
  readonly status?: number;
  readonly type?: string;
  readonly headers?: Record<string, string>;
  readonly body: string | Uint8Array;
}

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".svg": "image/svg+xml",
  ".woff2": "font/woff2",
};

const HEADERS = {
  "content-security-policy": "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  "x-content-type-options": "nosniff",
  "referrer-policy": "no-referrer",
  "cross-origin-resource-policy": "same-origin",
  "cache-control": "no-store",
};

/** Answers HTTP: the page's own files, and `save/PANEL/KIND[/FRAME]`. */
export function routes(gate: Gate, assets: ReadonlyMap<string, Uint8Array>, workbench: Workbench) {
  async function answer(request: IncomingMessage): Promise<Answer> {
    const refusal = gate.refusal(request);
    if (refusal) return { status: refusal.status, body: refusal.reason };
    if (request.method !== "GET" && request.method !== "HEAD") {
      return { status: 405, headers: { allow: "GET, HEAD" }, body: "The studio answers only GET." };
    }
    const [path] = (request.url ?? "").split("?");
    if (`${path}/` === gate.base) return { status: 308, headers: { location: gate.base }, body: "" };
    const name = path.slice(gate.base.length) || "index.html";
    const asset = assets.get(name);
    if (asset) return { type: TYPES[extname(name)], body: asset };

    const [, id, kind, frame] = /^save\/(\d+)\/(\w+)(?:\/(\d+))?$/.exec(name) ?? [];
    const bench = workbench.bench(Number(id));
    const file = bench && (await download(bench, kind, frame ? Number(frame) : undefined));
    if (!file) return { status: 404, body: "There is nothing here." };
    return {
      ...file,
      headers: { "content-disposition": `attachment; filename="${file.name.replace(/[^\w.-]/g, "_")}"` },
    };
  }

  return (request: IncomingMessage, response: ServerResponse): void => {
    void answer(request)
      .catch((error: unknown): Answer => ({ status: 500, body: messageOf(error) }))
      .then(({ status = 200, type = "text/plain; charset=utf-8", headers, body }) =>
        response.writeHead(status, { ...HEADERS, ...headers, "content-type": type }).end(body),
      );
  };
}
