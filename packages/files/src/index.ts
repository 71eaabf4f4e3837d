export { fileError } from "./file-errors.ts";
export { packageRoot, packageVersion } from "./package-root.ts";
export { decodeText, MIB, readBytes, readText } from "./read.ts";
export { refuseOverwriting, writeOutput } from "./write.ts";
