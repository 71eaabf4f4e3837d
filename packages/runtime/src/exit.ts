const SIGNALS = ["SIGINT", "SIGTERM"] as const;

/** A bus that hangs must not keep the process from ending. */
const GRACE_MILLISECONDS = 5000;

const closers = new Set<() => Promise<void>>();

function onSignal(signal: (typeof SIGNALS)[number]): void {
  // A program with a handler of its own decides for itself when to end.
  const isOurs = process.listenerCount(signal) === 1;
  const exit = () => {
    if (isOurs) process.exit(signal === "SIGINT" ? 130 : 0);
  };
  setTimeout(exit, GRACE_MILLISECONDS).unref();
  void Promise.allSettled([...closers].map((close) => close())).then(exit);
}

/** Calls `close` on SIGINT and SIGTERM, and ends the process once every display has closed. Returns the undoing. */
export function closeOnExit(close: () => Promise<void>): () => void {
  if (typeof process === "undefined") return () => {};
  if (closers.size === 0) for (const signal of SIGNALS) process.on(signal, onSignal);
  closers.add(close);
  return () => {
    closers.delete(close);
    if (closers.size === 0) for (const signal of SIGNALS) process.off(signal, onSignal);
  };
}
