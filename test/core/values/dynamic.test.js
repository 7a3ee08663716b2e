import { allAt, at, boxes, effect, expect, expectNear, faulty, json, messages, mount } from '../../support/page.js';

const scene = (values, attributes = '', count = 3) =>
  `<mc-clip ${attributes}>${boxes(count)}${effect(`to='${values}'`)}</mc-clip>`;
const widths = (clip) => allAt(clip, clip.duration, 'width').map(parseFloat);
const PARAMS = `params='${json({ size: { w: 40 }, list: [10, 20, 60], word: 'b', text: '7' })}'`;

describe('dynamic values', () => {
  for (const [value, expected] of Object.entries({
    '@pattern(5px, 2em)': [5, 20, 5],
    '@pattern(@params.list)': [10, 20, 60],
    '@params.size.w': [40, 40, 40],
    '@initParams.list[1]': [20, 20, 20],
    '(@params.size.w)em': [400, 400, 400],
    'calc(@params.size.w * 1px + @pattern(1px, 2px))': [41, 42, 41],
    '@stagger(0, @params.size.w)': [0, 20, 40],
    '@attribute(data-w, @pattern(1, 2))': [1, 2, 1],
    '-@pattern(-4, -8)px': [4, 8, 4],
    '@expression(cube(index) + total)px': [3, 4, 11],
    '@expression(params.list[index] / mean(params.list) * 30)': [10, 20, 60],
    '@expression(initParams.text * 2 + params.list.length)': [17, 17, 17],
    '@expression(params.word == "b" and 0 < index <= 1 ? 5 : 9)': [9, 5, 9],
    '@expression(sin(pi) == 0 ? gcd(8, 12, 6) + count("abc") : 0)': [5, 5, 5],
    '@expression(params.none ?? 12)': [12, 12, 12],
    '@expression(@params.size.w + @pattern(1, 2) * 2)': [42, 44, 42],
    '@expression(floor(0.29 * 100) + round(2.345, 1) + 2 pi - tau)': [31.3, 31.3, 31.3],
    '@expression(round(0.145 * 100) - round(-2.5) + ceil(1e-10) + floor(1700000000005) % 10)': [24, 24, 24],
    '@expression(count(concat([10, 20], [30])) + count(concat("a", 12)))': [6, 6, 6],
    '@expression((index + 2)! + gcd(12, 18) + median(1, 2, 9) + combinations(5, 2))': [20, 24, 42],
  })) {
    it(`${value} gives ${expected}`, async () =>
      expectNear(widths(await mount(scene(`width: ${value}`, PARAMS))), expected));
  }

  it('work in every timing attribute', async () => {
    const clip =
      await mount(`<mc-clip params="wait: 100; curve: easeInQuad; speed: 2" playback-rate="@params.speed">${boxes(2)}
      ${effect(`to="width: 100" at="@params.wait" delay="@pattern(0, 100)" duration="@expression(index + 1)s" hiatus="@rand(50, 50)"
        repeats="@pattern(2, 1)" easing="@params.curve" playback-rate="@pattern(1, 2)" alternate="@pattern(true, false)"`)}</mc-clip>`);
    expect([clip.duration, clip.playbackRate]).to.eql([2200, 2]);
    expectNear(allAt(clip, 650, 'width'), [30.25, 25]);
  });

  it('follow a target whose attribute changes', async () => {
    const clip = await mount(scene('width: @attribute(data-w, 5)', '', 1));
    clip.querySelector('.box').dataset.w = '3em';
    expect(widths(clip)).to.eql([30]);
  });

  it('skip only the target that has no such attribute', async () => {
    const clip = await faulty(
      `<mc-clip><p class="box" data-w="9"></p>${boxes()}${effect('to="width: @attribute(data-w)"')}</mc-clip>`,
    );
    expect(messages(clip).join()).to.include('<div class="box"> has no data-w');
    expect(widths(clip)).to.eql([9, 0]);
  });

  for (const value of ['@rand(100, 300)', '@expression(random(100, 300))', '@expression(randomInt(100, 300))']) {
    it(`${value} differs by target and by clip, holds across recompiles, and repeats with a seed`, async () => {
      const draw = async (attributes) => mount(scene(`width: ${value}; height: ${value}`, attributes, 12));
      const clip = await draw('');
      const first = widths(clip);
      expect(first.every((width) => width >= 100 && width <= 300)).to.equal(true);
      expect(new Set(first).size).to.be.above(5);
      expect(allAt(clip, 500, 'height').map(parseFloat)).not.to.eql(first);
      clip.insertAdjacentHTML('afterbegin', boxes());
      expect(widths(clip).slice(1)).to.eql(first);
      expect(widths(await draw(''))).not.to.eql(first);
      expect(widths(await draw('seed="7"')))
        .to.eql(widths(await draw('seed="7"')))
        .and.not.eql(widths(await draw('seed="8"')));
    });
  }

  it('draw afresh for each match of a group', async () => {
    const clip = await mount(`<mc-clip seed="1">${`<p>${'<i class="box" style="display: block"></i>'}</p>`.repeat(4)}
      <mc-group selector="p">${effect('to="width: @rand(0, 500)"')}</mc-group></mc-clip>`);
    expect(new Set(widths(clip)).size).to.equal(4);
  });

  for (const [value, advice] of Object.entries({
    '@params.sise.w': 'Did you mean "size"?',
    '@params.constructor': 'no parameter "constructor"',
    '@params.word': '"b" is not a valid value for width',
    '@rand(5)': 'needs two numbers',
    '@expression(indx)': 'Did you mean "index"?',
    '@expression(sqr(4))': 'Did you mean "sqrt"?',
    '@expression(1 +)': 'not a valid expression',
    '@expression(1 / 0)': 'finite',
    '@expression(a = 1)': 'cannot assign',
    '@expression(params.size.w = 1)': 'cannot assign',
    '@expression(f(x) = f(x))': 'cannot assign',
    '@expression(sum(1:1e12))': 'cannot make a range',
    '@expression(import("x"))': 'unknown function',
    '@expression(evaluate("1"))': 'unknown function',
    '@expression(zeros(1e9, 1e9))': 'unknown function',
    '@expression(params.word.constructor("x"))': 'cannot call a method',
    '@expression(params["__proto__"].x + 1)': 'does not exist',
    '@expression(random([1e9, 1e9]))': 'needs numbers',
    '@expression(1e15!)': 'finite',
    '@expression(combinations(1e15, 5e14))': 'up to 1000',
    '@expression(bellNumbers(1e6))': 'up to 100',
    [`@expression(${'1+'.repeat(1001)}1)`]: '2,000 characters',
  })) {
    it(`${value.slice(0, 50)} is refused`, async () => {
      const clip = await faulty(scene(`width: ${value}`, PARAMS));
      expect(messages(clip).join()).to.include(advice);
      expect(widths(clip)).to.eql([0, 0, 0]);
    });
  }
});

