function describeCharacter(character: string): string {
  const code = `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`;
  return /[\p{C}\p{M}\p{Z}]/u.test(character) ? code : `${character} (${code})`;
}

/** Such as "é (U+00E9), U+200B and 3 more". */
export function listCharacters(characters: readonly string[], limit: number): string {
  const shown = characters.slice(0, limit).map(describeCharacter).join(", ");
  return characters.length > limit ? `${shown} and ${characters.length - limit} more` : shown;
}
