import { openHardware } from "dotwire/hardware";
import { messageOf } from "#core";
import { saveProbeAnswers } from "#files";
import { probePathFor, readConfig, readProbeFile, withProbeAnswers } from "#files/config";
import { warn } from "../report.ts";
import { Ending, exit } from "../session/ending.ts";
import { Bench } from "./bench.ts";
import { Interview } from "./interview.ts";
import { describeAnswers, overridingFields } from "./summary.ts";
import { TerminalOwner } from "./terminal-owner.ts";

export async function probe(configPath: string | undefined): Promise<void> {
  // Earlier answers are left out: they may be for a module that has since been swapped.
  const config = await readConfig(configPath);
  const path = probePathFor(config.path);
  // A file that cannot be updated is better found before the questions than after.
  readProbeFile(path);
  const { panel, transport, stretch } = await openHardware({ ...config, inputs: [] });
  const ending = new Ending();
  const [bench, owner] = [new Bench(panel, transport, stretch), new TerminalOwner(panel.look, ending)];
  try {
    owner.tell(`Probing the ${panel.name} of ${config.path}. When in doubt, answer no.`);
    const answers = await new Interview(bench, owner).run();
    owner.tell(describeAnswers(answers).join("\n"));
    saveProbeAnswers(path, config.panel, answers);
    owner.tell(`Saved in ${path}.`);
    for (const field of overridingFields(answers, withProbeAnswers(config, readProbeFile(path)), panel.controller)) {
      warn(`"${field}" in ${config.path} overrides an answer. Remove it to use the answer.`);
    }
  } finally {
    // If the bus has failed, that error is already on its way.
    await bench.blank().catch(() => {});
    await Promise.resolve(transport.close?.()).catch((error) => warn(messageOf(error)));
    ending.settled();
  }
  await exit();
}
