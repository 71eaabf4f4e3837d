import { getSystemErrorMap } from "node:util";
import { DotwireError, messageOf } from "#core";

/** The system calls that Node lacks. Each throws an error with a `code` such as `EIO`, as `node:fs` does. */
export interface Libc {
  ioctl(descriptor: number, request: number, argument: Uint8Array | number): number;
  /** On a thread of Node's pool, for calls that take long. */
  ioctlAsync(descriptor: number, request: number, argument: Uint8Array): Promise<number>;
  /** Unlike `fs.write`, one system call, whatever the length. */
  write(descriptor: number, bytes: Uint8Array): number;
  writeAsync(descriptor: number, bytes: Uint8Array): Promise<number>;
  poll(entries: Uint8Array, count: number, milliseconds: number): Promise<number>;
  eventfd(): number;
  setNonBlocking(descriptor: number): void;
  /** Valid while the buffer is referenced. */
  address(buffer: Uint8Array): bigint;
}

const F_SETFL = 4;
const O_NONBLOCK = 0o4000;
const O_CLOEXEC = 0o2000000;

let loading: Promise<Libc> | undefined;

export function loadLibc(): Promise<Libc> {
  return (loading ??= bind());
}

async function importKoffi() {
  if (process.platform !== "linux") {
    throw new DotwireError('SPI, I2C, GPIO and evdev need Linux. On this system, use a bus of type "bridge".');
  }
  try {
    return (await import("koffi")).default;
  } catch (error) {
    throw new DotwireError(
      `Cannot load koffi, which dotwire needs to reach the kernel (${messageOf(error).split("\n")[0]}). ` +
        "Run: npm install --include=optional. On 32-bit ARM it needs ARMv7 and Debian 12 or newer.",
      { cause: error },
    );
  }
}

async function bind(): Promise<Libc> {
  const koffi = await importKoffi();
  // The process's own symbols, and not libc by name, so that musl and preloaded libraries work too.
  const library = koffi.load(null);
  const failure = () => {
    const [code, meaning] = getSystemErrorMap().get(-koffi.errno()) ?? [`errno ${koffi.errno()}`, "failed"];
    return Object.assign(new Error(`${code}: ${meaning}`), { code });
  };
  const declare = (prototype: string) => {
    const call = library.func(prototype);
    return {
      now(...values: unknown[]): number {
        const result = Number(call(...values));
        if (result < 0) throw failure();
        return result;
      },
      later: (...values: unknown[]) =>
        new Promise<number>((resolve, reject) =>
          call.async(...values, (error: unknown, result: number) =>
            error || result < 0 ? reject(error || failure()) : resolve(Number(result)),
          ),
        ),
    };
  };
  const ioctl = declare("int ioctl(int, unsigned long, void *)");
  const ioctlValue = declare("int ioctl(int, unsigned long, unsigned long)");
  const write = declare("long write(int, const void *, size_t)");
  const poll = declare("int poll(void *, unsigned long, int)");
  const eventfd = declare("int eventfd(unsigned int, int)");
  const fcntl = declare("int fcntl(int, int, long)");
  return {
    ioctl: (descriptor, request, argument) =>
      (typeof argument === "number" ? ioctlValue : ioctl).now(descriptor, request, argument),
    ioctlAsync: ioctl.later,
    write: (descriptor, bytes) => write.now(descriptor, bytes, bytes.length),
    writeAsync: (descriptor, bytes) => write.later(descriptor, bytes, bytes.length),
    poll: poll.later,
    eventfd: () => eventfd.now(0, O_NONBLOCK | O_CLOEXEC),
    setNonBlocking: (descriptor) => void fcntl.now(descriptor, F_SETFL, O_NONBLOCK),
    address: (buffer) => koffi.address(buffer),
  };
}

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}
