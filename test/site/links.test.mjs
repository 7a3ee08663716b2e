import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { test } from 'node:test';
import { parse } from 'parse5';
import { builtPages } from './built.mjs';
import { manual } from './examples.mjs';

const attributesIn = (node) => [...(node.attrs ?? []), ...(node.childNodes ?? []).flatMap(attributesIn)];

const attributesOf = new Map(
  builtPages.map((path) => [path, attributesIn(parse(readFileSync(`_site/${path}`, 'utf8')))]),
);

/** What is wrong with an address in a file of the site, if anything. */
function faultOf(from, address) {
  if (/^(https?|data|mailto):/.test(address) || address === '#') return [];
  if (address.startsWith('/')) return `${from}: ${address} would break under a base path`;
  const [path, hash] = address.split('#');
  const target = path ? posix.join(posix.dirname(from), path) : from;
  if (target.startsWith('..') || !existsSync(`_site/${target}`)) return `${from}: ${address} is missing`;
  const isThere =
    !hash ||
    /^(markup|t)=/.test(hash) ||
    attributesOf.get(target)?.some(({ name, value }) => name === 'id' && value === hash);
  return isThere ? [] : `${from}: ${address} has no such heading`;
}

const linksIn = (path) =>
  [...readFileSync(path, 'utf8').matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, link]) => link);

test('every address on every page leads to a file of the site, and to its heading', () => {
  const faults = [...attributesOf].flatMap(([path, attributes]) =>
    attributes.filter(({ name }) => name === 'href' || name === 'src').flatMap(({ value }) => faultOf(path, value)),
  );
  assert.deepEqual(faults, []);
  assert.match(faultOf('index.html', 'docs/timing.html#nowhere'), /no such heading/);
});

test("every stylesheet's addresses lead to files of the site", () => {
  const found = readdirSync('_site/assets')
    .filter((file) => file.endsWith('.css'))
    .flatMap((file) =>
      [...readFileSync(`_site/assets/${file}`, 'utf8').matchAll(/url\((.+?)\)/g)].map(([, address]) => [
        `assets/${file}`,
        address,
      ]),
    );
  assert.ok(found.length >= 3);
  assert.deepEqual(
    found.flatMap(([from, address]) => faultOf(from, address)),
    [],
  );
});

test('llms.txt leads to the Markdown of every page of the manual', () => {
  const links = linksIn('_site/llms.txt');
  assert.deepEqual(
    links.flatMap((link) => faultOf('llms.txt', link)),
    [],
  );
  assert.deepEqual(
    manual.filter((path) => !links.includes(path)),
    ['README.md', 'docs/README.md'],
  );
});

test("the README's links lead to files of the project", () => {
  assert.deepEqual(
    linksIn('README.md').filter((link) => !existsSync(link)),
    [],
  );
});
