import MotorCortex, {
  BrowserClip,
  clipFromDefinition,
  Combo,
  CSSEffect,
  Effect,
  Group,
  HTMLClip,
  JSX,
  loadPlugin,
  MediaPlayback,
  TimeCapsule,
} from '../../dist/script.js';
import {
  at,
  expect,
  expectNear,
  faulty,
  messages,
  mount,
  nextFrame,
  page,
  rectOf,
  style,
  waitUntil,
} from '../support/page.js';

const widen = (width, props) =>
  new CSSEffect({ animatedAttrs: { width } }, { selector: 'p', duration: 1000, ...props });
const clipOf = async (props) =>
  new HTMLClip({ host: await page(''), html: '<p></p>', css: 'p { width: 0 }', ...props });
const pluginOf = (name, exportable, more) =>
  loadPlugin({ npm_name: 'kit', incidents: [{ name, exportable, ...more }] })[name];

async function problemsOf(clip) {
  await clip.ready;
  return messages(clip).join();
}

class Roll extends Effect {
  onProgress(time) {
    this.element.entity.x = this.targetValue * this.getFraction(time);
  }
}
const roll = () => new Roll({ animatedAttrs: { x: 10 } }, { selector: '!#ball', duration: 100 });

describe('a clip that draws itself', () => {
  class Sketch extends BrowserClip {
    get html() {
      return `<canvas title="${this.attrs.title}"></canvas>`;
    }
    get css() {
      return 'canvas { width: 77px }';
    }
    onAfterRender() {
      const [canvas] = this.context.getElements('canvas');
      this.setCustomEntity('ball', { x: 0 }, ['round']);
      canvas.seen = [style(canvas, 'width'), this.context.getElements('!.round')];
    }
  }

  it('has its HTML and CSS before it draws, and can look up elements and entities', async () => {
    pluginOf('Sketch', Sketch);
    const clip = await mount('<mc-clip type="kit.Sketch" options="title: One"></mc-clip>');
    const { title, seen } = clip.scene.querySelector('canvas');
    expect([title, seen]).to.eql(['One', ['77px', [{ id: 'ball', entity: { x: 0 }, classes: ['round'] }]]]);
  });

  it("runs no script from a tag's options", async () => {
    pluginOf('Sketch', Sketch);
    const clip = await faulty(`<mc-clip type="Sketch" options='title: a" onclick="run()'></mc-clip>`);
    expect([
      clip.scene.querySelector('canvas').hasAttribute('onclick'),
      messages(clip).join().includes('onclick'),
    ]).to.eql([false, true]);
  });

  it('gives an effect its entity both as `element` and as `element.entity`, and waits while it loads', async () => {
    const ball = { x: 0 };
    let finish;
    class Court extends BrowserClip {
      onAfterRender() {
        this.contextLoading();
        finish = () => (this.setCustomEntity('ball', ball), this.contextLoaded());
      }
    }
    const clip = new Court({}, { host: await page('') });
    clip.addIncident(roll(), 0);
    clip.seek(50);
    await nextFrame();
    finish();
    expect([await problemsOf(clip), JSON.stringify(ball)]).to.eql(['', '{"x":5}']);
  });

  it('finds an entity by an id that CSS would not take', async () => {
    const [ball, found] = [{ x: 0 }, []];
    class Court extends BrowserClip {
      onAfterRender() {
        this.setCustomEntity('83a5-1.wheel', ball);
        found.push(...['!#83a5-1.wheel', '!#99'].map((selector) => this.getElements(selector).length));
      }
    }
    const clip = new Court({}, { host: await page('') });
    expect(
      clip.addIncident(new Roll({ animatedAttrs: { x: 10 } }, { selector: '!#83a5-1.wheel', duration: 100 }), 0).result,
    ).to.equal(true);
    clip.seek(50);
    expect([found, ball.x]).to.eql([[1, 0], 5]);
  });

  it('reports two entities with one id', async () => {
    class Twins extends BrowserClip {
      onAfterRender() {
        for (const x of [1, 2]) this.setCustomEntity('ball', { x });
      }
    }
    expect(await problemsOf(new Twins({}, { host: await page('') }))).to.include('two entities the id "ball"');
  });

  it("follows the player's volume", async () => {
    const volumes = [];
    class Loud extends BrowserClip {
      onAfterRender() {
        setTimeout(() =>
          volumes.push(this.DescriptiveIncident.volumeChangeSubscribe(this.id, (volume) => volumes.push(volume))),
        );
      }
    }
    pluginOf('Loud', Loud);
    const clip = await mount('<mc-clip type="Loud" controls></mc-clip>');
    await waitUntil(() => volumes.length);
    const deep = (root) =>
      [...root.querySelectorAll('*')].flatMap((node) => [node, ...(node.shadowRoot ? deep(node.shadowRoot) : [])]);
    deep(clip.shadowRoot)
      .find((node) => node.matches('[part~=mute]:not([hidden])'))
      .click();
    expect(volumes).to.eql([1, 0]);
  });
});

