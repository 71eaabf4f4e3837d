export { startStudio, type Studio, type StudioOptions } from "./server/studio.ts";
