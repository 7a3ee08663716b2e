import fc from 'fast-check';
import { click } from '../../support/input.js';
import { expect, expectNear, frames, messages, oneEvent, page, style, waitUntil } from '../../support/page.js';

/** So slow that a glide stays at its start for the length of a test. */
const STILL = 'duration="9000s" easing="linear"';

const items = (count, tag = 'p') =>
  Array.from({ length: count }, (_, index) => `<${tag} class="item">Item ${index}</${tag}>`).join('');
const CSS = '<style>.item { margin: 0; width: 90px; height: 30px } .off { display: none }</style>';

const placesOf = (elements) =>
  elements.flatMap((element) => ['x', 'y'].map((axis) => element.getBoundingClientRect()[axis]));
const running = (root) => root.getAnimations({ subtree: true }).length;

async function layoutIn(html) {
  const root = await page(CSS + html);
  await frames(2);
  expect(messages(root.querySelector('mc-layout'))).to.eql([]);
  return [root.querySelector('mc-layout'), [...root.querySelectorAll('.item')], root];
}

/** Makes a change, and checks that nothing has jumped. */
async function expectNoJump(elements, change) {
  const before = placesOf(elements);
  change();
  await frames(1);
  expectNear(placesOf(elements), before, 1.1);
}

const reverse = (all) => all[0].parentNode.append(...all.toReversed());

