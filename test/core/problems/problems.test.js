import {
  at,
  boxes,
  effect,
  expect,
  expectOver,
  faulty,
  messages,
  oneBox,
  oneEvent,
  page,
  style,
} from '../../support/page.js';

const beside = (html) => faulty(`<mc-clip>${boxes()}${html}${effect('to="width: 100"')}</mc-clip>`);

describe('problems', () => {
  it('names the tag, the attribute, the value and the fix', async () => {
    const clip = await beside(effect('easing="easeOutBonce"'));
    expect(clip.problems).to.eql([
      {
        element: clip.querySelector('mc-effect'),
        attribute: 'easing',
        message: '<mc-effect easing="easeOutBonce">: unknown easing. Did you mean "easeOutBounce"?',
      },
    ]);
  });

  const mistakes = [
    ['selector', '.box[', 'Write it as in CSS'],
    ['duration', 'soon', '"soon" is not a time'],
    ['duration', '1,500', 'Write 1500 or 1.500'],
    ['delay', '-5', 'cannot be negative'],
    ['delay', '@stager(0, 1)', 'Did you mean "@stagger"?'],
    ['delay', '@stagger(0, 1', 'bracket is not closed'],
    ['delay', '@stagger(red)', 'needs two numbers'],
    ['repeats', '0', 'above 0'],
    ['playback-rate', '0', 'never end'],
    ['at', 'later', 'prev.end+200'],
    ['at', 'intro.end', 'named "intro"'],
    ['easing', 'cubic-bezier(2, 0, 0, 1)', 'not a valid easing'],
    ['easing', 'spring(100, 0)', 'above 0'],
    ['composite', 'sum', 'replace, add, accumulate'],
    ['to', 'widht: 5px', 'Did you mean "width"?'],
    ['to', 'color: 5px', '"5px" is not a valid value for color'],
    ['to', 'x: 5, y: 5', 'semicolon'],
    ['to', 'x', 'x has no value'],
    ['to', 'color: +=red', 'needs a number'],
    ['to', 'transition: none', 'cannot animate transition'],
    ['to', '{x: 1}', 'not valid JSON'],
  ];
  for (const [attribute, value, advice] of mistakes) {
    it(`skips an effect with ${attribute}="${value}", and plays the rest`, async () => {
      const selector = attribute === 'selector' ? '' : 'selector=".box"';
      const clip = await beside(`<mc-effect ${selector} from="opacity: 0" ${attribute}="${value}"></mc-effect>`);
      expect(clip.problems.map((problem) => problem.attribute)).to.eql([attribute]);
      expect(messages(clip)[0]).to.include(`<mc-effect ${attribute}="${value}">: `).and.include(advice);
      expect(at(clip, 0, 'opacity')).to.equal('1');
      expectOver(clip, 'width', { 250: 50 });
    });
  }

  it('tells of a problem once, as an event and in the console, and withdraws it when it is fixed', async () => {
    const clip = await oneBox('to="width: 100"');
    const [heard, logged, { warn }] = [[], [], console];
    clip.addEventListener('mc-error', ({ detail }) => heard.push(detail.message));
    console.warn = (message) => logged.push(message);
    const element = clip.querySelector('mc-effect');
    element.duration = 'long';
    await clip.ready;
    clip.insertAdjacentHTML('beforeend', boxes(3));
    await clip.ready;
    console.warn = warn;
    expect(heard).to.have.length(1).and.eql(logged).and.eql(messages(clip));
    element.duration = 100;
    await clip.ready;
    expect(clip.problems).to.eql([]);
  });

  it('closes the gap that a skipped effect leaves in a sequence', async () => {
    const clip = await beside(
      `<mc-sequence>${effect('duration="400"')}${effect('easing="no"')}${effect('duration="400"')}</mc-sequence>`,
    );
    expect(clip.duration).to.equal(800);
  });

  it('reports positions that go round in a cycle', async () => {
    const clip = await beside(effect('name="a" at="b.end"') + effect('name="b" at="a.end"'));
    expect(messages(clip).join()).to.include('cycle');
    expectOver(clip, 'width', { 250: 50 });
  });

  it('skips what follows an endless effect', async () => {
    const clip = await beside(
      `<mc-sequence>${effect('repeats="infinite"')}${effect('from="opacity: 0"')}</mc-sequence>`,
    );
    expect(messages(clip).join()).to.include('never starts');
    expect(at(clip, 0, 'opacity')).to.equal('1');
  });

  for (const attribute of ['duration="long"', 'playback-rate="fast"', 'motion="never"']) {
    it(`plays a clip with ${attribute}`, async () => {
      const clip = await faulty(`<mc-clip ${attribute}>${boxes()}${effect('to="width: 100"')}</mc-clip>`);
      expect(messages(clip)[0]).to.include(`<mc-clip ${attribute}>`);
      expectOver(clip, 'width', { 250: 50 });
    });
  }

  it('reports a bad scope', async () => {
    expect(messages(await faulty('<mc-clip scope="#"></mc-clip>'))[0]).to.include('<mc-clip scope="#">');
  });

  for (const attributes of [
    '',
    'event="click" action="paly"',
    'event="view" source="["',
    'event="click" for="nobody"',
    'event="click" action="seek"',
  ]) {
    it(`shows the content of a clip whose trigger is <mc-trigger ${attributes}>`, async () => {
      const clip = await beside(`${effect('from="opacity: 0"')}<mc-trigger ${attributes}></mc-trigger>`);
      expect(messages(clip)).to.have.length(1);
      expect(style(clip.querySelector('.box'), 'opacity')).to.equal('1');
    });
  }

  it('reports a trigger outside a clip on the trigger itself', async () => {
    const root = await page('<mc-clip id="intro"></mc-clip>');
    root.insertAdjacentHTML('beforeend', '<mc-trigger event="click" for="intor"></mc-trigger>');
    const { detail } = await oneEvent(root.lastChild, 'mc-error');
    expect(detail.message).to.include('Did you mean "intro"?');
  });

  it('refuses more than 64 levels of nesting', async () => {
    const clip = await beside('<mc-group>'.repeat(70) + effect('from="opacity: 0"') + '</mc-group>'.repeat(70));
    expect(messages(clip)).to.eql(['<mc-group>: this is nested over 64 levels deep. Use fewer groups.']);
    expectOver(clip, 'width', { 250: 50 });
  });

  it('refuses more than 200,000 pairs of target and effect', async () => {
    const clip = await faulty(`<mc-clip>${boxes(1000)}${effect('from="opacity: 0"').repeat(201)}</mc-clip>`);
    expect(messages(clip).join()).to.include('200,000 pairs');
    expect(at(clip, 0, 'opacity')).to.equal('1');
  });
});
