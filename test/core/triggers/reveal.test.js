import { expect, frames, messages, page, reaches, style, waitUntil } from '../../support/page.js';

const GAP = '<div style="height: 200vh"></div>';
const card = (css = '', inside = 'Text') => `<div class="card" style="height: 100px; ${css}">${inside}</div>`;

async function reveal(scene, values = 'opacity: 0; y: 24px', attributes = '', timing = 'duration="30"') {
  const root = await page(
    `${scene}<mc-trigger event="view" source=".card" ${attributes}><mc-effect from="${values}" ${timing}></mc-effect></mc-trigger>`,
  );
  root.style.width = 'auto';
  await frames();
  expect(messages(root.querySelector('mc-trigger'))).to.eql([]);
  return [...root.querySelectorAll('.card')];
}

const isWaiting = (element) => style(element, 'opacity') === '0';
const shows = (element) => waitUntil(() => !element.getAnimations().length && !isWaiting(element), 'it stays hidden');

describe('reveal on scroll', () => {
  afterEach(() => scrollTo(0, 0));

  it('waits in its place, unseen, and lets go at its end', async () => {
    const [element] = await reveal(GAP + card() + GAP);
    expect([style(element, 'opacity'), style(element, 'translate')]).to.eql(['0', 'none']);
    element.scrollIntoView();
    await shows(element);
  });

  it('keeps the harmless part of a first frame that would take it out of its place', async () => {
    const [element] = await reveal(GAP + card() + GAP, 'color: red; x: 3000; opacity: 0.5; border-top-color: blue');
    expect(['color', 'border-top-color', 'translate', 'opacity'].map((name) => style(element, name))).to.eql([
      'rgb(255, 0, 0)',
      'rgb(0, 0, 255)',
      'none',
      '0',
    ]);
    element.scrollIntoView();
    await shows(element);
  });

  it('staggers those that come into view together', async () => {
    const cards = await reveal(
      GAP + card().repeat(3) + GAP + card(),
      'opacity: 0',
      '',
      'duration="0" delay="@pattern(0, 60s)"',
    );
    cards[0].scrollIntoView();
    await reaches(cards[2], 'opacity', '1');
    expect(cards.map(isWaiting)).to.eql([false, true, false, true]);
    cards[3].scrollIntoView();
    await shows(cards[3]);
  });

  for (const [where, scene] of Object.entries({
    'in an inner scroller': `<div style="height: 150px; overflow: auto">${GAP}${card()}</div>`,
    'far taller than the screen': GAP + card('height: 5000vh'),
    'taller than its scroller': `<div style="height: 50px; overflow: auto">${GAP}${card('height: 900px')}</div>`,
    "at the page's end": GAP + card('height: 12px'),
    'under a mask': `${GAP}<div style="overflow: clip">${card('height: 20px')}</div>`,
  })) {
    it(`reveals an element ${where}`, async () => {
      const [element] = await reveal(scene, undefined, 'threshold="0.9"');
      expect(isWaiting(element)).to.equal(true);
      element.scrollIntoView({ block: 'center' });
      await shows(element);
    });
  }

  it('reveals a tall element that is scrolled in bit by bit', async () => {
    const [element] = await reveal(GAP + card('height: 5000vh'), undefined, 'threshold="0.5"');
    scrollBy(0, element.getBoundingClientRect().top - innerHeight * 0.8);
    await frames();
    expect(isWaiting(element)).to.equal(true);
    scrollBy(0, innerHeight * 0.4);
    await shows(element);
  });

  it('reveals the content of a dialog when it opens', async () => {
    const [element] = await reveal(`<dialog>${card()}</dialog>`);
    element.parentNode.showModal();
    expect(isWaiting(element)).to.equal(true);
    await shows(element);
  });

  it('follows the page when late content moves it, and takes in new sources', async () => {
    const [element] = await reveal(GAP + card());
    element.previousSibling.insertAdjacentHTML('beforebegin', GAP + card());
    await frames();
    const added = document.querySelector('.card');
    expect(isWaiting(added)).to.equal(true);
    element.previousSibling.remove();
    added.previousSibling.remove();
    await Promise.all([shows(added), shows(element)]);
  });

  it('reveals what a jump lands on, and what it passed on the way back', async () => {
    const [passed, landed] = await reveal(GAP + card() + GAP + card() + GAP);
    landed.scrollIntoView();
    await shows(landed);
    passed.scrollIntoView();
    await shows(passed);
  });

  for (const values of [
    'x: 3000',
    'x: -3000',
    'y: -9000',
    'scale: 0',
    'scale: 3',
    'visibility: hidden',
    'clip-path: inset(0 100% 0 0)',
  ]) {
    it(`waits unseen, in reach and with no scrollbar for from="${values}"`, async () => {
      const [element] = await reveal(GAP + card() + GAP, values);
      expect([isWaiting(element), style(element, 'visibility')]).to.eql([true, 'visible']);
      expect(document.documentElement.scrollWidth).to.equal(document.documentElement.clientWidth);
      element.scrollIntoView();
      await shows(element);
    });
  }

  it('reveals an element when focus enters it', async () => {
    const [element] = await reveal(GAP + card('', '<a href="#">Link</a>'));
    element.firstChild.dispatchEvent(new FocusEvent('focusin', { bubbles: true }));
    await shows(element);
  });

  it('prints', async () => {
    const [element] = await reveal(GAP + card());
    dispatchEvent(new Event('beforeprint'));
    expect(isWaiting(element)).to.equal(false);
    dispatchEvent(new Event('afterprint'));
    expect(isWaiting(element)).to.equal(true);
  });

  it('waits again after leaving, if it may fire again', async () => {
    const [element] = await reveal(GAP + card(), undefined, 'limit="2"');
    for (const waitsAgain of [true, false]) {
      element.scrollIntoView();
      await shows(element);
      scrollTo(0, 0);
      await frames(5);
      expect(isWaiting(element)).to.equal(waitsAgain);
    }
  });

  it('plays a clip whose first frame clips its source away', async () => {
    const root = await page(
      `<mc-clip>${card()}<mc-effect selector=".card" from="clip-path: circle(0%)"></mc-effect><mc-trigger event="view" source=".card"></mc-trigger></mc-clip>`,
    );
    await waitUntil(() => root.lastChild.currentTime > 0);
  });

  it('fires leave only for what has been in view', async () => {
    const root = await page(
      `${card()}${GAP}${GAP}${card()}<mc-trigger event="leave" source=".card"><mc-effect to="opacity: 0" duration="0"></mc-effect></mc-trigger>`,
    );
    const cards = [...root.querySelectorAll('.card')];
    await frames();
    // It comes to rest touching the edge of the screen.
    scrollBy(0, cards[0].getBoundingClientRect().bottom);
    await reaches(cards[0], 'opacity', '0');
    expect(isWaiting(cards[1])).to.equal(false);
  });

  it('reveals a tall element that fills the screen or its scroller with no scrolling', async () => {
    const [inner, outer] = await reveal(
      `<div style="position: fixed; height: 200px; overflow: auto">${card('height: 1000px')}</div><div style="height: 90vh"></div>${card('height: 500vh')}`,
      undefined,
      'threshold="0.5"',
    );
    await shows(inner);
    expect(isWaiting(outer)).to.equal(true);
    outer.previousSibling.remove();
    await shows(outer);
  });

  it('plays a clip that has no box of its own', async () => {
    const root = await page(
      `${GAP}<mc-clip style="display: contents"><mc-effect selector=".card" from="opacity: 0"></mc-effect>${card()}<mc-trigger event="view"></mc-trigger></mc-clip>`,
    );
    await frames();
    expect(root.lastChild.paused).to.equal(true);
    root.querySelector('.card').scrollIntoView();
    await waitUntil(() => root.lastChild.currentTime > 0);
  });
});
