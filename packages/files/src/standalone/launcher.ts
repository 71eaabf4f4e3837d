import { createHash } from "node:crypto";
import { SMALL_HEAP_FLAGS } from "../small-heap.ts";

/** How every built file begins. */
export const HEADING = "#!/usr/bin/env node\n// Made by dotwire build.";

/**
 * Milliseconds until the first frame is taken to be out, and the code that it needed to be compiled: after the script's
 * last line, or else after its first, since a script may wait in a loop for ever.
 */
const SETTLING = { afterEnd: 100, afterStart: 3000 };

/** Opens the comment that holds the code. */
const CODE_MARK = "/* code: ";

/**
 * Wraps bundled code in a CommonJS script that keeps V8's compiled form of it in a file beside itself.
 * The code stands in a comment, so that Node need not parse it, and keeps its lines, so that stack traces are right.
 *
 * V8 refuses a cache of another version or one cut short, but not one of other code, so ours opens with the code's hash.
 * A cache is valid only under the flags that it was made with, so the heap flags are set after it is written.
 */
export function withLauncher(code: string): string {
  const source = `(async function (require, __filename, __dirname, __importMeta) { "use strict";\n${code}})`;
  const hash = createHash("sha256").update(source).digest("hex");
  const launcher = `${HEADING} Edit the sources instead, and build again.
const fs = require("node:fs");
const file = fs.readFileSync(__filename, "utf8");
const start = file.indexOf(${JSON.stringify(`\n${CODE_MARK}`)}) + ${1 + CODE_MARK.length};
const source = file.slice(start, file.lastIndexOf("*/")).replaceAll("*\\x7f", "*");
const lineOffset = file.slice(0, start).split("\\n").length - 1;
const [cachePath, hash] = [__filename + ".cache", "${hash}"];
let cachedData;
try {
  const cache = fs.readFileSync(cachePath);
  if (cache.toString("latin1", 0, hash.length) === hash) cachedData = cache.subarray(hash.length);
} catch {}
const script = new (require("node:vm").Script)(source, { filename: __filename, lineOffset, cachedData });
let isCached = cachedData && !script.cachedDataRejected;
function saveCache() {
  if (isCached) return;
  isCached = true;
  const draft = cachePath + process.pid;
  try {
    fs.writeFileSync(draft, Buffer.concat([Buffer.from(hash), script.createCachedData()]), { flush: true });
    fs.renameSync(draft, cachePath);
  } catch {
    try {
      fs.unlinkSync(draft);
    } catch {}
  }
}
process.on("exit", saveCache);
function settle() {
  saveCache();
  require("node:v8").setFlagsFromString("${SMALL_HEAP_FLAGS}");
}
const settleAfter = (milliseconds) => setTimeout(settle, milliseconds).unref();
settleAfter(${SETTLING.afterStart});
const meta = { filename: __filename, dirname: __dirname, url: require("node:url").pathToFileURL(__filename).href };
script.runInThisContext()(require, __filename, __dirname, meta).then(() => settleAfter(${SETTLING.afterEnd}), (error) => {
  console.error(error?.name === "DotwireError" ? "dotwire: " + error.message : error);
  process.exit(1);
});
`;
  // A DEL after a star keeps the code from closing its comment.
  return `${launcher}${CODE_MARK}${source.replace(/\*(?=[/\x7f])/g, "*\x7f")} */\n`;
}
