import fc from 'fast-check';
import {
  AddElement,
  BrowserClip,
  Combo,
  CSSEffect,
  Effect,
  Group,
  HTMLClip,
  loadPlugin,
  RemoveElement,
} from '../../dist/script.js';
import { allAt, at, expect, expectMatrix, expectNear, faulty, file, messages, mount, page } from '../support/page.js';

const css = '.box { width: 0; height: 9px }';
const widen = (width, props) =>
  new CSSEffect({ animatedAttrs: { width } }, { selector: '.box', duration: 1000, ...props });
const clipOf = async (html = '<p class="box"></p>', props) =>
  new HTMLClip({ host: await page(''), html, css, ...props });

class Count extends Effect {
  getScratchValue() {
    return this.element[this.attributeKey];
  }
  onGetContext() {
    this.span = this.targetValue - this.initialValue;
  }
  onProgress(time) {
    if (this.attrs.mode === 'broken') throw new Error('out of ink');
    this.element[this.attributeKey] = this.initialValue + this.span * this.getFraction(time);
  }
}

class Dots extends BrowserClip {
  dots = [];
  afterRender() {
    const canvas = this.context.rootElement.appendChild(this.context.document.createElement('canvas'));
    canvas.dots = this.dots = Array.from({ length: this.attrs.count }, () => ({ size: 1, heat: 0 }));
    this.dots.forEach((dot, index) => this.setCustomEntity(`dot${index}`, dot, ['dot']));
  }
}

const rules = {
  mode: { type: 'enum', values: ['plain', 'broken'], optional: true },
  animatedAttrs: {
    type: 'object',
    props: { size: { type: 'number', min: 0, optional: true }, heat: { type: 'number', optional: true } },
  },
};
const definition = (name) => ({
  npm_name: name,
  incidents: [{ exportable: Count, name: 'Count', attributesValidationRules: rules }],
  Clip: Dots,
});
const dotsOf = (clip) => clip.scene.querySelector('canvas').dots;
const sizesAt = (clip, time) => ((clip.currentTime = time), dotsOf(clip).map(({ size }) => size));

describe('the script API', () => {
  it('plays a parametric HTML clip, with no wait', async () => {
    const clip = await clipOf('<div class="container"><div>{{ initParams.text }}</div><div></div></div>', {
      css: 'div div { transform: scale(0) }',
      containerParams: { width: '600px', height: '400px' },
      initParams: { text: 'Hi' },
    });
    const effect = new CSSEffect(
      { animatedAttrs: { transform: { scaleX: 1, scaleY: 1 } } },
      { selector: '.container>div', duration: '@stagger(400, 800, 0, easeOutCubic)', delay: '@stagger(0, 600)' },
    );
    expect(clip.addIncident(effect, 0)).to.eql({ result: true });
    expect([clip.duration, clip.element.scene.textContent]).to.eql([1400, 'Hi']);
    expectMatrix(at(clip.element, 100, 'transform', 'div div'), 'scale(0.25)');
    clip.play();
    expect(clip.element.paused).to.equal(false);
  });

  it('moves and removes incidents, also in groups', async () => {
    const [clip, group, effect] = [await clipOf(), new Group(), widen('100px', { id: 'w' })];
    group.addIncident(effect, 100);
    clip.addIncident(group, 200);
    expect([clip.duration, clip.addIncident(effect, 0).result]).to.eql([1300, false]);
    clip.moveIncident('w', 500);
    expect(at(clip.element, 1200, 'width')).to.equal('50px');
    expect([clip.removeIncident(effect).result, clip.removeIncident('w').result, clip.duration]).to.eql([
      true,
      false,
      200,
    ]);
  });

  it('runs a combo for each match', async () => {
    const clip = await clipOf('<p class="box"></p><p class="box"></p>');
    const part = (width, position) => ({
      incidentClass: CSSEffect,
      attrs: { animatedAttrs: { width } },
      props: { duration: 100 },
      position,
    });
    clip.addIncident(
      new Combo({ incidents: [part('100px', 0), part('0px', 100)] }, { selector: '.box', delay: '@stagger(0, 100)' }),
      0,
    );
    expectNear(allAt(clip.element, 125, 'width'), [75, 25]);
  });

  it('shows an inner clip at its place, on the outer timeline, and exports what loads again', async () => {
    const [outer, inner] = [
      await clipOf('<section style="margin-left: 70px"></section>'),
      new HTMLClip({ selector: 'section', html: '<p class="box"></p>', css }),
    ];
    inner.addIncident(widen('100px'), 0);
    outer.addIncident(inner, 500);
    expect([outer.duration, at(inner.element, 250, 'width'), outer.currentTime]).to.eql([1500, '25px', 750]);
    expect(inner.element.getBoundingClientRect().x - outer.element.getBoundingClientRect().x).to.equal(70);
    expect(
      (await mount(`<mc-clip src="${file(JSON.stringify(outer.exportDefinition()))}"></mc-clip>`)).duration,
    ).to.equal(1500);
  });

  it('adds and removes elements', async () => {
    const clip = await clipOf('<p id="late" class="box"></p>');
    clip.addIncident(new AddElement({ definition: { id: 'late' } }, { mcid: 'late' }), 100);
    clip.addIncident(new RemoveElement({ mcid: 'late' }), 300);
    expect([0, 200, 300].map((time) => at(clip.element, time, 'visibility'))).to.eql(['hidden', 'visible', 'hidden']);
  });

  it('checks initParams against their rules', async () => {
    const clip = await clipOf('', { initParams: { size: 'big' }, initParamsValidationRules: { size: 'number' } });
    await clip.ready;
    expect(messages(clip).join()).to.include('size must be a number');
  });
});

