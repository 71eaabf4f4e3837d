import { busNamed, BYTE_COSTS, type BackendSetup, type Commands, type Frame, type Panel, type Transport } from "#core";

/** The panel under test. Every pattern starts the chip afresh, since the one before may have left it in any state. */
export class Bench {
  /** With the settings found so far. */
  panel: Panel;
  readonly #transport: Transport;
  readonly #stretch: number;

  constructor(panel: Panel, transport: Transport, stretch = 1) {
    this.panel = panel;
    this.#transport = transport;
    this.#stretch = stretch;
  }

  /** Counting bytes makes a planner use its features whatever the bus. */
  setup(features: Iterable<string> = []): BackendSetup {
    const { surface, settings = {}, bus } = this.panel;
    return {
      surface,
      settings,
      bus: this.#transport.bus ?? busNamed(bus),
      costs: BYTE_COSTS,
      features: new Set(features),
      stretch: this.#stretch,
      warn() {},
    };
  }

  /** The commands for each frame, the first with the start-up. */
  compile(frames: readonly Frame[], features?: Iterable<string>): Commands[] {
    const backend = this.panel.controller.createBackend(this.setup(features));
    return frames.map((frame, index) => [
      ...(index ? [] : backend.start()),
      ...backend.draw(frame),
      ...backend.control({}),
    ]);
  }

  async send(commands: Commands): Promise<void> {
    await this.#transport.write(commands);
    this.#transport.endFrame?.();
  }

  /** Shows a frame with no feature at all. */
  async show(frame: Frame): Promise<void> {
    await this.send(this.compile([frame])[0]);
    await this.#transport.backlight?.(1);
  }

  async blank(): Promise<void> {
    const backend = this.panel.controller.createBackend(this.setup());
    await this.#transport.write([...backend.start(), ...backend.stop()]);
    await this.#transport.backlight?.(0);
  }
}
