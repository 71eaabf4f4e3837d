import { systemClock, type Input, type KeyEvent } from "#core";

/** Opens a device and sends its keys. Returns the function that releases it. */
export type Attach = (emit: (event: KeyEvent) => void, onGone: () => void) => () => Promise<void>;

const RETRY = 500;

/** An input that throws if its device is not there at first, and waits for the device if it goes away later. */
export function reopening(attach: Attach): Input {
  return {
    listen(emit) {
      let release: (() => Promise<void>) | undefined;
      let released = Promise.resolve();
      let cancel: (() => void) | undefined;
      const detach = () => {
        released = release?.() ?? released;
        release = undefined;
        return released;
      };
      const retry = () => {
        void detach();
        cancel = systemClock.after(RETRY, () => {
          try {
            release = attach(emit, retry);
          } catch {
            retry();
          }
        });
      };
      release = attach(emit, retry);
      return () => {
        cancel?.();
        return detach();
      };
    },
  };
}
