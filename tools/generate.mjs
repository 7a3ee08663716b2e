// Writes the files that follow from custom-elements.json.
import { writeFileSync } from 'node:fs';
import { referenceOf } from './generated/reference.mjs';
import { schemaOf } from './generated/schema.mjs';
import { tags } from './generated/tags.mjs';

writeFileSync('clip.schema.json', `${JSON.stringify(schemaOf(tags), null, 2)}\n`);
writeFileSync('docs/elements.md', referenceOf(tags));
