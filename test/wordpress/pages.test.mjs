// What a reader gets, under a block theme and a classic one.
import assert from 'node:assert/strict';
import { before, describe, test } from 'node:test';
import { ready, style } from '../pages/browser.mjs';
import { animated, block, site, THEMES, visit } from './support.mjs';

const paragraph = (text, attributes = {}) => block('paragraph', attributes, `<p>${text}</p>`);
const html = (markup) => block('html', {}, markup);
const post = (content, fields) => site.publish('author', { post_content: content, ...fields });
const loadsScript = ({ loaded }) => loaded.some((response) => response.url().includes('/motion-clip/'));

const LAYOUT = (attributes = {}) =>
  block('heading', attributes, '<h2 class="wp-block-heading">Heading</h2>') +
  paragraph('One') +
  block('group', { align: 'full', ...attributes }, `<div class="wp-block-group alignfull">${paragraph('Wide')}</div>`) +
  paragraph('Two', attributes);

const boxesOf = (page) =>
  page.locator('.entry-content > :is(h2, p, .alignfull)').evaluateAll((all) =>
    all.map((element) => {
      const { x, y, width } = element.getBoundingClientRect();
      return [x, y, width];
    }),
  );

/** It dims all that it can reach, and tries to cover the page. */
const GREEDY = `<p class="own">Own</p><mc-trigger event="load"><mc-effect selector=".wp-block-site-title, footer p, .own, .host" to="opacity: 0.5" duration="0"></mc-effect></mc-trigger>
<mc-clip autoplay><b class="lid">Lid</b><mc-effect selector="b" to="position: fixed; inset: 0; z-index: 99" duration="0"></mc-effect></mc-clip>`;

async function assertConfined(t, path) {
  const { page } = await visit(t, path);
  await page.waitForFunction(() => document.querySelector('mc-trigger')?.ready);
  await ready(page);
  await page.waitForFunction(() => getComputedStyle(document.querySelector('.lid')).position === 'fixed');
  const reached = await page.evaluate(() => {
    const { x, y } = document.querySelector('.wp-block-site-title').getBoundingClientRect();
    const dimmed = [...document.querySelectorAll('.wp-block-site-title, footer p, .host')].filter(
      (element) => getComputedStyle(element).opacity !== '1',
    );
    return [...dimmed, ...document.elementsFromPoint(x + 2, y + 2).filter((element) => element.matches('.lid'))].map(
      ({ outerHTML }) => outerHTML,
    );
  });
  assert.deepEqual(reached, []);
  return page;
}

