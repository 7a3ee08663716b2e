// Runs the suites, files and folders that are named as arguments, or `all`, or the `further` ones, and ends with one line of totals.
import { execFile, execFileSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { run } from 'node:test';
import { spec } from 'node:test/reporters';
import { finished } from 'node:stream/promises';
import { promisify } from 'node:util';
import { defaultReporter, startTestRunner } from '@web/test-runner';
import { configFor } from '../web-test-runner.config.mjs';

const BROWSERS = ['chromium', 'firefox', 'webkit'];
const MIRRORED = ['src/core', 'src/features', 'elements', 'script'];
const EVERYDAY = ['chromium', 'size', 'shape', 'released'];

/** Each that is no browser is a folder of `test`. */
const SUITES = [
  ...EVERYDAY,
  'across',
  'pages',
  'real',
  'site',
  'firefox',
  'webkit',
  'cli',
  'wordpress',
  'package',
  'frameworks',
];

/** All but the everyday suites. The two that mostly build go together, since a browser beside one starves it. Then the longest first. */
const FURTHER = [
  'package',
  'frameworks',
  'site',
  'cli',
  'wordpress',
  'firefox',
  'webkit',
  ...BROWSERS.map((browser) => `across ${browser}`).reverse(),
  'pages',
  'real',
];

const SHARES = 8;

/** A file that hangs fails after this many milliseconds, and the rest still run. */
const LONGEST_FILE = 900_000;

const totals = { passed: 0, failed: 0, skipped: 0 };

function countSuite({ tests, suites }) {
  for (const test of tests) totals[test.skipped ? 'skipped' : test.passed ? 'passed' : 'failed']++;
  suites.forEach(countSuite);
}

async function runBrowserTests(browser, files) {
  console.log(`\n${browser}`);
  const reporters = [defaultReporter({ reportTestProgress: false })];
  const config = await configFor(browser);
  // Tests mostly wait for frames, which only a page in front gets. So each share of the files has a browser to itself.
  const count = browser === 'chromium' ? Math.min(SHARES, files.length) : 1;
  const groups = await Promise.all(
    Array.from({ length: count }, async (_, share) => ({
      name: `share ${share + 1}`,
      files: files.filter((_, index) => index % count === share),
      browsers: (await configFor(browser)).browsers,
    })),
  );
  const runner = await startTestRunner({
    config: { ...config, files: undefined, browsers: undefined, groups, reporters },
    readCliArgs: false,
    readFileConfig: false,
    autoExitProcess: false,
  });
  const passed = await new Promise((resolve) => runner.on('stopped', resolve));
  for (const session of runner.sessions.all()) {
    if (session.testResults) countSuite(session.testResults);
    totals.failed += session.errors.length;
  }
  if (!passed) totals.failed ||= 1;
}

async function runNodeTests(files) {
  if (files.some((file) => file.startsWith('test/site/')))
    execFileSync(process.execPath, ['tools/site.mjs'], { stdio: 'inherit' });
  const report = run({ files, concurrency: 1, timeout: LONGEST_FILE })
    .on('test:pass', ({ details, skip }) => details.type !== 'suite' && totals[skip ? 'skipped' : 'passed']++)
    .on('test:fail', ({ details }) => details.type !== 'suite' && totals.failed++)
    .compose(spec);
  report.pipe(process.stdout, { end: false });
  await finished(report);
}

/** The test files at a path. A folder of the source stands for the folder of tests that mirrors it. */
function testsAt(written) {
  const own = relative('.', written).replaceAll(sep, '/');
  const path = /^test(\/|$)/.test(own) ? own : `test/${own.replace(/^src\//, '')}`;
  const inside = existsSync(path) && statSync(path).isDirectory() ? readdirSync(path, { recursive: true }) : [''];
  const files = inside
    .map((file) => join(path, file).replaceAll(sep, '/'))
    .filter((file) => /\.test\.m?js$/.test(file) && !file.includes('node_modules') && existsSync(file));
  if (files.length) return files.sort();
  console.error(
    `There are no tests at "${written}". Name a file, a folder, all, further, or any of: ${SUITES.join(', ')}.`,
  );
  process.exit(2);
}

async function runHere(asked) {
  const browsers = asked.filter((name) => BROWSERS.includes(name));
  const files = asked.filter((name) => !BROWSERS.includes(name)).flatMap(testsAt);
  // A `.js` file runs inside a browser, and a `.mjs` file in Node.
  const [named, inNode] = ['.js', '.mjs'].map((ending) => files.filter((file) => file.endsWith(ending)));
  if (named.length && !browsers.length) browsers.push('chromium');
  for (const browser of browsers) await runBrowserTests(browser, named.length ? named : MIRRORED.flatMap(testsAt));
  if (inNode.length) await runNodeTests(inNode);
}

/** Runs two suites at a time, each in a process of its own, and prints each as it ends. */
async function runInPairs(suites) {
  const due = [...suites];
  const runNext = async () => {
    for (let suite; (suite = due.shift());) {
      const start = Date.now();
      const { stdout, stderr, code } = await promisify(execFile)(
        process.execPath,
        ['tools/test.mjs', ...suite.split(' ')],
        { maxBuffer: 1e9 },
      ).catch((failure) => failure);
      const [, passed = 0, failed = 0, skipped = 0] =
        /(\d+) passed, (\d+) failed(?:, (\d+) skipped)?\n$/.exec(stdout) ?? [];
      console.log(`\n${suite}, ${Math.round((Date.now() - start) / 1000)} s\n${stderr}${stdout}`);
      totals.passed += Number(passed);
      totals.failed += Number(failed) || Number(code !== undefined);
      totals.skipped += Number(skipped);
    }
  };
  await Promise.all([runNext(), runNext()]);
}

const args = process.argv.slice(2);
if (args.includes('all')) await runInPairs([EVERYDAY.join(' '), ...FURTHER]);
else if (args.includes('further')) await runInPairs(FURTHER);
else await runHere(args.length ? args : EVERYDAY);
console.log(`\n${totals.passed} passed, ${totals.failed} failed${totals.skipped ? `, ${totals.skipped} skipped` : ''}`);
process.exit(totals.failed ? 1 : 0);
