/** The directive that the module puts on every tag. It holds the tag at the gate until Vue has taken it over. */

/** The server cannot write these as attributes, and Vue does not set them while it hydrates. */
const isLost = (value: unknown): boolean => value === false || (typeof value === 'object' && value !== null);

export const directive = {
  getSSRProps: () => ({ 'defer-hydration': '' }),
  mounted(tag: HTMLElement, _binding: unknown, { props }: { props?: Record<string, unknown> }): void {
    if (!tag.hasAttribute('defer-hydration')) return;
    for (const [name, value] of Object.entries(props ?? {})) {
      const property = name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
      if (isLost(value) && property in tag && !(property in HTMLElement.prototype))
        Object.assign(tag, { [property]: value });
    }
    // An author who wrote the attribute also takes it away.
    if ((props?.['defer-hydration'] ?? false) === false) tag.removeAttribute('defer-hydration');
  },
};
