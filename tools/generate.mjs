// Writes the files that follow from custom-elements.json, and from the built library's tables.
import { writeFileSync } from 'node:fs';
import { easingReferenceOf, presetReferenceOf } from './generated/preset-reference.mjs';
import { easingNames, presetTable } from './generated/presets.mjs';
import { referenceOf } from './generated/reference.mjs';
import { schemaOf } from './generated/schema.mjs';
import { tags } from './generated/tags.mjs';

writeFileSync('clip.schema.json', `${JSON.stringify(schemaOf(tags), null, 2)}\n`);
writeFileSync('docs/elements.md', referenceOf(tags));
writeFileSync('docs/preset-reference.md', presetReferenceOf(presetTable));
writeFileSync('docs/easing-reference.md', easingReferenceOf(easingNames));
