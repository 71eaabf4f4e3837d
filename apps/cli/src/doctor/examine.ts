import { findPanel } from "#controllers";
import { chooseFeatures, DotwireError, messageOf, withSettings, type Panel } from "#core";
import { loadConfig, type HardwareConfig } from "#files/config";
import { diagnoseWiring, type Finding } from "#transports/node";

/** Checks a config file and the hardware that it names. A step that later ones depend on ends the list if it fails. */
export async function examine(path: string | undefined): Promise<Finding[]> {
  const findings: Finding[] = [];
  let subject = "config";
  try {
    const config = await loadConfig(path);
    findings.push({ verdict: "ok", subject, text: config.path });

    subject = "panel";
    const panel = withSettings(findPanel(config.panel), config.settings);
    findings.push({ verdict: "ok", subject, text: describePanel(panel, config) });

    subject = "wiring";
    const { bus, inputs, stretch } = config;
    if (!bus) throw new DotwireError('There is no "bus". Add one, such as bus: { type: "spi", dc: 24, reset: 25 }.');
    findings.push(...(await diagnoseWiring({ panel, bus, inputs, stretch })));
  } catch (error) {
    findings.push({ verdict: "problem", subject, text: messageOf(error) });
  }
  return findings;
}

function describePanel({ name, surface, controller }: Panel, { features, rotation, mirror }: HardwareConfig): string {
  if (surface.kind === "cells" && (rotation || mirror)) {
    throw new DotwireError('A character panel cannot be turned or mirrored. Remove "rotation" and "mirror".');
  }
  const size =
    surface.kind === "cells" ? `${surface.columns}x${surface.rows} cells` : `${surface.width}x${surface.height} pixels`;
  return `${name}, ${size}; features: ${[...chooseFeatures(controller, features)].join(", ") || "none"}`;
}
