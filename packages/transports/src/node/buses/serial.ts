import { DotwireError, messageOf } from "#core";
import type { OpenLine } from "../../bridge/transport.ts";
import { explainDevice } from "../linux/devices.ts";

async function importSerialPort() {
  try {
    return (await import("serialport")).SerialPort;
  } catch (error) {
    throw new DotwireError(
      `Cannot load serialport, which the bridge needs (${messageOf(error).split("\n")[0]}). Run: npm install --include=optional`,
      { cause: error },
    );
  }
}

/** serialport gives only the system's words, and no code. */
const CODES: readonly (readonly [RegExp, string])[] = [
  [/no such file|file not found/i, "ENOENT"],
  [/cannot lock|busy|access denied/i, "EBUSY"],
  [/permission denied|not permitted/i, "EACCES"],
  [/inappropriate ioctl|is a directory/i, "ENOTTY"],
];

export function serialLine(root: string, device: string, baudRate: number): OpenLine {
  return async (events) => {
    const SerialPort = await importSerialPort();
    const port = new SerialPort({ path: root + device, baudRate, autoOpen: false });
    const failure = await new Promise<Error | null>((resolve) => port.open(resolve));
    if (failure) {
      const code = CODES.find(([words]) => words.test(failure.message))?.[1];
      throw explainDevice(root, "serial", device, Object.assign(failure, { code }));
    }
    const lost = (cause: unknown) =>
      events.lost(new DotwireError(`The bridge on ${device} was unplugged. Plug it in again.`, { cause }));
    port.on("data", (bytes: Buffer) => events.receive(bytes));
    port.on("error", lost);
    port.on("close", lost);
    return {
      send: (bytes) => void port.write(bytes),
      // A port that was unplugged has closed itself, which is no new failure.
      close: () => new Promise((resolve) => (port.isOpen ? port.close(() => resolve()) : resolve())),
    };
  };
}
