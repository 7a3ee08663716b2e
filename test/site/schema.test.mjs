import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import Ajv from 'ajv';
import { open, ready } from '../pages/browser.mjs';

const isValid = new Ajv({ allowUnionTypes: true }).compile(JSON.parse(readFileSync('clip.schema.json', 'utf8')));

test('every clip of the recipes exports a definition that fits the schema', async (t) => {
  const { page } = await open(t, '/_site/demo/hero.html');
  for (const name of readdirSync('demo').filter((file) => file.endsWith('.html'))) {
    await page.goto(new URL(name, page.url()).href);
    await ready(page);
    for (const stored of await page
      .locator('mc-clip, mc-geom-board')
      .evaluateAll((clips) => clips.map((clip) => clip.toJSON()))) {
      assert.ok(isValid(stored), `${name}: ${JSON.stringify(isValid.errors?.slice(0, 3))}`);
    }
  }
});

test('the schema refuses an unknown property and a missing version', () => {
  assert.ok(!isValid({ version: 1, kind: 'clip', children: [{ kind: 'effect', durtion: 1 }] }));
  assert.ok(!isValid({ kind: 'clip' }));
});