describe('plugins', () => {
  const plugin = loadPlugin(definition('dots'));
  const markup = (effects, type = 'dots') => `<mc-clip type="${type}" options="count: 2">${effects}</mc-clip>`;
  const count = (attributes, selector = '!.dot') =>
    `<mc-effect type="dots.Count" selector="${selector}" ${attributes}></mc-effect>`;

  it("animate a custom clip's entities from script, and chain their start values", async () => {
    const clip = new plugin.Clip({ count: 2 }, { host: await page('') });
    clip.addIncident(new plugin.Count({ animatedAttrs: { size: 5 } }, { selector: '!#dot1', duration: 100 }), 200);
    clip.addIncident(
      new plugin.Count(
        { animatedAttrs: { size: '@stagger(3, 9)', heat: 2 } },
        { selector: '!.dot', duration: 100, easing: 'easeInQuad' },
      ),
      0,
    );
    clip.seek(50);
    expectNear(
      clip.dots.flatMap(({ size, heat }) => [size, heat]),
      [1.5, 0.5, 3, 0.5],
      0.01,
    );
    expect([250, 0].map((time) => sizesAt(clip.element, time))).to.eql([
      [3, 7],
      [1, 1],
    ]);
  });

  it('work in markup, also when they load after it', async () => {
    const clip = await faulty(
      markup('<mc-effect type="late.Count" selector="!.dot" from="size: 3" to="size: 5"></mc-effect>', 'late'),
    );
    expect(messages(clip).join()).to.include('no plugin has given this type yet');
    loadPlugin(definition('late'));
    await clip.ready;
    expect([messages(clip), sizesAt(clip, 250)]).to.eql([[], [4, 4]]);
  });

  it('find their scratch values again after a change', async () => {
    const clip = await mount(markup(count('to="size: 9"')));
    clip.currentTime = 500;
    clip.firstChild.to = 'size: 5';
    expect(sizesAt(clip, 250)).to.eql([3, 3]);
  });

  it('are held to their rules, and one that throws leaves the rest playing', async () => {
    const clip = await faulty(
      markup(count('to="size: -1"') + count('to="heat: 1" options="mode: broken"') + count('to="size: 3"')),
    );
    expect(sizesAt(clip, 250)).to.eql([2, 2]);
    await clip.ready;
    expect(messages(clip).join()).to.include('animatedAttrs.size must be at least 0').and.include('out of ink');
  });

  it('show the same in any order of seeks', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(
          fc.tuple(
            fc.nat(9),
            fc.nat(1500),
            fc.constantFrom('', 'repeats="2" alternate', 'keep="false"', 'from="size: 4"'),
          ),
          { minLength: 2, maxLength: 5 },
        ),
        fc.array(fc.nat(2600), { minLength: 5 }),
        async (effects, times) => {
          const html = markup(
            effects.map(([size, start, extra]) => count(`to="size: ${size}" at="${start}" ${extra}`)).join(''),
          );
          const [one, other] = [await mount(html), await mount(html)];
          expectNear(
            times.flatMap((time) => sizesAt(one, time)),
            times
              .toReversed()
              .map((time) => sizesAt(other, time))
              .reverse()
              .flat(),
            1e-9,
          );
        },
      ),
      { seed: 6, numRuns: 40, includeErrorInReport: true },
    ));
});
