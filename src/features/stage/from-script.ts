/** What script knows of a clip that its tag cannot say. */

/** What is wrong in the values or the class that it was made from. */
export const faultsFromScript = new WeakMap<Element, unknown[]>();

/** The stored definition that it shows, in place of a file. */
export const definitionsFromScript = new WeakMap<Element, unknown>();
