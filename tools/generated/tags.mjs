import { readFileSync } from 'node:fs';

/** The tags, as the manifest describes them. */
export const tags = JSON.parse(readFileSync('custom-elements.json', 'utf8')).modules[0].declarations;
