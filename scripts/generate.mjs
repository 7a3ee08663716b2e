// Writes the files that follow from custom-elements.json.
import { readFileSync, writeFileSync } from 'node:fs';
import { schemaOf } from './generated/schema.mjs';

const tags = JSON.parse(readFileSync('custom-elements.json', 'utf8')).modules[0].declarations;

writeFileSync('clip.schema.json', `${JSON.stringify(schemaOf(tags), null, 2)}\n`);
