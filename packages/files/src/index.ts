export { saveProbeAnswers } from "./config/save-answers.ts";
export { fileError } from "./file-errors.ts";
export { isRecord, parseJson } from "./json.ts";
export { packageRoot, packageVersion } from "./package-root.ts";
export { decodeText, MIB, readBytes, readText } from "./read.ts";
export { SMALL_HEAP_FLAGS } from "./small-heap.ts";
export { refuseOverwriting, refuseReplacingSource, writeOutput } from "./write.ts";
