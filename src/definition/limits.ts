/** Input past these sizes is refused at once, so that no markup can hang a page. */
export const MAX_NESTING = 64;
export const MAX_PAIRS = 200_000;
export const MAX_EASING_POINTS = 4000;
