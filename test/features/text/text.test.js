import { allAt, expect, expectNear, faulty, frames, messages, mount, waitUntil } from '../../support/page.js';

const clipOf = (content, attributes, css = '', lang = 'en') =>
  mount(
    `<mc-clip lang="${lang}"><p style="font: 20px/30px TestMono; ${css}">${content}</p>${[attributes]
      .flat()
      .map((one) => `<mc-effect selector="p" ${one}></mc-effect>`)
      .join('')}</mc-clip>`,
  );
const split = (content, unit, css, extra = '') =>
  clipOf(content, `split="${unit}" from="opacity: 0" delay="@stagger(0, 500)" ${extra}`, css);
const pieces = (clip, name) => [...clip.querySelectorAll(`motion-${name}`)];
const texts = (clip, name) => pieces(clip, name).map((piece) => piece.textContent);
const textAt = (clip, time) => ((clip.currentTime = time), clip.firstChild.textContent);

describe('split text', () => {
  it('keeps emoji, accents and joined scripts whole', async () => {
    expect(texts(await split('e\u0301👩‍👩‍👧🇬🇷 سلام', 'chars'), 'char')).to.eql(['e\u0301', '👩‍👩‍👧', '🇬🇷', 'سلام']);
  });

  it('finds words with their punctuation, also with no spaces', async () => {
    expect(texts(await split('“Well, it’s 3.5!” 今日は、晴れ。', 'words'), 'word')).to.eql([
      '“Well,',
      'it’s',
      '3.5!”',
      '今日',
      'は、',
      '晴れ。',
    ]);
  });

  // The third is the order of the characters from left to right, as browsers draw the text unsplit.
  for (const [text, dir, order] of [
    ['one אב גד two', 'ltr', 'oneדגבאtwo'],
    ['אב one two 42 גד', 'rtl', 'דגonetwo42בא'],
  ]) {
    it(`leaves every character of "${text}" in its order on the screen`, async () => {
      const clip = await split(`<span dir="${dir}" style="display: block">${text}</span>`, 'chars');
      const chars = pieces(clip, 'char').sort((a, b) => a.getBoundingClientRect().x - b.getBoundingClientRect().x);
      expect(chars.map((char) => char.textContent).join('')).to.equal(order);
    });
  }

  it('keeps links, staggers the pieces, and does not break a word', async () => {
    const clip = await split('ab <a href="#">cde</a> f', 'chars', 'width: 5ch');
    expect([clip.firstChild.textContent, texts(clip.querySelector('a'), 'char').join('')]).to.eql(['ab cde f', 'cde']);
    expectNear(allAt(clip, 500, 'opacity', 'motion-char'), [1, 0.8, 0.6, 0.4, 0.2, 0], 0.01);
    expect(new Set(pieces(clip.querySelector('a'), 'char').map((char) => char.offsetTop)).size).to.equal(1);
  });

  it('moves each line as one, across markup, and follows a resize', async () => {
    const clip = await split('aa <b>bb cc</b> dd', 'lines', 'width: 5.5ch', 'options="mask: true"');
    expectNear(allAt(clip, 500, 'opacity', 'motion-mask > motion-line'), [1, 1, 0, 0]);
    await frames();
    clip.style.cssText = 'width: 40px; display: flex';
    await frames();
    expectNear(allAt(clip, 500, 'opacity', 'motion-line'), [1, 0.67, 0.33, 0], 0.01);
  });

  it('splits changed text again, exports it whole, and gives the very nodes back', async () => {
    const clip = await split('one', 'words');
    const node = clip.firstChild.firstChild;
    node.data = 'two more';
    await clip.ready;
    expect([texts(clip, 'word'), clip.toJSON().scene.replace(/ style=".*?"/, '')]).to.eql([
      ['two', 'more'],
      '<p>two more</p>',
    ]);
    clip.lastChild.remove();
    await clip.ready;
    await frames(1);
    expect([[...clip.firstChild.childNodes], node.data]).to.eql([[node], 'two more']);
  });

  it('waits in pieces for a view reaction', async () => {
    const clip = await mount(
      '<mc-clip><p style="margin-top: 300vh">a b</p><mc-trigger event="view" source="p"><mc-effect split="words" preset="fade-in"></mc-effect></mc-trigger></mc-clip>',
    );
    await frames();
    expect(allAt(clip, 0, 'opacity', 'motion-word')).to.eql(['0', '0']);
  });
});

