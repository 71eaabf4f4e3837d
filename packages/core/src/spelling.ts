/** How many letters must be added, dropped, changed or swapped to turn one word into the other. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = (rows[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
    }
  }
  return rows[a.length][b.length];
}

const LONGEST_WORD = 60;

/** The choice that `word` is most likely a slip for: one that it nearly is, or else one that it begins or ends like. */
export function likelyMeant(word: string, choices: readonly string[]): string | undefined {
  const given = word.slice(0, LONGEST_WORD).toLowerCase();
  const ranked = choices
    .map((choice) => ({ choice, lower: choice.toLowerCase(), slips: distance(given, choice.toLowerCase()) }))
    .sort((a, b) => a.slips - b.slips);
  const near = ranked.find(({ slips }) => slips <= Math.max(1, given.length >> 2));
  const akin = ranked.find(
    ({ lower }) => lower.length >= 4 && (given.endsWith(lower) || given.startsWith(lower.slice(0, 6))),
  );
  return (near ?? akin)?.choice;
}