for (const theme of THEMES)
  describe(theme, () => {
    before(() => site.theme(theme));

    test('neither tags nor settings change the layout of a post', async (t) => {
      const layouts = [];
      const tags = html('<mc-trigger event="click" source="p"><mc-effect preset="pulse"></mc-effect></mc-trigger>');
      for (const content of [
        LAYOUT(),
        LAYOUT() + tags,
        LAYOUT(animated({ preset: 'fade-in', split: 'lines' })),
        LAYOUT(animated({ preset: 'fade-in' })),
      ]) {
        const { page } = await visit(t, `/?p=${post(content)}`);
        if (/<mc-|lines/.test(content)) await ready(page);
        layouts.push(await boxesOf(page));
      }
      const [plain, ...others] = layouts;
      assert.equal(plain[2][2], 1280);
      assert.deepEqual(others, [plain, plain, plain]);
    });

    test('a group inside a group keeps the outer delay', async (t) => {
      const tags =
        '<mc-clip><h2>A</h2><mc-group delay="300"><mc-group><mc-effect selector="h2" from="y: 40" onclick="alert(1)"></mc-effect></mc-group></mc-group></mc-clip>';
      const { page } = await visit(t, `/?p=${post(html(tags))}`);
      await ready(page);
      assert.equal(await page.locator('mc-clip').evaluate((clip) => ((clip.currentTime = 550), clip.duration)), 800);
      assert.deepEqual(
        [await style(page, 'mc-clip h2', 'translate'), await page.locator('mc-effect[onclick]').count()],
        ['0px 20px', 0],
      );
    });

    test("an author's tags reach their own post and no further, and an administrator's reach the site", async (t) => {
      assert.equal(await style(await assertConfined(t, `/?p=${post(html(GREEDY))}`), '.own', 'opacity'), '0.5');
      const { page } = await visit(t, `/?p=${site.publish('admin', { post_content: html(GREEDY) })}`);
      await page.waitForFunction(
        () => getComputedStyle(document.querySelector('.wp-block-site-title')).opacity === '0.5',
      );
    });

    for (const escape of [
      '<ul><li><div><li></li></div></li></ul>',
      '</div></div></article></main></div>',
      '<p>A</p></div></div></main><div data-mc-owner="x">',
    ])
      test(`they stay confined after ${escape}`, (t) => assertConfined(t, `/?p=${post(html(escape + GREEDY))}`));

    for (const [shown, fields] of [
      ['full_post', { post_content: GREEDY }],
      ['excerpt', { post_content: 'Text', post_excerpt: GREEDY }],
    ])
      test(`they stay confined in the Latest Posts block, as ${shown}`, (t) => {
        post('', fields);
        site.php(
          "global $wpdb; $wpdb->query(\"UPDATE wp_posts SET post_date = '2001-01-01 00:00:00' WHERE ID < (SELECT MAX(ID) FROM wp_posts WHERE post_type = 'post')\");",
        );
        const list = `<!-- wp:latest-posts {"postsToShow":1,"displayPostContent":true,"displayPostContentRadio":"${shown}","excerptLength":100} /-->`;
        return assertConfined(
          t,
          `/?page_id=${site.publish('admin', { post_type: 'page', post_content: `<p class="host">Host</p>${list}` })}`,
        );
      });

    test("they stay confined in a pattern that an administrator's page uses", (t) =>
      assertConfined(
        t,
        `/?p=${site.publish('admin', { post_content: `<p class="host">Host</p><!-- wp:block {"ref":${post(html(GREEDY), { post_type: 'wp_block' })}} /-->` })}`,
      ));

    test('the script loads only where it is needed, and a block does not flash before it', async (t) => {
      assert.equal(loadsScript(await visit(t, `/?p=${post(LAYOUT())}`)), false);
      const pattern = post(
        paragraph('Late', animated({ preset: 'fade-in', event: 'load', duration: 100, media: '(min-width: 9px)' })),
        {
          post_type: 'wp_block',
        },
      );
      const { page } = await visit(t, `/?p=${post(`<!-- wp:block {"ref":${pattern}} /-->`)}`, {
        prepare: (page) =>
          page
            .addInitScript(() => {
              const note = () => {
                const late = document.querySelector('[data-mc-block]');
                if (late)
                  (window.seen ??= []).push(
                    Number(late.checkVisibility({ visibilityProperty: true }) && getComputedStyle(late).opacity),
                  );
                requestAnimationFrame(note);
              };
              note();
            })
            .then(() => page.route('**/motion-clip.js*', (route) => setTimeout(() => route.continue(), 300))),
      });
      await page.waitForFunction(() => window.seen.at(-1) === 1);
      const seen = await page.evaluate(() => window.seen);
      assert.deepEqual([seen[0], seen], [0, seen.toSorted((a, b) => a - b)]);
    });

    test('a page with plain entrances loads enter.js alone, and plays them by their settings', async (t) => {
      const settings = {
        preset: 'slide-in',
        duration: 600000,
        easing: 'easeOutBounce',
        options: { from: 'bottom', distance: '90px' },
      };
      const content =
        block(
          'group',
          animated({ preset: 'fade-in', event: 'load', delay: 600000 }),
          `<div class="wp-block-group">${paragraph('Near', animated(settings))}</div>`,
        ) +
        block('spacer', {}, '<div style="height:2500px"></div>') +
        paragraph('Far', animated({ preset: 'zoom-in', duration: 50 }));
      const { page, loaded } = await visit(t, `/?p=${post(content)}`, { viewport: { width: 1280, height: 1200 } });
      const far = await page.getByText('Far', { exact: true }).elementHandle();
      await page.waitForFunction((p) => getComputedStyle(p).opacity === '0', far);
      await page.waitForFunction(() =>
        /^0px 89\./.test(getComputedStyle(document.querySelector('.wp-block-group [data-mc-enter^=slide]')).translate),
      );
      await far.evaluate((p) => p.scrollIntoView());
      await page.waitForFunction((p) => getComputedStyle(p).opacity === '1', far);
      const ours = loaded.flatMap((response) => /motion-clip\/(.*?)(\?|$)/.exec(response.url())?.[1] ?? []);
      assert.deepEqual([ours, await page.locator('mc-trigger').count()], [['dist/enter.js'], 0]);
    });

    test('each kind of setting plays', async (t) => {
      const SLOW = { duration: 600000, easing: 'linear' };
      const content =
        paragraph(
          'Three short words',
          animated({ preset: 'fade-in', split: 'words', delay: '@stagger(0, 400)', ...SLOW }),
        ) +
        paragraph(
          '1200 guests',
          animated({ preset: 'count', event: 'load', options: { from: 7, suffix: '"; x <b>&quot;' }, ...SLOW }),
        ) +
        block(
          'group',
          animated({ preset: 'slide-in', selector: '> *', options: { from: 'right', distance: '500px' }, ...SLOW }),
          `<div class="wp-block-group">${paragraph('Child')}</div>`,
        ) +
        paragraph('Click', animated({ preset: 'fade-out', event: 'click', duration: 50 })) +
        paragraph('Hover', animated({ preset: 'move-by', event: 'hover', options: 'y: -8px', duration: 50 })) +
        paragraph('Again', animated({ preset: 'zoom-in', event: 'hover', duration: 50 })) +
        paragraph('Large', animated({ preset: 'fade-in', media: '(min-width: 2000px)', ...SLOW })) +
        block('spacer', {}, '<div style="height:1500px"></div>') +
        paragraph('Scroll', animated({ preset: 'fade-in', event: 'scroll' }));
      const { page, complaints } = await visit(t, `/?p=${post(content)}`, {
        viewport: { width: 1280, height: 1200 },
      });
      await ready(page);
      const of = (text) => page.locator('.entry-content p', { hasText: text });
      const reaches = (text, name, value) =>
        of(text)
          .elementHandle()
          .then((element) =>
            page.waitForFunction(
              ([p, name, value]) => RegExp(value).test(getComputedStyle(p)[name]),
              [element, name, value],
              { timeout: 15000 },
            ),
          );
      await page.locator('motion-word').nth(2).waitFor({ state: 'attached' });
      await of(/^\d\d?"; x <b>&quot;$/).waitFor();
      await reaches('Child', 'translate', '^4\\d\\d\\.');
      assert.equal(await style(page, '.entry-content .wp-block-group', 'translate'), 'none');
      await reaches('Large', 'opacity', '^1$');
      await reaches('Scroll', 'opacity', '^0$');
      await of('Again').hover();
      await of('Hover').hover();
      await reaches('Hover', 'translate', '^0px -8px$');
      await of('Click').click();
      await reaches('Click', 'visibility', 'hidden');
      await reaches('Again', 'opacity', '^1$');
      await page.evaluate(() => scrollTo(0, 1e5));
      await reaches('Scroll', 'opacity', '^1$');
      assert.deepEqual(
        complaints.filter((text) => text.includes('mc-')),
        [],
      );
    });
  });

describe('a classic theme', () => {
  before(() => site.theme('classic'));

  for (const way of ['excerpt', 'unfiltered', 'raw'])
    test(`keeps an author's tags confined when it prints a post ${way}`, (t) =>
      assertConfined(t, `/?way=${way}&own-tags&p=${post(GREEDY.replace('\n', ''), { post_excerpt: GREEDY })}`));

  test('confines a post that was saved before tags had marks', async (t) => {
    const id = post('Text');
    site.php("global $wpdb; $wpdb->update('wp_posts', ['post_content' => $data[1]], ['ID' => $data[0]]);", [
      id,
      html(GREEDY),
    ]);
    for (const way of ['content', 'unfiltered']) await assertConfined(t, `/?way=${way}&p=${id}`);
  });

  test('loads the script for a widget, and for a theme that asks', async (t) => {
    const id = post('Text');
    assert.equal(loadsScript(await visit(t, `/?own-tags&p=${id}`)), true);
    site.option('widget_block', {
      9: { content: paragraph('Widget', animated({ preset: 'fade-in', event: 'load' })) },
      _multiwidget: 1,
    });
    site.option('sidebars_widgets', { side: ['block-9'], array_version: 3 });
    t.after(() => site.option('sidebars_widgets', { side: [], array_version: 3 }));
    assert.equal(loadsScript(await visit(t, `/?p=${id}`)), true);
  });

  test('prints only the settings that are in the tables', async () => {
    const tagsOf = async (settings) => {
      const id = site.publish('admin', { post_content: paragraph('Text', animated(settings)) });
      return /<mc-trigger.*<\/mc-trigger>|<p [^>]*data-mc-enter[^>]*>/
        .exec(await (await fetch(`${site.origin}/?p=${id}`)).text())?.[0]
        .replace(/\[data-mc-block~=[\w-]+\]/g, 'it')
        .replace(/ data-wp-key=".*?"/, '');
    };
    const bad = {
      event: 'x" onclick="y',
      selector: 'body',
      duration: '1;2',
      delay: ['@rand()'],
      easing: '"><script>',
      media: 'all',
      split: 1,
      options: { from: 'a', distance: '5px; x: 1', no: 1 },
    };
    assert.equal(
      await tagsOf({ preset: 'slide-out', ...bad }),
      '<mc-trigger event="view" source="it"><mc-effect preset="slide-out" selector="it"></mc-effect></mc-trigger>',
    );
    assert.equal(await tagsOf({ preset: 'slide-in', ...bad }), '<p data-mc-block="" data-mc-enter="slide-in">');
    for (const settings of [{ preset: 'none' }, { preset: ['fade-in'] }, { preset: 'fade-in', version: 2 }])
      assert.equal(await tagsOf(settings), undefined);
  });
});
