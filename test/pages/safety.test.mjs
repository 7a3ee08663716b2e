import assert from 'node:assert/strict';
import { test } from 'node:test';
import { open, ready, SCRIPT, style } from './browser.mjs';
import { EVERYTHING } from './everything.mjs';

test('every feature runs under a strict Content Security Policy and Trusted Types', async (t) => {
  const headers = {
    'content-security-policy':
      "default-src 'self'; require-trusted-types-for 'script'; trusted-types dompurify motion-clip",
  };
  const { page, complaints } = await open(t, SCRIPT + EVERYTHING, { headers });
  await ready(page);
  await page.evaluate(async () => {
    const { HTMLClip } = await import('/dist/script.js');
    await new HTMLClip({ host: document.body, html: '<u>Hi</u>', css: 'u { opacity: 0.5 }' }).ready;
    for (const clip of document.querySelectorAll('mc-clip, mc-geom-board'))
      clip.currentTime = clip.toJSON().version * 300;
  });
  assert.deepEqual(complaints, []);
  assert.deepEqual(
    [
      await style(page, '#t p', 'color'),
      await style(page, 'div:has(> a[href$="more.html"])', 'padding-top'),
      await style(page, 'u', 'opacity'),
    ],
    ['rgb(255, 0, 0)', '3px', '0.5'],
  );
});

test('no input runs script or reaches a prototype', async (t) => {
  const run = 'window.ran=1';
  const poison = '{"__proto__": {"polluted": 1}, "constructor": {"prototype": {"polluted": 1}}}';
  const { page } = await open(
    t,
    `${SCRIPT}<mc-clip autoplay params='${poison}' labels='${poison}' controls><a href="#">Link</a><iframe></iframe><svg><a><set/></a></svg>
      ${['attr.onclick', 'attr.href', 'attr.srcdoc', 'attr.xlink:href', 'attr.to'].map((name) => `<mc-effect selector="a, iframe, set" duration="0" to="${name}: javascript:${run}"></mc-effect>`).join('')}
      <mc-effect selector="a" to='${poison}' options='${poison}' preset="fade-in"></mc-effect><mc-effect selector="a" preset="__proto__"></mc-effect>
      <mc-effect selector="a" preset="replace-text" duration="0" options="text: <img src=x onerror=${run}>"></mc-effect>
      <mc-effect selector="a" to="x: @expression(sin.constructor('${run}')())"></mc-effect>
      <mc-step description="<img src=x onerror=${run}>"></mc-step></mc-clip>
    <mc-clip params="u: javascript:${run}; t: <img src=x onerror=${run}>"><template><a href="{{ params.u }}">{{ params.t }}</a><b mc-for="__proto__, constructor" mc-of="2"></b></template></mc-clip>
    <mc-clip src='data:application/json,{"version":1,"kind":"clip","__proto__":{"polluted":1},"children":[{"kind":"effect","__proto__":{"polluted":1},"scene":"<img src=x onerror=${run}>"}]}'></mc-clip>
    <mc-trigger event="load" fire="go" params='${poison}'></mc-trigger>
    <mc-sheet><script type="text/mss">@__proto__: 1; a:go { __proto__: 1; attr.onclick: ${run}; top: @expression(${run}) } __proto__:callback { eventName: constructor }</script></mc-sheet>
    <mc-geom-board options='${poison}'><mc-shape name="__proto__" type="point" args="0, 0" options="__proto__.polluted: 1"></mc-shape><mc-shape type="functiongraph" args="${run}"></mc-shape>
      <mc-shape type="point" args="'${run}', 0"></mc-shape><mc-shape type="text" args="0, 0, <img src=x onerror=${run}>" options="display: html"></mc-shape></mc-geom-board>`,
  );
  await ready(page);
  for (const link of await page.locator('a').all()) await link.dispatchEvent('click');
  await page.waitForLoadState('networkidle');
  assert.deepEqual(await page.evaluate(() => [window.ran, {}.polluted, Object.polluted]), [
    undefined,
    undefined,
    undefined,
  ]);
  assert.equal(await page.locator('[onerror], [onclick], [srcdoc], [href^=javascript]').count(), 0);
});

test('with no chunk to be had, each failure is reported and nothing is hidden', async (t) => {
  const prepare = (page) => page.route('**/chunks/**', (route) => route.abort());
  const { page, complaints } = await open(t, SCRIPT + EVERYTHING, { prepare });
  await ready(page);
  assert.match(complaints.join(), /Serve the chunks folder/);
  for (const selector of ['h1', '#a', 'h2'])
    assert.ok(
      await page
        .locator(selector)
        .evaluate(
          (element) =>
            element.checkVisibility({ opacityProperty: true, visibilityProperty: true }) && !!element.textContent,
        ),
    );
});

for (const [what, inner, cause] of [
  ['through a board', '<mc-geom-board src="self.html"></mc-geom-board>', /over 4 levels/],
  ['30 times at each level', '<mc-clip src="self.html"></mc-clip>'.repeat(30), /1,000 clips/],
]) {
  test(`a file that loads itself ${what} is stopped`, async (t) => {
    const prepare = (page) => page.route('**/self.html', (route) => route.fulfill({ body: `<p>x</p>${inner}` }));
    const { page, complaints } = await open(t, `${SCRIPT}<mc-clip src="self.html"></mc-clip>`, { prepare });
    await ready(page);
    assert.match(complaints.join(), cause);
  });
}
