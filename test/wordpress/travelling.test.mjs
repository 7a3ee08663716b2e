// A block's animation and the script get to the reader, however the page is put together.
import assert from 'node:assert/strict';
import { before, describe, test } from 'node:test';
import { ready, style } from '../pages/browser.mjs';
import { animated, block, site, visit } from './support.mjs';

const paragraph = (text, attributes = {}) => block('paragraph', attributes, `<p>${text}</p>`);
const post = (content, fields) => site.publish('admin', { post_content: content, ...fields });
const SHIFTS = { preset: 'move-by', event: 'load', duration: 50, options: { x: '7px' } };

const moved = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll('body *')]
      .filter((one) => getComputedStyle(one).translate === '7px')
      .map(({ textContent }) => textContent.trim()),
  );

const comesTo = (page, selector, property, value) =>
  page.waitForFunction(
    (wanted) => {
      const all = [...document.querySelectorAll(wanted.selector)];
      return all.length && all.every((one) => getComputedStyle(one)[wanted.property] === wanted.value);
    },
    { selector, property, value },
  );

describe('under a block theme', () => {
  before(() => site.theme('twentytwentyfour'));

  test('a Query Loop that pages in place animates its own titles, and nothing else', async (t) => {
    for (const title of ['Alpha', 'Beta', 'Gamma']) post('Text', { post_title: title });
    const query = {
      queryId: 1,
      enhancedPagination: true,
      query: { perPage: 3, postType: 'post', order: 'asc', orderBy: 'title', inherit: false },
    };
    const loop = block(
      'query',
      query,
      `<div class="wp-block-query">${block('post-template', {}, `<!-- wp:post-title ${JSON.stringify(animated(SHIFTS))} /-->`)}
      ${block('query-pagination', {}, '<!-- wp:query-pagination-previous /--><!-- wp:query-pagination-next /-->')}</div>`,
    );
    const after =
      paragraph('Spins', animated({ preset: 'spin', event: 'load' })) +
      paragraph('Goes', animated({ preset: 'fade-out', event: 'load', duration: 50 }));
    const { page } = await visit(t, `/?page_id=${post(loop + after, { post_type: 'page' })}&query-1-page=2`);
    await comesTo(page, '.wp-block-query h2', 'translate', '7px');
    await page.evaluate(() => (window.isSamePage = true));
    await page.getByRole('link', { name: 'Previous Page' }).click();
    await page.getByText('Gamma').waitFor();
    await comesTo(page, '.wp-block-query h2', 'translate', '7px');
    const looks = await page
      .locator('.wp-block-query h2')
      .evaluateAll((all) => all.map((one) => getComputedStyle(one)).map(({ opacity, rotate }) => opacity + rotate));
    assert.deepEqual([looks, await page.evaluate(() => window.isSamePage)], [['1none', '1none', '1none'], true]);
  });

  test('a post that comes through REST plays, on a page that had no tags', async (t) => {
    const id = post(paragraph('Late', animated(SHIFTS)));
    const { page } = await visit(t, `/?p=${post(paragraph('Plain'))}`);
    await page.evaluate(async (address) => {
      const { content } = await (await fetch(address)).json();
      document.querySelector('.entry-content').insertAdjacentHTML('beforeend', content.rendered);
    }, `/?rest_route=/wp/v2/posts/${id}`);
    await comesTo(page, '[data-mc-block]', 'translate', '7px');
    assert.deepEqual(await moved(page), ['Late']);
  });

  const LINKS = ['One', 'Two'].map((label) => `<!-- wp:navigation-link {"label":"${label}","url":"#"} /-->`).join('');

  test("a Navigation's overlay fills the screen after its entrance with scrolling", async (t) => {
    const menu = block(
      'navigation',
      { overlayMenu: 'always', ...animated({ preset: 'slide-in', event: 'scroll' }) },
      LINKS,
    );
    const { page } = await visit(t, `/?p=${post(menu)}`);
    await ready(page);
    await page.locator('.entry-content').getByRole('button', { name: 'Open menu' }).click();
    const { width, height } = await page.locator('.is-menu-open').boundingBox();
    assert.deepEqual([width, height].map(Math.round), [1280, 800]);
  });

  const each = animated({ ...SHIFTS, selector: '> *' });
  const both = paragraph('One') + block('group', {}, `<div class="wp-block-group">${paragraph('Two')}</div>`);
  for (const [name, attributes, inside] of [
    [
      'media-text',
      {},
      `<div class="wp-block-media-text"><figure class="wp-block-media-text__media"></figure><div class="wp-block-media-text__content">${both}</div></div>`,
    ],
    ['navigation', { overlayMenu: 'mobile' }, LINKS],
    ['details', {}, `<details class="wp-block-details" open><summary>More</summary>${both}</details>`],
    [
      'cover',
      {},
      `<div class="wp-block-cover"><span class="wp-block-cover__background"></span><div class="wp-block-cover__inner-container">${both}</div></div>`,
    ],
  ])
    test(`"Each block inside it" moves the blocks of ${name}, and no wrapper`, async (t) => {
      const { page } = await visit(t, `/?p=${post(block(name, { ...attributes, ...each }, inside))}`);
      await comesTo(page, '[data-mc-item]', 'translate', '7px');
      assert.deepEqual(await moved(page), ['One', 'Two']);
    });

  test("an author's synced pattern cannot control the page's own clip", async (t) => {
    const pattern = site.publish('author', {
      post_type: 'wp_block',
      post_content: block(
        'html',
        {},
        '<p>Text</p><mc-trigger event="load" for="promo" action="seek" value="100%"></mc-trigger>',
      ),
    });
    const clip = block(
      'html',
      {},
      '<mc-clip id="promo"><p>Offer</p><mc-effect selector="p" to="opacity: 0"></mc-effect></mc-clip>',
    );
    const { page } = await visit(t, `/?p=${post(`${clip}<!-- wp:block {"ref":${pattern}} /-->`)}`);
    await ready(page);
    assert.equal(await style(page, '#promo p', 'opacity'), '1');
    assert.match(await page.locator('mc-trigger[for]').evaluate(({ problems }) => problems[0].message), /out of reach/);
  });
});

