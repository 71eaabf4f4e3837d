import { parseJson } from "../json.ts";
import { MIB, readText } from "../read.ts";

export const readJson = (path: string): unknown => parseJson(readText(path, MIB), path);
