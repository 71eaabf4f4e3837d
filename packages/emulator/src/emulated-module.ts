import { busNamed, oneOf, type Commands, type Glass, type Panel, type Random } from "#core";
import { Board } from "./board.ts";
import type { Chip, ChipModel } from "./chip.ts";
import { Listing } from "./listing.ts";
import type { ChipEmulator, ChipEmulatorOptions, DecodedCommand, FaultKind, Inspection } from "./types.ts";

const FAULTS: FaultKind[] = ["stray-strobe", "ram", "cgram", "cursor", "shift", "display-off", "modes", "power-loss"];

/** A chip on its bus: gives each byte its time, and redraws the glass only when it may have changed. */
export class EmulatedModule implements ChipEmulator {
  readonly faults: readonly FaultKind[];
  readonly #board: Board;
  readonly #powerUp: () => Chip;
  readonly #byteMicros: number;
  readonly #wiring: 4 | 8 | undefined;
  #chip: Chip;
  #strobed = false;
  #cached: { glass: Glass; phase: number } | undefined;

  constructor(model: ChipModel, panel: Panel, options: ChipEmulatorOptions) {
    const { name } = panel.controller;
    for (const feature of options.broken ?? []) oneOf(`breakable ${name} feature`, feature, model.breakable ?? []);
    this.#board = new Board(name, options);
    this.#powerUp = () => model.powerUp(this.#board, panel);
    this.#chip = this.#powerUp();
    this.#byteMicros = (options.bus ?? busNamed(panel.bus)).byteMicros;
    this.#wiring = this.#chip.strobe ? options.wiring : undefined;
    this.faults = FAULTS.filter((kind) => kind === "stray-strobe" || kind === "power-loss" || this.#chip.faults[kind]);
  }

  feed(commands: Commands): void {
    const board = this.#board;
    for (const event of commands) {
      if (event.kind === "wait") {
        board.now += event.micros;
        board.listing?.event("wait", `${event.micros} µs`);
        continue;
      }
      this.#cached = undefined;
      if (event.kind === "reset") {
        board.listing?.event("reset");
        this.#chip.reset?.();
      } else if (this.#wiring) this.#strobeBytes(event.kind === "command", event.bytes, event.highNibbleOnly);
      else this.#writeBytes(event.kind === "command", event.bytes);
    }
  }

  glass(): Glass {
    const phase = this.#chip.phase();
    if (this.#cached?.phase !== phase) this.#cached = { glass: this.#chip.show(), phase };
    return this.#cached.glass;
  }

  endFrame(): void {
    const unfinished = this.#chip.unfinished();
    if (unfinished) this.#board.complain(`the frame ends in the middle of ${unfinished}`);
  }

  idle(micros: number): void {
    if (micros > 0) this.#board.now += micros;
  }

  strobe(kind: "command" | "data", dataLines: number, atMicros: number): void {
    this.idle(atMicros - this.#board.now);
    this.#strobed = true;
    this.#cached = undefined;
    this.#pulse(kind === "command", dataLines & 0xff);
  }

  status(atMicros = 0): number {
    this.idle(atMicros - this.#board.now);
    return this.#chip.status();
  }

  explain(commands: Commands): DecodedCommand[] {
    const listing = (this.#board.listing = new Listing());
    try {
      this.feed(commands);
    } finally {
      this.#board.listing = undefined;
    }
    return listing.finish();
  }

  inspect(): Inspection {
    return this.#chip.inspect();
  }

  injectFault(kind: FaultKind, random: Random): void {
    oneOf("fault", kind, this.faults);
    this.#cached = undefined;
    this.#board.quietly(() => {
      if (kind === "power-loss") this.#chip = this.#powerUp();
      else if (kind !== "stray-strobe") this.#chip.faults[kind]?.(random);
      else if (this.#wiring || this.#strobed) this.#pulse(random(2) === 0, random(256));
      else this.#chip.write(random(2) === 0, random(256));
    });
  }

  #writeBytes(isCommand: boolean, bytes: Uint8Array): void {
    const board = this.#board;
    const chip = this.#chip;
    for (let i = 0; i < bytes.length; i++) {
      board.now += this.#byteMicros;
      board.listing?.saw(bytes[i]);
      board.demandReady();
      chip.write(isCommand, bytes[i]);
    }
  }

  #strobeBytes(isCommand: boolean, bytes: Uint8Array, highNibbleOnly = false): void {
    for (const byte of bytes) {
      this.#board.listing?.saw(byte);
      const pulses = this.#wiring === 8 ? [byte] : highNibbleOnly ? [byte & 0xf0] : [byte & 0xf0, (byte << 4) & 0xf0];
      for (const dataLines of pulses) {
        this.#board.now += this.#wiring === 8 ? this.#byteMicros : this.#byteMicros / 2;
        this.#pulse(isCommand, dataLines);
      }
    }
  }

  #pulse(isCommand: boolean, dataLines: number): void {
    this.#board.demandReady();
    if (this.#chip.strobe) this.#chip.strobe(isCommand, dataLines);
    else this.#chip.write(isCommand, dataLines);
  }
}
