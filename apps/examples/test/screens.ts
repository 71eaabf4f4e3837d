export const FIVE_PANELS = ["hd44780", "us2066", "sed1335", "ssd1325", "t8000"];

export const allText = (screen) => screen.text().join("\n");

/** Plays keys and pauses in milliseconds, such as `"enter up*3 2000 enter"`, and gives the text that then shows. */
export function play(screen, script) {
  for (const word of script.split(" ")) {
    const [key, count = 1] = word.split("*");
    if (Number(key) > 0) screen.advance(Number(key));
    else screen.press(...Array(Number(count)).fill(key));
  }
  return allText(screen);
}

/** A machine with two cores at 20% and 60%, which takes in 3 KiB and sends 512 bytes between two readings. */
export function steadyMachine(changes = {}) {
  let readings = 0;
  return () => {
    readings++;
    return {
      cores: [20, 60].map((load) => ({ busy: load * readings, total: 100 * readings })),
      received: 3072 * readings,
      sent: 512 * readings,
      memory: { used: 2 ** 30, total: 2 ** 32 },
      disk: { used: 20 * 2 ** 30, total: 32 * 2 ** 30 },
      temperature: 48.3,
      load: 0.8,
      uptime: 300_000,
      host: "bench",
      address: "192.0.2.10",
      ...changes,
    };
  };
}
