// The time from asking for a page to its first moving frame, on a slow connection with nothing in the cache.
import { servePage, slowDown } from './serve-page.mjs';

const ours = (markup) => `<script type="module" src="/dist/motion-clip.js"></script>${markup}`;

const withGsap = (files, scene, code) =>
  `${files.map((name) => `<script defer src="/node_modules/gsap/dist/${name}.min.js"></script>`).join('')}${scene}
  <script type="module">${code}</script>`;

const CSS = '<link rel="stylesheet" href="/dist/motion-clip.css">';

const withAos = (
  scene,
) => `<link rel="stylesheet" href="/node_modules/aos/dist/aos.css"><script defer src="/node_modules/aos/dist/aos.js"></script>${scene}
  <script type="module">AOS.init({ duration: 1000 });</script>`;

const HEADING = '<h1>Animation written as HTML</h1>';
const CARDS = '<p>A card</p>'.repeat(6);

/** `moving` picks what must be seen to move. */
const pages = {
  plain: {
    moving: 'h1',
    'motion-clip': ours(
      `<mc-clip autoplay>${HEADING}<mc-effect selector="h1" from="opacity: 0; y: 40" duration="1s"></mc-effect></mc-clip>`,
    ),
    GSAP: withGsap(['gsap'], HEADING, "gsap.from('h1', { opacity: 0, y: 40, duration: 1, ease: 'none' });"),
  },
  enter: {
    moving: 'h1',
    'motion-clip': `${CSS}<script type="module" src="/dist/enter.js"></script>${HEADING.replace('>', ' data-mc-enter="slide-in bottom" style="--mc-duration: 1s">')}`,
    'no entrance': CSS + HEADING,
    GSAP: withGsap(['gsap'], HEADING, "gsap.from('h1', { opacity: 0, y: 40, duration: 1, ease: 'none' });"),
    AOS: withAos(HEADING.replace('>', ' data-aos="fade-up">')),
  },
  reveal: {
    moving: 'p',
    'motion-clip': ours(`${CARDS}<mc-trigger event="view" source="p" threshold="0.2">
      <mc-effect preset="slide-in" delay="@stagger(0, 400)"></mc-effect></mc-trigger>`),
    GSAP: withGsap(
      ['gsap', 'ScrollTrigger'],
      CARDS,
      `gsap.set('p', { opacity: 0, x: -40 });
      ScrollTrigger.batch('p', { start: '20% bottom', interval: 0.01, onEnter: (batch) => gsap.to(batch, { opacity: 1, x: 0, stagger: 0.08 }) });`,
    ),
  },
  split: {
    moving: 'h1 :is(motion-char, .char)',
    'motion-clip': ours(`<mc-clip autoplay>${HEADING}
      <mc-effect selector="h1" split="chars" preset="slide-in" delay="@stagger(0, 400)"></mc-effect></mc-clip>`),
    GSAP: withGsap(
      ['gsap', 'SplitText'],
      HEADING,
      "gsap.from(SplitText.create('h1', { type: 'words,chars', charsClass: 'char' }).chars, { opacity: 0, x: -40, stagger: { amount: 0.4 } });",
    ),
  },
};

/**
 * Runs in the page.
 * @param {string} selector
 */
function watchForMovement(selector) {
  window.firstFrame = new Promise((resolve) => {
    const look = () => {
      const element = document.querySelector(selector);
      const opacity = element && Number(getComputedStyle(element).opacity);
      if (opacity > 0.01 && opacity < 1) resolve(performance.now());
      else requestAnimationFrame(look);
    };
    look();
  });
}

/** Runs in the page. A heading that is never counted as painted counts as painted when this gives up. */
function watchForPaint() {
  window.firstFrame = new Promise((resolve) => {
    new PerformanceObserver((list) => resolve(list.getEntries().at(-1).startTime)).observe({
      type: 'largest-contentful-paint',
      buffered: true,
    });
    setTimeout(() => resolve(performance.now()), 3000);
  });
}

/**
 * @param {keyof typeof pages} name
 * @param {boolean} [isPaint] Whether to time Largest Contentful Paint instead.
 * @returns {(page: { browser: import('playwright-core').Browser }, contender: string) => Promise<number>}
 */
export const firstFrame =
  (name, isPaint) =>
  async ({ browser }, contender) => {
    const server = await servePage(pages[name][contender]);
    const page = await browser.newPage();
    try {
      const devtools = await page.context().newCDPSession(page);
      await slowDown(devtools);
      await page.addInitScript(isPaint ? watchForPaint : watchForMovement, pages[name].moving);
      await page.goto(server.address);
      return await (await page.waitForFunction(() => window.firstFrame)).jsonValue();
    } finally {
      await page.close();
      server.close();
    }
  };
