/** What a snippet can lose, in the words that its author reads. */
export const LOSSES = {
  media: 'Media queries',
  keyframes: '@keyframes',
  fontFace: '@font-face',
  atRule: 'Other at-rules',
  nested: 'Nested rules',
  pseudoElement: 'Pseudo-elements',
  interaction: 'Hover and focus rules',
  state: 'Rules for a state or class that changes',
  page: 'Rules for html, body or :root',
  unmatched: 'Rules that match nothing yet',
  blankLines: 'Blank lines',
  fragile: 'Kept, but most editors drop',
} as const;

export interface Loss {
  kind: keyof typeof LOSSES;
  /** The selector, at-rule or tag. */
  name: string;
}
