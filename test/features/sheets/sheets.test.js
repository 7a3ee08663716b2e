import fc from 'fast-check';
import { MotorCortex } from '../../../dist/script.js';
import { expect, expectNear, file, frames, messages, page, reaches, style, waitUntil } from '../../support/page.js';

let motor, root;
const items = (count, extra = () => '') =>
  Array.from({ length: count }, (_, index) => `<div class="box" ${extra(index)}><img></div>`).join('');
const all = (property, selector = '.box') =>
  [...root.querySelectorAll(selector)].map((element) => style(element, property));
const one = (property, selector) => all(property, selector)[0];
const lengthOf = (selector = '.box') =>
  Math.max(
    ...root
      .querySelector(selector)
      .getAnimations()
      .map((animation) => animation.effect.getTiming().duration),
  );

async function load(text, scene = items(1), isFaulty = false) {
  root = await page(scene);
  await motor.loadMSS([text].flat().map(file));
  if (!isFaulty) expect(messages(motor)).to.eql([]);
}

/** Loads a sheet, and fires `go` to its end. */
async function go(text, scene, ...args) {
  await load(text, scene);
  await motor.trigger('go', ...args);
  expect(messages(motor)).to.eql([]);
}

describe('Motor Style Sheets', () => {
  beforeEach(() => (motor = new MotorCortex()));
  afterEach(() => {
    motor.unload();
    scrollTo(0, 0);
  });

  it('run every rule of an event, from several files', async () => {
    await go([
      '.box:go { duration: 20; width: +=30px }',
      'img:go { duration: 30; margin-left: -=30px } img:other { width: 5px }',
    ]);
    expect([one('width'), one('margin-left', 'img'), one('width', 'img')]).to.eql(['30px', '-30px', '0px']);
  });

  it('take 300 ms and swing by default', async () => {
    await load('.box:go { opacity: 0 }');
    motor.trigger('go');
    const [animation] = root.querySelector('.box').getAnimations();
    animation.currentTime = 75;
    expectNear([lengthOf(), one('opacity')], [300, 0.854], 0.002);
  });

  it('take all eight forms of trigger, and call back once', async () => {
    await load(
      '.box:triggeringElement:go { duration: 0; height: +=1 } .box:go { duration: 0; width: +=(@params.w)px } .none:go { top: 0 }',
    );
    let calls = 0;
    const [event, params, callback] = [{ target: root.querySelector('img') }, { w: 1 }, () => calls++];
    for (const args of [
      [],
      [event],
      [event, params],
      [event, params, callback],
      [event, callback],
      [params],
      [params, callback],
      [callback],
    ]) {
      await motor.trigger('go', ...args);
    }
    expect([one('height'), one('width'), calls]).to.eql(['14px', '4px', 4]);
    await motor.trigger('unheard', callback);
    await motor.loadMSS([], callback);
    expect(calls).to.equal(6);
  });

  it('set at once with duration: 0', async () => {
    await load('.box:go { duration: 0; width: 9px }');
    motor.trigger('go');
    expect(one('width')).to.equal('9px');
  });

  it('queue on each element', async () => {
    await load(
      '.box:go { duration: @domel.data-time; width: +=100px }',
      items(2, (index) => `data-time="${index ? 60_000 : 30}"`),
    );
    motor.trigger('go');
    motor.trigger('go');
    await reaches(root.querySelector('.box'), 'width', '200px');
    expect(parseFloat(all('width')[1])).to.be.below(1);
  });

  it('read globals, parameters, attributes, the index and random values', async () => {
    await go(
      `@time: 10; @size: 12;
      .box:go { duration: @globals.time; delay: @params.absent; width: (@globals.size)px; height: (@params.h)px; top: @params.absent;
        padding-left: +=(@domel.data-pad)px; margin-left: @index*50; margin-top: -@rand(220, 240)px; margin-right: (@rand(1,2))px }`,
      items(2, (index) => `data-pad="${index + 3}"`),
      { h: 7 },
    );
    expect(['width', 'height', 'padding-left', 'margin-left'].map((name) => all(name).join())).to.eql([
      '12px,12px',
      '7px,7px',
      '3px,4px',
      '0px,50px',
    ]);
    expectNear(all('margin-top'), [-230, -230], 10);
    expect(new Set(all('margin-top')).size).to.equal(2);
  });

  it('nest, with timing inherited unless it is overridden', async () => {
    await load(
      '.box:go { duration: 40s; opacity: 0; img { rotateZ: 90deg } b { duration: 0.2s; opacity: 0 } }',
      '<div class="box"><img><b></b></div><img id="out">',
    );
    motor.trigger('go');
    expect([lengthOf('img'), lengthOf('b'), root.querySelector('#out').getAnimations().length]).to.eql([
      lengthOf(),
      200,
      0,
    ]);
  });

  for (const [filter, picked] of Object.entries({
    '@index>2': '...x',
    '@index<1': 'x...',
    '@index<=1': 'xx..',
    '@index>=2': '..xx',
    '@index==2': '..x.',
    '@index odd': '.x.x',
    '@index even': 'x.x.',
    '@index>=@params.n': '...x',
    triggeringElement: '.x..',
    'not(triggeringElement)': 'x.xx',
    'nth-child(2)': 'x...',
    'not(:last-child):@index odd': '.x..',
  })) {
    it(`filter by :${filter}`, async () => {
      await load(`.box:${filter}:go { duration: 0; width: 1px }`, items(4));
      await motor.trigger('go', { target: root.querySelectorAll('.box')[1] }, { n: 3 });
      expect(
        all('width')
          .map((width) => (width === '1px' ? 'x' : '.'))
          .join(''),
      ).to.equal(picked);
    });
  }

  it('run complete after all elements, with the delay inherited and nested rules inside', async () => {
    await load(
      '.box:go { duration: @domel.data-time; width: 5px; complete { duration: 0; height: 5px; complete { img { width: 5px } } } } .box:late { delay: 50; duration: 0; top: 0; complete { duration: 9s; opacity: 0 } }',
      items(2, (index) => `data-time="${index * 300}"`),
    );
    const ended = motor.trigger('go');
    await frames(2);
    expect([one('width'), one('height')]).to.eql(['5px', '10px']);
    await ended;
    expect([all('height'), all('width', 'img')]).to.eql([
      ['5px', '5px'],
      ['5px', '5px'],
    ]);
    motor.trigger('late');
    await waitUntil(() => lengthOf() === 9050);
  });

  it('loop three times in all for loop: 3', async () => {
    await go('.box:go { duration: 10; width: +=10; complete { height: +=1 } loop: 3 }');
    expect([one('width'), one('height')]).to.eql(['30px', '13px']);
  });

  it('stop where they are, drop the queue, and reverse to the start', async () => {
    await load(`.box:go { duration: 2s; easing: linear; width: +=900; complete { height: 0 } } go:callback { eventName: next } .box:next { duration: 0; height: 1px }
      .box:stop { stop: true; height: 2px } .box:reverse { stop: true; complete { reverse: true; duration: 20 } }`);
    const runs = [motor.trigger('go'), motor.trigger('go')];
    await waitUntil(() => parseFloat(one('width')) > 10);
    await Promise.all([motor.trigger('stop'), ...runs]);
    const width = one('width');
    await frames();
    expect([one('width'), one('height')]).to.eql([width, '10px']);
    expect(parseFloat(width)).to.be.within(10, 899);
    await motor.trigger('reverse');
    expect(one('width')).to.equal('0px');
    await motor.trigger('reverse');
    expect(one('width')).to.equal(width);
  });

  it('fire the events of a callback block, and end when they have', async () => {
    await go(
      'go:callback { eventName: a; eventName: b } .box:a { duration: 20; width: 1px } img:b { duration: 20; width: 2px }',
    );
    expect([one('width'), one('width', 'img')]).to.eql(['1px', '2px']);
  });

  it('change classes before the animation, so that later rules see them', async () => {
    await load(
      '.box:go { -.: old; +.: new; duration: 60s; width: 9px } .new:next { +.: seen }',
      '<div class="box old"></div>',
    );
    motor.trigger('go');
    await motor.trigger('next');
    expect(root.querySelector('.box').className).to.equal('box new seen');
    motor.unload();
    expect([root.querySelector('.box').className, root.getAnimations({ subtree: true })]).to.eql(['box old', []]);
  });

  it('scroll the page to an element', async () => {
    await go(
      '#far:go { duration: 50; scroll: true }',
      '<div style="height: 3000px"></div><div id="far" style="height: 3000px"></div>',
    );
    expectNear([root.querySelector('#far').getBoundingClientRect().top], [0], 1);
  });

  it('stop scrolling when the element is stopped', async () => {
    await load(
      '#far:go { duration: 60000; easing: easeOutExpo; scroll: true } #far:halt { stop: true }',
      '<div style="height: 9000px"></div><div id="far" style="height: 3000px"></div>',
    );
    const going = motor.trigger('go');
    await waitUntil(() => scrollY > 20);
    await Promise.all([motor.trigger('halt'), going]);
    await frames();
    const stoppedAt = scrollY;
    await frames(5);
    expect([scrollY, stoppedAt > 20]).to.eql([stoppedAt, true]);
  });

  it('end a loop whose nested rule is stopped, or whose element has left the page', async () => {
    await load(
      '.box:go { loop: true; img { duration: 60000; width: +=9px } complete { +.: done } } img:halt { stop: true } .box:spin { loop: true; duration: 5; width: +=1px }',
    );
    await Promise.all([motor.trigger('go'), motor.trigger('halt')]);
    const box = root.querySelector('.box');
    const spinning = motor.trigger('spin');
    box.remove();
    await spinning;
    expect([box.className, messages(motor)]).to.eql(['box', []]);
  });

  it('take a list of selectors whose event is also a pseudo-class', async () => {
    await load('.box:focus, img:focus { duration: 0; width: 7px }');
    await motor.trigger('focus');
    expect([one('width'), one('width', 'img')]).to.eql(['7px', '7px']);
  });

  it('fade black out and back as black', async () => {
    await go('.box:go { duration: 0; colorAlpha: 0; complete { colorAlpha: 1 } }');
    expect(one('color')).to.equal('rgb(0, 0, 0)');
  });

  it('take arithmetic on globals, a missing semicolon before brackets, and functions over several lines', async () => {
    await go(
      '@s: 4; .box:go { duration: 0 width: (@params.x)px; height: (@globals.s*2)px; filter: blur(1px)\n sepia(1); }',
      undefined,
      { x: 5 },
    );
    expect(['width', 'height', 'filter'].map((name) => one(name))).to.eql(['5px', '8px', 'blur(1px) sepia(1)']);
  });

  it('hear, once, an event that was fired while they were loading', async () => {
    root = await page(
      `${items(1)}<mc-trigger event="load" fire="intro"></mc-trigger><mc-sheet src="${file('.box:intro { duration: 0; width: +=5px }')}"></mc-sheet>`,
    );
    await frames();
    expect(one('width')).to.equal('5px');
  });

  it('set channels, parts of shadows, and scale', async () => {
    await go(
      '.box:go { duration: 0; backgroundColorRed: 245; backgroundColorBlue: +=5; colorBlue: 100%; boxShadowBlur: 2em; textShadowBlur: 3; scale: 2; translateX: 4 }',
      '<div class="box" style="background: rgb(1, 2, 3); box-shadow: 1px 2px red"></div>',
    );
    expect(['background-color', 'color', 'box-shadow', 'text-shadow', 'transform'].map((name) => one(name))).to.eql([
      'rgb(245, 2, 8)',
      'rgb(0, 0, 255)',
      'rgb(255, 0, 0) 1px 2px 20px 0px',
      'rgb(0, 0, 0) 0px 0px 3px',
      'matrix(2, 0, 0, 2, 4, 0)',
    ]);
  });

  it('lose nothing to comments, missing semicolons or braces on the next line', async () => {
    await go(`/* { */ .box:first-of-type:go // }
      {
        duration: 0 /* a; b */
        easing: [0.1, 0.2,
           0.3, 1]
        width: 3px height: 4px
        img
        { width: 5px }
        padding-top: 6 complete { padding-left: 7px }
      }`);
    expect([
      ...['width', 'height', 'padding-top', 'padding-left'].map((name) => one(name)),
      one('width', 'img'),
    ]).to.eql(['3px', '4px', '6px', '7px', '5px']);
  });

  it('report a faulty declaration with its place, and skip only that', async () => {
    await load(
      '.box:go {\r\n  duration: 0;\r\n  widht: 1px; easingswing;\r\n  top: @params.top; height: 2px }\r\n.box { top: 0 }',
      undefined,
      true,
    );
    await motor.trigger('go', { top: 'red' });
    await waitUntil(() => motor.problems.length === 4);
    const found = messages(motor)
      .map((message) => message.replace(/.*?blob:\S+?(?=:\d+:\d+: )/, '').replace(/\. .*/, ''))
      .sort();
    expect(found).to.eql([
      ':3:15: in "easingswing", a colon is missing',
      ':3:3: in "widht: 1px", unknown property "widht"',
      ':4:3: in "top: @params.top", "red" is not a valid value for top',
      ':5:1: in ".box", the event is missing',
    ]);
    expect(one('height')).to.equal('2px');
  });

  it('report a failed load', async () => {
    const address = file('');
    URL.revokeObjectURL(address);
    await motor.loadMSS(address);
    expect(messages(motor).join()).to.include('did not load');
  });

  it('read Windows-1252 and UTF-16', async () => {
    const text = '.café:go { duration: 0; width: +=1 }';
    const codes = [...text].map((character) => character.charCodeAt(0));
    await go(
      [Uint8Array.from(codes), Uint16Array.from([0xfeff, ...codes]), `\ufeff${text}`],
      '<div class="box café"></div>',
    );
    expect(one('width')).to.equal('3px');
  });

  it('stop events and loops that take no time and never end', async () => {
    await load('go:callback { eventName: go; eventName: go } .box:spin { loop: 1000000; duration: 0; width: +=1 }');
    await Promise.all([motor.trigger('go'), motor.trigger('spin')]);
    await waitUntil(() => motor.problems.length > 1);
    expect(messages(motor).join()).to.include('events kept firing').and.include('kept looping');
  });

  it('work in markup, where a real click does not fire an event called click', async () => {
    root =
      await page(`${items(2)}<mc-sheet><script type="text/mss">.box:triggeringElement:click { duration: 0; width: +=(@params.w)px }</script></mc-sheet>
      <mc-trigger event="click" source=".box + .box" fire="click" params="w: 4"></mc-trigger>`);
    for (const box of root.querySelectorAll('.box')) box.click();
    expect(all('width')).to.eql(['0px', '4px']);
  });

  it('never throw or hang, whatever the text', async () => {
    root = await page(`${items(1)}<mc-sheet><script type="text/mss"></script></mc-sheet>`);
    const sheet = root.querySelector('mc-sheet');
    const pieces = [
      '.box:go{',
      'complete{',
      'duration:0;',
      '\n',
      ' ',
      ...`{ } ; : , ( ) " /* */ // @ @a: @globals.a @params. @index @domel.x @rand( img go:callback{ eventName: loop: stop:true reverse:true +.: width: colorRed: 1 * url(`.split(
        ' ',
      ),
    ];
    const texts = fc
      .array(fc.constantFrom(...pieces), { maxLength: 25, size: 'max' })
      .map((parts) => `.box:go{duration:0;${parts.join('')}`);
    const check = async (text) => {
      sheet.firstChild.text = text;
      await sheet.ready;
      await Promise.race([motor.trigger('go'), new Promise((resolve) => setTimeout(resolve, 20))]);
      expect(messages(sheet).join()).not.to.match(/(Type|Range|Reference|Syntax)Error/);
    };
    await fc.assert(fc.asyncProperty(texts, check), { seed: 4, numRuns: 300, includeErrorInReport: true });
    for (const piece of ['{', '"', 'url(', '/*', 'a:', ' ', 'a,\n', '('])
      await check(`.box:other{${piece.repeat(200_000)};`);
  });
});
