import { createHash, randomBytes, timingSafeEqual } from "node:crypto";
import type { IncomingMessage } from "node:http";
import { isIP } from "node:net";
import { hostname } from "node:os";
import { DotwireError } from "#core";

export interface Refusal {
  readonly status: number;
  readonly reason: string;
}

type Knock = Pick<IncomingMessage, "url" | "headers">;

function isLoopback(host: string): boolean {
  return host === "localhost" || host === "::1" || (isIP(host) === 4 && host.startsWith("127."));
}

/** Decides who may talk to the studio. Its keys can work a real machine, so another site's page must not. */
export class Gate {
  /** The path under which everything is served: `/`, or `/TOKEN/`. Unlike a cookie, a path is not sent to other ports. */
  readonly base: string;
  readonly #host: string;

  /** `host` is the address listened on. Beyond loopback, a token is made up if none is given. */
  constructor(host: string, token?: string) {
    if (token && !/^[\w-]{16,128}$/.test(token)) {
      throw new DotwireError("DOTWIRE_STUDIO_TOKEN must be 16 to 128 letters, digits, - or _. Change it, or unset it.");
    }
    this.#host = host.toLowerCase();
    const secret = token || (isLoopback(this.#host) ? undefined : randomBytes(18).toString("base64url"));
    this.base = secret ? `/${secret}/` : "/";
  }

  /** Why a request is refused, if it is. A socket must come from the studio's own page. */
  refusal({ url = "", headers }: Knock, isSocket = false): Refusal | undefined {
    const { host = "", origin } = headers;
    if (!this.#knows(host))
      return { status: 403, reason: "Unknown host. Use the address that dotwire studio printed." };
    const isForeign = origin === undefined ? isSocket : origin !== `http://${host}`;
    // A link from elsewhere may open the page, but may fetch nothing else.
    const isOpening = headers["sec-fetch-dest"] === "document" && url === this.base;
    if (isForeign || (!isOpening && /^(cross|same)-site$/.test(String(headers["sec-fetch-site"])))) {
      return { status: 403, reason: "Other sites may not use the studio." };
    }
    if (timingSafeEqual(digest(`${url}/`.slice(0, this.base.length)), digest(this.base))) return undefined;
    return { status: 401, reason: "The token is missing or wrong. Use the whole address that dotwire studio printed." };
  }

  /** Any other name may be a stranger's, pointed at this machine. The port is left free for SSH tunnels. */
  #knows(header: string): boolean {
    const [, bracketed, plain] = /^(?:\[([\da-f:.]+)\]|([\w.-]+))(?::\d+)?$/.exec(header.toLowerCase()) ?? [];
    const name = bracketed ?? plain ?? "";
    if (isLoopback(name)) return true;
    const machine = hostname().toLowerCase();
    return !isLoopback(this.#host) && (isIP(name) > 0 || [this.#host, machine, `${machine}.local`].includes(name));
  }
}

function digest(text: string): Buffer {
  return createHash("sha256").update(text).digest();
}