describe('under a classic theme', () => {
  before(() => site.theme('classic'));

  test("the theme's own tags play with no filter", async (t) => {
    const { page } = await visit(t, `/?theme-tags&p=${post('Text')}`);
    await comesTo(page, 'footer', 'opacity', '0.5');
  });

  test('a block plays when a CDN serves the script without CORS', async (t) => {
    const prepare = (page) =>
      page.route('http://127.0.0.1:1/**', (route) =>
        route.fulfill({
          contentType: 'text/javascript',
          headers: { 'access-control-allow-origin': 'http://other.invalid' },
          body: '',
        }),
      );
    const { page } = await visit(t, `/?cdn&p=${post(paragraph('Text', animated(SHIFTS)))}`, { prepare });
    assert.match(await page.locator('#motion-clip-js').getAttribute('src'), /:1\//);
    await comesTo(page, '[data-mc-block]', 'translate', '7px');
  });

  test("the script's tag keeps what other plugins add, and asks optimisers to leave it", async (t) => {
    const { page } = await visit(t, `/?others&p=${post(paragraph('Text', animated(SHIFTS)))}`);
    await comesTo(page, '[data-mc-block]', 'translate', '7px');
    const seen = await page
      .locator('#motion-clip-js')
      .evaluate(({ type, dataset }) => [type, dataset.other, dataset.cfasync, window.other]);
    assert.deepEqual(seen, ['module', '1', 'false', 1]);
  });
});

test('a block that the server renders for the editor takes its settings', () => {
  const status = site.php(
    `wp_set_current_user(1); $request = new WP_REST_Request('GET', '/wp/v2/block-renderer/core/archives');
    $request->set_query_params(['context' => 'edit', 'attributes' => $data]); echo rest_do_request($request)->get_status();`,
    animated(SHIFTS),
  );
  assert.equal(status, '200');
});
