/** Each tag's attributes, with the ordinary ones that a selector or a trigger may need. */
export const attributesByTag = (tags) =>
  Object.fromEntries(
    tags.map(({ tagName, attributes }) => [tagName, [...attributes.map(({ name }) => name), 'id', 'class']]),
  );

export const tinymceOf = (tags) => ({
  custom_elements: tags.map(({ tagName }) => tagName).join(),
  extended_valid_elements: Object.entries(attributesByTag(tags))
    .map(([tag, names]) => `${tag}[${[...names, 'style'].join('|')}]`)
    .join(),
});

export const ksesOf = (tags) =>
  Object.fromEntries(
    Object.entries(attributesByTag(tags)).map(([tag, names]) => [
      tag,
      Object.fromEntries([...names, 'style', 'data-*'].map((name) => [name, true])),
    ]),
  );

export function allowListsOf(tags) {
  const anyOf = (names) => `/^(?:${[...new Set(names)].join('|')})$/`;
  const byTag = attributesByTag(tags);
  return `/** For DOMPurify.sanitize. Its ADD_ATTR would drop every value that holds a colon. */
export const dompurify = {
  CUSTOM_ELEMENT_HANDLING: { tagNameCheck: ${anyOf(Object.keys(byTag))}, attributeNameCheck: ${anyOf(Object.values(byTag).flat())} },
};

/** For tinymce.init. */
export const tinymce = ${JSON.stringify(tinymceOf(tags), null, 2)};

/** For WordPress's wp_kses_allowed_html filter. */
export const kses = ${JSON.stringify(ksesOf(tags))};
`;
}

export const ALLOW_LIST_TYPES = `export const dompurify: { CUSTOM_ELEMENT_HANDLING: { tagNameCheck: RegExp; attributeNameCheck: RegExp } };
export const tinymce: { custom_elements: string; extended_valid_elements: string };
export const kses: Record<string, Record<string, true>>;
`;
