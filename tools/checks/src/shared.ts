import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** The folder of other drivers' captures and workloads. It lies beside the checkout and is no part of the project. */
export const sharedFolder = fileURLToPath(new URL("../../../../shared/", import.meta.url));

/** Tests that read `sharedFolder` are skipped without it. */
export const hasShared = existsSync(`${sharedFolder}check/wire`);