describe('a part of MotorCortex that is not here', () => {
  it('is named when a plugin defines it, asks for it or calls it', async () => {
    class Jingle extends HTMLClip {
      get html() {
        return '<p>Ding</p>';
      }
      get audioSources() {
        return [{ src: 'ding.mp3' }];
      }
    }
    class Tidy extends Effect {
      lastWish() {}
      onGetContext() {
        this.context.getMCID(this.element);
      }
    }
    pluginOf('Jingle', Jingle);
    pluginOf('Tidy', Tidy, { Channel: class {} });
    const clip = await faulty(
      '<mc-clip type="Jingle"><mc-effect type="Tidy" selector="p" to="x: 1"></mc-effect></mc-clip>',
    );
    expect(await problemsOf(clip))
      .to.include('audioSources')
      .and.include('lastWish()')
      .and.include('Channel')
      .and.include('getMCID');
    expect(clip.scene.textContent).to.equal('Ding');
    expect(() => MotorCortex.AudioClip).to.throw("MotorCortex's AudioClip");
    expect(MotorCortex.Effect).to.equal(Effect);
  });

  it('is not blamed for a type on the wrong tag', async () => {
    pluginOf('Card', class extends HTMLClip {});
    pluginOf('Pair', class extends Combo {});
    const clip = await faulty(
      '<mc-clip><mc-effect type="Card"></mc-effect><mc-effect type="Pair"></mc-effect></mc-clip>',
    );
    expect(messages(clip).join()).to.include('Write <mc-clip type>').and.include('only script can use');
  });
});

describe('addIncident', () => {
  it('gives the errors of an incident that fails validation, which is then skipped', async () => {
    const Strict = pluginOf('Strict', Roll, {
      attributesValidationRules: {
        mode: 'string|optional',
        animatedAttrs: { type: 'object', props: { x: { type: 'number', positive: true } } },
      },
    });
    const part = { incidentClass: CSSEffect, attrs: { animatedAttrs: { colour: 'red' } } };
    const clip = await clipOf();
    for (const [incident, words] of [
      [widen('wide'), 'not a valid value for width'],
      [widen('1px', { duration: -5 }), 'negative'],
      [widen('1px', { easing: 'easeOutBouncy' }), 'easeOutBounce'],
      [widen('1px', { selector: 'p[' }), 'selector'],
      [new Strict({ animatedAttrs: { x: -1 } }, { selector: 'p' }), 'x must be at least 0'],
      [new Combo({ incidents: [part] }, { selector: 'p', duration: 0 }), 'colour'],
      [{}, 'no incident'],
    ]) {
      const { result, errors } = clip.addIncident(incident, 0);
      expect([result, errors?.join()], words).to.satisfy(([passed, said]) => !passed && said.includes(words));
    }
    expect([clip.duration, await problemsOf(clip)]).to.satisfy(
      ([duration, said]) => !duration && said.includes('wide'),
    );
  });

  it('accepts values that only the page can decide', async () => {
    const clip = await clipOf({ initParams: { width: 80, time: 200 } });
    expect(clip.addIncident(widen('@initParams.width', { duration: '@initParams.time' }), 0)).to.eql({ result: true });
    expect(at(clip.element, 100, 'width', 'p')).to.equal('40px');
  });
});

