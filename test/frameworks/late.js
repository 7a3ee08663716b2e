/** Holds up hydration for as long as the test asks. */
export const late = () => new Promise((resolve) => setTimeout(resolve, globalThis.lateBy ?? 0));
