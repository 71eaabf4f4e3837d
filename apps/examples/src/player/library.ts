// A stand-in for a scanned music folder. The lengths are typical ones.

export interface Track {
  readonly title: string;
  readonly seconds: number;
  /** An index into `ALBUMS`. */
  readonly album: number;
}

export interface Album {
  readonly title: string;
  readonly composer: string;
}

const SHELF: (Album & { tracks: Record<string, number> })[] = [
  {
    title: "Suite bergamasque",
    composer: "Debussy",
    tracks: { Prélude: 251, Menuet: 262, "Clair de lune": 304, Passepied: 226 },
  },
  {
    title: "Cello Suite No. 1",
    composer: "Bach",
    tracks: { Prelude: 152, Allemande: 268, Courante: 161, Sarabande: 174, "Menuet I and II": 199, Gigue: 103 },
  },
  {
    title: "Peer Gynt",
    composer: "Grieg",
    tracks: {
      "Morning Mood": 238,
      "The Death of Åse": 271,
      "Anitra's Dance": 205,
      "In the Hall of the Mountain King": 153,
    },
  },
  {
    title: "From the New World",
    composer: "Dvořák",
    tracks: { "Adagio - Allegro molto": 582, Largo: 731, "Molto vivace": 468, "Allegro con fuoco": 675 },
  },
  {
    title: "Gymnopédies",
    composer: "Satie",
    tracks: { "Lent et douloureux": 195, "Lent et triste": 168, "Lent et grave": 149 },
  },
];

export const ALBUMS: readonly Album[] = SHELF;

export const TRACKS: readonly Track[] = SHELF.flatMap(({ tracks }, album) =>
  Object.entries(tracks).map(([title, seconds]) => ({ title, seconds, album })),
);

/** The indexes into `TRACKS` of one album, or of all. */
export function tracksOf(album?: number): number[] {
  return TRACKS.flatMap((track, index) => (album === undefined || track.album === album ? [index] : []));
}
