// Runs the suites that are named as arguments, or `all`, and ends with one line of totals.
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { run } from 'node:test';
import { spec } from 'node:test/reporters';
import { finished } from 'node:stream/promises';
import { defaultReporter, startTestRunner } from '@web/test-runner';
import { configFor } from '../web-test-runner.config.mjs';

const totals = { passed: 0, failed: 0, skipped: 0 };

function countSuite({ tests, suites }) {
  for (const test of tests) totals[test.skipped ? 'skipped' : test.passed ? 'passed' : 'failed']++;
  suites.forEach(countSuite);
}

async function runBrowserTests(browser) {
  console.log(`\n${browser}`);
  const reporters = [defaultReporter({ reportTestProgress: false })];
  const runner = await startTestRunner({
    config: { ...(await configFor(browser)), reporters },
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

async function runNodeTests(folder) {
  const files = readdirSync(folder).filter((name) => name.endsWith('.test.mjs'));
  const report = run({ files: files.map((name) => `${folder}/${name}`), concurrency: 1 })
    .on('test:pass', ({ details, skip }) => details.type !== 'suite' && totals[skip ? 'skipped' : 'passed']++)
    .on('test:fail', ({ details }) => details.type !== 'suite' && totals.failed++)
    .compose(spec);
  report.pipe(process.stdout, { end: false });
  await finished(report);
}

const suites = {
  chromium: () => runBrowserTests('chromium'),
  size: () => runNodeTests('test/size'),
  shape: () => runNodeTests('test/shape'),
  released: () => runNodeTests('test/released'),
  pages: () => runNodeTests('test/pages'),
  real: () => runNodeTests('test/real'),
  site() {
    execFileSync(process.execPath, ['tools/site.mjs'], { stdio: 'inherit' });
    return runNodeTests('test/site');
  },
  firefox: () => runBrowserTests('firefox'),
  webkit: () => runBrowserTests('webkit'),
  cli: () => runNodeTests('test/cli'),
  wordpress: () => runNodeTests('test/wordpress'),
  package: () => runNodeTests('test/package'),
};

const asked = process.argv.slice(2);
for (const name of asked.includes('all')
  ? Object.keys(suites)
  : asked.length
    ? asked
    : ['chromium', 'size', 'shape', 'released']) {
  if (!suites[name])
    throw new Error(`There is no suite "${name}". Use all, or any of: ${Object.keys(suites).join(', ')}.`);
  await suites[name]();
}
console.log(`\n${totals.passed} passed, ${totals.failed} failed${totals.skipped ? `, ${totals.skipped} skipped` : ''}`);
process.exit(totals.failed ? 1 : 0);
