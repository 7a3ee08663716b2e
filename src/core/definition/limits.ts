/** Input past these sizes is refused at once, so that no markup can hang a page. */
export const MAX_NESTING = 64;
export const MAX_PAIRS = 200_000;
export const MAX_EASING_POINTS = 4000;
export const MAX_FILE_BYTES = 5_000_000;
export const MAX_ROWS = 10_000;
export const MAX_EXPRESSION_LENGTH = 2000;
export const MAX_EVENT_CHAIN = 100;

/** In milliseconds, for events and loops that repeat with no time passing. */
export const MAX_FROZEN_TIME = 300;

/** For a clip together with all the clips inside it. */
export const MAX_IN_ALL = {
  pairs: MAX_PAIRS,
  rows: 3 * MAX_ROWS,
  elements: 200_000,
  characters: 10_000_000,
  shapes: 5000,
  clips: 1000,
};
