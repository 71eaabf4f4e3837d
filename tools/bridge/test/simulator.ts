import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import * as avr from "avr8js";
import type { ModulePins } from "../../../packages/transports/test/support/module-pins.ts";

export const hasTool = (name: string) => !!process.env.CI || !spawnSync(name, ["-V"]).error;

const MEGAHERTZ = 16;
const SLEEP = 0x9588;

/** Builds the firmware as a user does, and returns the content of its flash. */
export function buildFirmware(): Uint16Array {
  const folder = mkdtempSync(join(tmpdir(), "dotwire-bridge-"));
  const sketch = fileURLToPath(new URL("../dotwire-bridge", import.meta.url));
  const flash = Buffer.alloc(32768);
  try {
    execFileSync("make", ["-s", "-C", sketch, "WARNINGS=-Wall -Wextra -Werror", `OUT=${join(folder, "bridge.hex")}`]);
    for (const line of readFileSync(join(folder, "bridge.hex"), "utf8").trim().split(/\s+/)) {
      const record = Buffer.from(line.slice(1), "hex");
      if (record[3] === 0) record.copy(flash, record.readUInt16BE(1), 4, 4 + record[0]);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  return new Uint16Array(flash.buffer, flash.byteOffset, flash.length / 2);
}

/** An Uno in avr8js, wired to a module as docs/wiring.md says. */
export class Uno {
  /** Bytes on their way to the board, and from it. */
  readonly incoming: number[] = [];
  readonly outgoing: number[] = [];
  /** How many more reads find the T8000's FIFO full. */
  fullReads = 0;
  statusReads = 0;
  /** The CPU cycles for which pin 10 has been high. */
  litCycles = 0;
  readonly cpu: avr.CPU;
  readonly usart: avr.AVRUSART;
  readonly spi: avr.AVRSPI;
  readonly #ports: Record<"b" | "c" | "d", avr.AVRIOPort>;
  readonly #module: ModulePins;
  readonly #link: string;
  readonly #epoch: number;
  #litSince: number | undefined;
  #isReading = false;

  /** `link` is how the module is strapped: spi, spi-framed, 8080, 6800 or 4-bit. `epoch` is the time, in µs. */
  constructor(flash: Uint16Array, module: ModulePins, link: string, epoch = 0) {
    const cpu = (this.cpu = new avr.CPU(flash, 2048));
    const [b, c, d] = [avr.portBConfig, avr.portCConfig, avr.portDConfig].map((port) => new avr.AVRIOPort(cpu, port));
    this.#ports = { b, c, d };
    this.#module = module;
    this.#link = link;
    this.#epoch = epoch;
    for (const timer of [avr.timer0Config, avr.timer1Config]) new avr.AVRTimer(cpu, timer);
    for (let pin = 1; pin <= 5; pin++) c.setPin(pin, true);
    for (const port of [b, c, d]) port.addListener(() => this.#onPins());
    this.usart = new avr.AVRUSART(cpu, avr.usart0Config, MEGAHERTZ * 1e6);
    this.usart.onByteTransmit = (byte) => this.outgoing.push(byte);
    this.usart.onRxComplete = () => this.#feed();
    this.spi = new avr.AVRSPI(cpu, avr.spiConfig, MEGAHERTZ * 1e6);
    this.spi.onByte = (byte) => cpu.addClockEvent(() => this.#onSpi(byte), this.spi.transferCycles);
    module.powerUp(epoch);
  }

  get micros(): number {
    return this.#epoch + this.cpu.cycles / MEGAHERTZ;
  }

  /** Closes or opens the contact between one of A1 to A5 and ground. */
  contact(pin: string, closed: boolean) {
    const index = Number(pin[1]);
    this.#ports.c.setPin(index, !closed && this.#ports.c.pinState(index) === avr.PinState.InputPullUp);
  }

  get isResetPulledUp(): boolean {
    return this.#ports.c.pinState(0) === avr.PinState.InputPullUp;
  }

  run(micros: number) {
    const { cpu } = this;
    this.#feed();
    for (const end = cpu.cycles + micros * MEGAHERTZ; cpu.cycles < end;) {
      const isSleeping = cpu.progMem[cpu.pc] === SLEEP;
      avr.avrInstruction(cpu);
      const { pc } = cpu;
      cpu.tick();
      // avr8js takes SLEEP for a NOP. Here time jumps from event to event, until one of them interrupts.
      while (isSleeping && cpu.pc === pc) {
        cpu.cycles = Math.max(cpu.cycles, cpu["nextClockEvent"].cycles);
        cpu.tick();
      }
    }
    this.#countLight();
  }

  #feed() {
    if (this.incoming.length && this.usart.rxEnable && !this.usart.rxBusy) this.usart.writeByte(this.incoming.shift());
  }

  /** By the board's numbers: 0 to 13, and 14 for A0. Nothing for a pin that is not driven. */
  #level(pin: number): number | undefined {
    const { b, c, d } = this.#ports;
    const state = pin < 8 ? d.pinState(pin) : pin < 14 ? b.pinState(pin - 8) : c.pinState(pin - 14);
    return state === avr.PinState.High ? 1 : state === avr.PinState.Low ? 0 : undefined;
  }

  #countLight() {
    this.litCycles += this.cpu.cycles - (this.#litSince ?? this.cpu.cycles);
    this.#litSince = this.#level(10) ? this.cpu.cycles : undefined;
  }

  #onPins() {
    this.#countLight();
    this.#module.reset(this.#level(14) ?? 1, this.micros);
    if (this.#link.startsWith("spi")) {
      if (this.#level(8) !== 0) this.#module.deselect();
      return;
    }
    const active = this.#link === "8080" ? 0 : 1;
    const wired = this.#link === "4-bit" ? [4, 5, 6, 7] : [8, 9, 2, 3, 4, 5, 6, 7];
    const levels = wired.map((pin) => this.#level(pin));
    const data = levels.reduce((sum, level = 0, line) => sum | (level << (line + 8 - wired.length)), 0);
    const [strobing, isReading] = [this.#level(11) === active, this.#level(12) === active];
    if (isReading && levels.some((level) => level !== undefined)) throw new Error("both ends drive the data");
    if (strobing && levels.includes(undefined)) throw new Error("a strobe while the data lines float");
    if (isReading && !this.#isReading) this.#onRead();
    this.#isReading = isReading;
    this.#module.parallel({ data, select: this.#level(13), strobing }, this.micros);
  }

  #onRead() {
    if (this.#level(13) !== 1) throw new Error("a read that misses the status port");
    this.statusReads++;
    this.#ports.b.setPin(0, this.fullReads-- > 0);
  }

  #onSpi(byte: number) {
    const isFramed = this.#link === "spi-framed";
    const { spiMode, dataOrder, isMaster } = this.spi;
    if (spiMode !== (isFramed ? 3 : 0) || dataOrder !== "msbFirst" || !isMaster) throw new Error("wrong SPI mode");
    if (this.#level(8) !== 0) throw new Error("a byte without chip select");
    if ([11, 13].some((pin) => this.#level(pin) === undefined)) throw new Error("MOSI or SCK is no output");
    if (isFramed) this.#module.framedSpi(byte, this.micros);
    else this.#module.latch(this.#level(9), byte, this.micros);
    this.spi.completeTransfer(0);
  }
}