describe('<mc-layout>', () => {
  for (const [kind, html] of Object.entries({
    'a flex row': `<mc-layout ${STILL} style="display: flex; flex-wrap: wrap; width: 200px">${items(5)}</mc-layout>`,
    'a grid, by scope': `<mc-layout ${STILL} scope="#grid"></mc-layout><div id="grid" style="display: grid; grid: auto / 1fr 1fr; gap: 7px">${items(5)}</div>`,
    'a table': `<mc-layout ${STILL} selector="tr"><table>${'<tr class="item"><td>A<td>B'.repeat(4)}</table></mc-layout>`,
    'a scaled and turned parent': `<div style="transform: scale(0.5) rotate(10deg)"><mc-layout ${STILL}>${items(4)}</mc-layout></div>`,
    'a right-to-left row': `<mc-layout ${STILL} dir="rtl" style="display: flex">${items(3)}</mc-layout>`,
    'items with transforms of their own': `<style>.item { translate: 5px 10%; scale: 0.9 }</style><mc-layout ${STILL}>${items(3)}</mc-layout>`,
  }))
    it(`starts a reorder from where things were, in ${kind}`, async () => {
      const [, all, root] = await layoutIn(html);
      await expectNoJump(all, () => reverse(all));
      expect(running(root)).to.be.above(1);
    });

  it('ends at the new layout, says so, and leaves nothing', async () => {
    const [layout, all] = await layoutIn(`<mc-layout duration="60">${items(3)}</mc-layout>`);
    const before = placesOf(all);
    reverse(all);
    await oneEvent(layout, 'mc-finish');
    expectNear(placesOf(all.toReversed()), before);
    expect([running(layout), all.flatMap((item) => item.getAttributeNames())]).to.eql([0, ['class', 'class', 'class']]);
  });

  it('is interrupted from the visible place', async () => {
    const [, all] = await layoutIn(`<mc-layout duration="3s" easing="easeOutExpo">${items(4)}</mc-layout>`);
    const [top] = placesOf(all).slice(1);
    reverse(all);
    await waitUntil(() => placesOf(all)[1] > top + 20);
    const seen = placesOf(all);
    all[0].parentNode.append(...all);
    await Promise.resolve();
    expectNear(placesOf(all), seen, 2);
  });

  it('never jumps, whatever is done in whatever order', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(fc.constantFrom('first', 'last', 'hide', 'remove', 'add'), fc.nat(5)), {
          minLength: 2,
          maxLength: 6,
        }),
        async (steps) => {
          const [layout, all] = await layoutIn(
            `<mc-layout ${STILL} exit="fade-out" style="display: flex; flex-wrap: wrap; width: 280px">${items(6)}</mc-layout>`,
          );
          for (const [step, index] of steps) {
            const item = all[index];
            const changes = {
              first: () => layout.prepend(item),
              last: () => layout.append(item),
              hide: () => item.classList.toggle('off'),
              remove: () => item.remove(),
              add: () => layout.prepend(document.createElement('hr')),
            };
            if (step !== 'remove' || !item.inert) await expectNoJump(all, changes[step]);
          }
          layout.parentNode.remove();
        },
      ),
      { seed: 17, numRuns: 25, includeErrorInReport: true },
    ));

  it('follows a class on an ancestor, a checked input, and a nested item only within its parent', async () => {
    const [layout, all, root] =
      await layoutIn(`<style>.wide mc-layout { display: flex } :checked + mc-layout > :first-child { order: 1 }</style>
      <input type="checkbox"><mc-layout ${STILL} selector=".item"><div class="item">${items(1)}</div><div class="item">${items(1)}</div></mc-layout>`);
    await expectNoJump(all, () => root.classList.add('wide'));
    expect(running(layout)).to.equal(1);
    const before = placesOf(all);
    await click(root.querySelector('input'));
    await frames(1);
    expectNear(placesOf(all), before, 1.1);
    expect(running(layout)).to.equal(2);
  });

  it('is right in a scroller that has scrolled, or that the change cuts short', async () => {
    const [layout, all] = await layoutIn(
      `<mc-layout ${STILL} style="height: 100px; overflow: auto">${items(12)}</mc-layout>`,
    );
    layout.scrollTop = 999;
    await frames();
    expect(running(layout), 'scrolling starts nothing').to.equal(0);
    await expectNoJump(all.slice(1), () => all[0].remove());
    const [other, its] = await layoutIn(
      `<mc-layout ${STILL} style="height: 100px; overflow: auto; overflow-anchor: none">${items(12)}</mc-layout>`,
    );
    other.scrollTop = 45;
    await expectNoJump(its, () => its[2].before(its[3]));
  });

  it('glides the rest of a stack that grows upwards from the bottom of the screen', async () => {
    const [layout, all] = await layoutIn(
      `<mc-layout ${STILL} exit="fade-out" style="position: fixed; bottom: 9px; right: 9px">${items(3)}</mc-layout>`,
    );
    await expectNoJump(all, () => layout.insertAdjacentHTML('beforeend', items(1)));
    await expectNoJump(all, () => all[0].remove());
  });

  it('carries an item from one list to another', async () => {
    const [, all, root] = await layoutIn(
      `<mc-layout ${STILL} scope="ul"></mc-layout><ul>${items(2, 'li')}</ul><ul style="margin-left: 200px">${items(2, 'li')}</ul>`,
    );
    await expectNoJump(all, () => root.lastChild.prepend(all[0]));
  });

  it('starts nothing when its box is resized, and glides from the new places after', async () => {
    const root = await page(
      `${CSS}<style id="size">mc-layout { display: flex; flex-wrap: wrap; width: 400px }</style><mc-layout ${STILL}>${items(4)}</mc-layout>`,
    );
    const all = [...root.querySelectorAll('.item')];
    root.querySelector('#size').sheet.cssRules[0].style.width = '200px';
    await frames();
    expect(running(root)).to.equal(0);
    await expectNoJump(all, () => reverse(all));
  });

  it('keeps a moving item clickable, and its size', async () => {
    const [, all] = await layoutIn(`<mc-layout ${STILL}>${items(3, 'button')}</mc-layout>`);
    let clicked;
    for (const item of all) item.onclick = () => (clicked = item);
    await expectNoJump(all, () => reverse(all));
    await click(all[0]);
    expect([clicked === all[0], all[0].getBoundingClientRect().width]).to.eql([true, 90]);
  });

  for (const [how, takeOut] of Object.entries({
    removed: (item) => item.remove(),
    hidden: (item) => (item.hidden = true),
  }))
    it(`plays the exit of a table row that is ${how}, in its place and out of reach`, async () => {
      const [layout, all] = await layoutIn(
        `<mc-layout selector="tr" exit="fade-out" duration="600"><table>${'<tr class="item"><td style="width: 200px">A<td>B'.repeat(3)}</table></mc-layout>`,
      );
      const [row] = all;
      const before = placesOf([...row.cells]);
      takeOut(row);
      await waitUntil(() => row.isConnected && style(row, 'opacity') < 0.95);
      expectNear(placesOf([...row.cells]), before, 4.1);
      expect([row.inert, row.checkVisibility()]).to.eql([true, true]);
      await oneEvent(layout, 'mc-finish');
      expect([
        row.isConnected,
        row.checkVisibility(),
        running(layout),
        /data-mc|inert/.test(layout.innerHTML + row.outerHTML),
      ]).to.eql([how === 'hidden', false, 0, false]);
    });

  it('plays the entrance of what is added or shown, and not of what was there', async () => {
    const [layout, all] = await layoutIn(
      `<mc-layout ${STILL} enter="fade-in">${items(1)}<p class="item off"></p></mc-layout>`,
    );
    all[1].classList.remove('off');
    layout.insertAdjacentHTML('beforeend', items(1));
    await frames(1);
    expectNear(
      [...layout.children].map((item) => style(item, 'opacity')),
      [1, 0, 0],
      0.01,
    );
  });

  it('gives everything back when it is removed in the middle', async () => {
    const [layout, all, root] = await layoutIn(
      `<mc-layout ${STILL} scope="div div" exit="fade-out"></mc-layout><div>${items(3)}</div>`,
    );
    await expectNoJump(all, () => all[0].remove());
    layout.remove();
    expect([all[0].isConnected, running(root), root.innerHTML.includes('data-mc')]).to.eql([false, 0, false]);
  });

  it('reports a misuse, and still glides', async () => {
    const root = await page(
      `${CSS}<mc-layout enter="fade-out" exit="fade-uot" easing="wobbly" duration="9000s">${items(2)}</mc-layout><mc-layout scope="#none"></mc-layout>`,
    );
    const [layout, lost] = root.querySelectorAll('mc-layout');
    expect(layout.problems.map(({ attribute }) => attribute)).to.have.members(['enter', 'exit', 'easing']);
    expect(messages(layout).join() + messages(lost))
      .to.include('no entrance')
      .and.include('"fade-out"')
      .and.include('holds the items');
    const all = [...layout.children];
    await expectNoJump(all, () => reverse(all));
  });
});
