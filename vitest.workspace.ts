/** The folders that hold tests, each run as a project of its own: `npx vitest run --project renderer`. */
const folders = [
  "packages/core",
  "packages/diff",
  "packages/fonts",
  "packages/images",
  "packages/renderer",
  "packages/widgets",
  "packages/controllers",
  "packages/emulator",
  "packages/transports",
  "packages/runtime",
  "packages/files",
  "packages/testing",
  "packages/dotwire",
  "apps/cli",
  "apps/studio",
  "apps/examples",
  "tools/convert",
  "tools/bench",
  "tools/bridge",
  "tools/checks",
  "tools/pictures",
];

export default folders.map((folder) => ({
  extends: true as const,
  test: { name: folder.split("/")[1], include: [`${folder}/test/**/*.test.{ts,tsx}`] },
}));
