import { expect, expectNear, frames, page } from '../../support/page.js';

const list = async (inside, around = (html) => html) => {
  const root = await page(around(`<mc-layout exit="fade-out" duration="1000s">${inside}</mc-layout>`));
  await frames();
  return root;
};

describe('a removed item is only a picture', () => {
  it('that is neither sent nor checked, and works again if it is put back', async () => {
    const root = await list(
      '<p><input name="a"></p><p id="gone"><input name="b" required></p>',
      (html) => `<form>${html}</form>`,
    );
    const [form, item] = [root.querySelector('form'), root.querySelector('#gone')];
    const state = () => [item.isConnected, [...new FormData(form).keys()].join(), form.checkValidity()];
    item.remove();
    await frames();
    expect(state()).to.eql([true, 'a', true]);
    form.firstChild.prepend(item);
    await frames();
    expect(state()).to.eql([true, 'b,a', false]);
  });

  it('whose frame does not load again', async () => {
    window.loads = 0;
    const root = await list('<p><iframe srcdoc="<script>parent.loads++</script>"></iframe></p>');
    const item = root.querySelector('p');
    while (!window.loads) await frames();
    item.remove();
    await new Promise((loaded) => item.firstChild.addEventListener('load', loaded));
    expect([item.isConnected, window.loads]).to.eql([true, 1]);
  });

  it("that stays in place under the page's own transitions", async () => {
    const root = await list(
      '<p></p><p></p><p id="gone"></p>',
      (html) => `<style>p { height: 50px; margin: 0; transition: all 9s }</style>${html}`,
    );
    const item = root.querySelector('#gone');
    const { y } = item.getBoundingClientRect();
    item.remove();
    await frames();
    expectNear([item.getBoundingClientRect().y], [y], 1);
  });
});

it('a heading that sticks does not glide after scrolling', async () => {
  const root = await list('<h2 style="position: sticky; top: 0">Head</h2><p style="height: 300vh"></p>');
  scrollTo(0, 400);
  await frames();
  root.querySelector('p').title = 'Changed';
  await frames();
  const moving = root.querySelector('h2').getAnimations().length;
  scrollTo(0, 0);
  expect(moving).to.equal(0);
});