describe('text presets', () => {
  it('type by character through markup, with a caret while they move', async () => {
    const clip = await clipOf('a👍🏽 <b>cd</b>', 'preset="type" options="caret: true" duration="400"');
    expect([0, 200, 300, 400, 100].map((time) => textAt(clip, time))).to.eql(['', 'a👍🏽', 'a👍🏽 c', 'a👍🏽 cd', 'a']);
    expect(
      [300, 400].map(
        (time) => (
          (clip.currentTime = time),
          [clip.querySelector('b').textContent, getComputedStyle(clip.firstChild, '::after').borderLeftStyle]
        ),
      ),
    ).to.eql([
      ['c', 'solid'],
      ['cd', 'none'],
    ]);
  });

  it('replace only what differs, by word, and erase; and their text stays text', async () => {
    const clip = await clipOf('We like tea', [
      'preset="replace-text" options="text: We love <b>it’s</b>; by: word" duration="400"',
      'preset="erase" options="by: word" at="500" duration="300"',
    ]);
    expect([100, 300, 400, 700, 800, 0].map((time) => textAt(clip, time))).to.eql([
      'We like',
      'We love',
      'We love <b>it’s</b>',
      'We',
      '',
      'We like tea',
    ]);
  });

  it("count in the element's language, to its own number or a given one", async () => {
    const linear = 'preset="count" easing="linear" duration="1000"';
    expect(textAt(await clipOf('ca. 12.000,5 €', linear, '', 'de'), 500)).to.equal('ca. 6.000,3 €');
    const clip = await clipOf('', [
      `${linear} options='from: -10; to: 3000; decimals: 1; prefix: "$ "; suffix: k'`,
      `${linear} at="1s" options="to: @pattern(1000)"`,
    ]);
    expect([0, 1000 - 1e-3, 1500].map((time) => textAt(clip, time))).to.eql(['$ -10.0k', '$ 3,000.0k', '2,000']);
  });

  it('count inside markup, and leave what is around the number alone', async () => {
    const clip = await clipOf(' Over <b>120</b> clients', 'preset="count" easing="linear" duration="1000"');
    expect(
      [500, 1000].map(
        (time) => ((clip.currentTime = time), [...clip.firstChild.childNodes].map((node) => node.textContent)),
      ),
    ).to.eql([
      [' Over ', '60', ' clients'],
      [' Over ', '120', ' clients'],
    ]);
    expect(clip.firstChild.innerHTML).to.equal(' Over <b>120</b> clients');
  });

  it("end on the page's own text when a reaction fires again in mid-run", async () => {
    const clip = await mount(
      '<mc-clip><p>Hello world</p><mc-trigger event="click"><mc-effect selector="p" preset="type" duration="300"></mc-effect></mc-trigger></mc-clip>',
    );
    clip.click();
    await frames();
    clip.click();
    await waitUntil(() => clip.textContent === 'Hello world');
  });

  it('leave SVG text whole, and say so', async () => {
    const clip = await faulty(
      '<mc-clip><svg><text>Hi</text></svg><mc-effect selector="text" split="chars" from="opacity: 0"></mc-effect></mc-clip>',
    );
    expect([messages(clip).join().includes('only on HTML text'), pieces(clip, 'char')]).to.eql([true, []]);
  });

  it('follow text that the page changes', async () => {
    const clip = await clipOf('abcd', 'preset="type" duration="400"');
    clip.currentTime = 200;
    clip.firstChild.textContent = 'wxyz';
    await clip.ready;
    expect([textAt(clip, 200), textAt(clip, 400)]).to.eql(['wx', 'wxyz']);
  });
});