describe('params', () => {
  it('update the clip and keep its time, however they are set', async () => {
    const clip = await mount(scene('width: @params.size.w', `params='size: {"w": 40}'`, 1));
    clip.currentTime = 250;
    for (const [change, width] of [
      [() => (clip.params.size.w = 80), '40px'],
      [() => (clip.params = { size: { w: 20 } }), '10px'],
      [() => clip.setAttribute('params', '{"size": {"w": 60}}'), '30px'],
    ]) {
      change();
      await clip.ready;
      expect([clip.currentTime, getComputedStyle(clip.firstChild).width]).to.eql([250, width]);
    }
  });

  it('keep their text as it was typed', async () => {
    const clip = await mount(
      `<mc-clip params="title: It’s 5″ — “fine”; who: O'Neil; price: 1.50; count: 2; on: true; tags: [1, 2]"></mc-clip>`,
    );
    expect({ ...clip.params }).to.eql({
      title: 'It’s 5″ — “fine”',
      who: "O'Neil",
      price: '1.50',
      count: 2,
      on: true,
      tags: [1, 2],
    });
  });

  it('cannot add a declaration to an effect', async () => {
    const clip = await faulty(scene('width: @params.w', `params='{"w": "5px; opacity: 0"}'`));
    expect(messages(clip)).to.have.length(1);
    expect(at(clip, 500, 'opacity')).to.equal('1');
  });
});

describe('values as people type and paste them', () => {
  const clean = {
    to: 'x: -20px; width: @expression(sqrt(index) * 10)px; font-size: @params.size',
    duration: '1.5s',
    delay: '@stagger(0, 100)',
    easing: 'easeOutQuad',
    at: 'prev.end+100',
    params: '{"size": "2em"}',
  };
  const picture = async ({ params, ...attributes }) => {
    const written = Object.entries(attributes).map(([name, value]) => `${name}='${value}'`);
    const clip = await mount(`<mc-clip params='${params}'>${boxes(3)}${effect(written.join(' '))}</mc-clip>`);
    return ['translate', 'width', 'font-size'].map((name) => allAt(clip, 700, name));
  };
  for (const [name, retype] of Object.entries({
    capitals: (text) => text.toUpperCase(),
    'no-break and stray spaces': (text) => ` \u00a0${text.replace(/[:;,(]/g, '$&\u00a0 ').replace(/\)/g, ' )')}\u200b `,
    'a decimal comma': (text) => text.replace('1.5', '1,5'),
    'curly quotes': (text) => text.replace(/"(.*?)"/g, '“$1”'),
    'a Unicode minus': (text) => text.replace('-20', '−20'),
    'trailing semicolons': (text) => `${text};`,
    'line breaks': (text) => `\r\n${text.replace(/[;,] /g, '$&\r\n\t')}\n`,
  })) {
    it(`${name} change nothing`, async () => {
      const typed = Object.fromEntries(Object.entries(clean).map(([key, value]) => [key, retype(value)]));
      expect(await picture(typed)).to.eql(await picture(clean));
    });
  }
});
