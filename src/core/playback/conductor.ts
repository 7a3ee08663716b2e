/** What a conductor needs of the clip that it moves. */
export interface Conducted {
  readonly rate: number;
  readonly reducesMotion: boolean;
  /** Reports a problem of the clip as a whole. */
  complain(error: unknown): void;
}

/** Knows where a playback must not go on by itself, and moves it between those places. */
export interface Conductor {
  /** The next such time. It is asked after each change of state; `before` is the time just before that. */
  limit(before: number): number | undefined;
  /** Jumps to the next stop, for a reader who prefers reduced motion. Returns false if there is none. */
  skip(): boolean;
  next(clip: Conducted): void;
  previous(clip: Conducted): void;
  goTo(clip: Conducted, name?: string | number): void;
}