describe('a clip from script', () => {
  it('has the size of its containerParams, and shrinks but does not grow', async () => {
    const clip = await clipOf({
      css: 'p { margin: 0; height: 100% }',
      containerParams: { width: '600px', height: '400px' },
    });
    const size = () => ['width', 'height'].map((side) => rectOf(clip.element, 'p')[side]);
    expectNear(size(), [600, 400]);
    clip.element.parentNode.style.width = '300px';
    await waitUntil(() => size()[0] < 600);
    expectNear(size(), [300, 200]);
  });

  it('knows its duration before it is on the page', () => {
    const clip = new HTMLClip({ html: '<p></p><p></p>' });
    clip.addIncident(widen('@expression(index)px', { delay: '@stagger(0, 300)' }), 100);
    expect([clip.duration, clip.calculatedDuration]).to.eql([1400, 1400]);
  });

  it('shows a clip in a group at its place, and reports a place that is not there', async () => {
    const [outer, group] = [await clipOf({ html: '<section style="margin-left: 70px"></section>' }), new Group()];
    const inner = new HTMLClip({ selector: 'section', html: 'In' });
    group.addIncident(inner, 0);
    outer.addIncident(group, 0);
    outer.addIncident(new HTMLClip({ selector: 'aside', html: 'Out' }), 0);
    expect(await problemsOf(outer)).to.include('"aside", the place of an inner clip');
    expect(inner.element.getBoundingClientRect().x - outer.element.getBoundingClientRect().x).to.equal(70);
  });

  it('is made again from its definition, which is only data', async () => {
    const first = await clipOf({ html: '<p onclick="run()"></p>' });
    first.addIncident(widen('100px'), 0);
    const definition = first.exportDefinition();
    definition.props.host = await page('');
    const again = clipFromDefinition(definition);
    again.addIncident(widen('0px'), 1000);
    expect(await problemsOf(again)).to.include('onclick');
    const journey = new TimeCapsule().startJourney(again);
    journey.station(1250);
    journey.destination();
    expect(style(again.element.scene.querySelector('p'), 'width')).to.equal('75px');
    expect(await problemsOf(clipFromDefinition({ ClassName: 'HTMLClip' }, { host: await page('') }))).to.include(
      'not a clip',
    );
  });

  it('takes a subclass of Combo, HTML from JSX, and + between text in its template', async () => {
    class Twice extends Combo {
      get incidents() {
        return [0, 100].map((position) => ({
          incidentClass: CSSEffect,
          attrs: { animatedAttrs: { width: `+=${this.attrs.by}` } },
          props: { duration: 100 },
          position,
        }));
      }
    }
    const html = JSX('p', { id: "{{ 'row-' + 2 }}", style: { marginLeft: '3px' }, hidden: false }, [
      JSX('br', null),
      null,
    ]);
    const clip = await clipOf({ html });
    clip.addIncident(new (pluginOf('Twice', Twice))({ by: 10 }, { selector: '#row-2' }), 0);
    await clip.ready;
    expect([at(clip.element, 150, 'width', 'p'), at(clip.element, 0, 'margin-left', 'p')]).to.eql(['15px', '3px']);
  });
});

describe('media playback of a plugin', () => {
  async function playing() {
    const calls = [];
    class Tape extends MediaPlayback {
      play(time) {
        calls.push(`play ${Math.round(time / 1000)}`);
        calls.tape = this;
      }
      stop() {
        calls.push('stop');
      }
      onProgress(time) {
        calls.push(`seek ${Math.round(time / 1000)}`);
      }
    }
    const clip = await clipOf();
    clip.addIncident(new Tape({ selector: 'p', duration: 60_000 }), 0);
    clip.seek(5000);
    clip.play();
    return [clip, calls];
  }

  it('is told to seek only after a jump, and is stepped along in reverse', async () => {
    const [clip, calls] = await playing();
    await nextFrame();
    clip.seek(20_000);
    clip.pause();
    expect([...calls.splice(0)]).to.eql(['seek 0', 'seek 5', 'play 5', 'seek 20', 'stop']);
    clip.element.reverse();
    await waitUntil(() => calls.length > 1);
    expect(calls.join()).not.to.include('play');
  });

  it('holds the clip while it is blocked, and is not stopped for that', async () => {
    const [clip, calls] = await playing();
    calls.tape.setBlock();
    await nextFrame();
    const held = clip.currentTime;
    await nextFrame();
    await nextFrame();
    expect([clip.currentTime, clip.element.paused, calls.includes('stop')]).to.eql([held, false, false]);
    calls.tape.unblock();
    await waitUntil(() => clip.currentTime > held);
  });
});

describe('an effect with no animatedAttrs', () => {
  it('is drawn from its time alone', async () => {
    class Paint extends Effect {
      onProgress(time) {
        this.element.textContent = `${this.attrs.hue} ${this.getFraction(time)}`;
      }
    }
    loadPlugin({ npm_name: 'paint', incidents: [{ name: 'Paint', exportable: Paint }] });
    const clip = await mount(
      '<mc-clip><p></p><mc-effect selector="p" type="paint.Paint" options="hue: 20"></mc-effect></mc-clip>',
    );
    expect([250, 500, 0].map((time) => ((clip.currentTime = time), clip.firstChild.textContent))).to.eql([
      '20 0.5',
      '20 1',
      '20 0',
    ]);
  });
});
