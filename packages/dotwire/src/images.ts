export type { Picture } from "#core";
export { unpackImage, type PackedImage } from "#images";
