/** One of our attributes under either spelling, for a tag that may not be running. */
export const writtenOn = (tag: Element, name: string): string | undefined =>
  tag.getAttribute(name) ?? tag.getAttribute(`data-${name}`) ?? undefined;
