import { hostname } from "node:os";
import { expect, test } from "vitest";
import { Gate } from "../src/server/gate.ts";

const statusOf = (gate, headers, isSocket = false, url = gate.base) => gate.refusal({ url, headers }, isSocket)?.status;

test.each(["127.0.0.1", "localhost", "::1"])("%s needs no token", (host) => {
  expect(new Gate(host).base).toBe("/");
});

test.each(["0.0.0.0", "::", "192.0.2.7", "panel.test", "127.0.0.1.test"])("%s gets a token of its own", (host) => {
  const gate = new Gate(host);
  expect(gate.base).toMatch(/^\/[\w-]{24}\/$/);
  expect(gate.base).not.toBe(new Gate(host).base);
  expect(statusOf(gate, { host: "localhost" })).toBeUndefined();
  expect(statusOf(gate, { host: "localhost" }, false, "/")).toBe(401);
});

test("a short token is refused", () => {
  expect(() => new Gate("localhost", "1234")).toThrow("16 to 128");
});

test.each([
  ["localhost:4680", undefined, undefined],
  ["[::1]:4680", undefined, undefined],
  ["192.0.2.7:4680", 403, undefined],
  [`${hostname()}.local:4680`, 403, undefined],
  ["other.test:4680", 403, 403],
  ["localhost.other.test", 403, 403],
  ["other.test@localhost", 403, 403],
  [undefined, 403, 403],
])("the host %s gets %s on loopback and %s beyond", (host, onLoopback, beyond) => {
  expect(statusOf(new Gate("127.0.0.1"), { host })).toBe(onLoopback);
  expect(statusOf(new Gate("0.0.0.0"), { host })).toBe(beyond);
});

test("only the page itself may open a socket, and other sites may only link to it", () => {
  const [gate, host] = [new Gate("127.0.0.1"), "localhost:4680"];
  expect(statusOf(gate, { host, origin: `http://${host}` }, true)).toBeUndefined();
  for (const origin of [undefined, "null", "http://localhost:3000"])
    expect(statusOf(gate, { host, origin }, true)).toBe(403);
  const from = (dest) => ({ host, "sec-fetch-site": "cross-site", "sec-fetch-dest": dest });
  expect(statusOf(gate, from("document"))).toBeUndefined();
  expect(statusOf(gate, from("image"))).toBe(403);
  expect(statusOf(gate, from("document"), false, "/save/1/gif")).toBe(403);
});
