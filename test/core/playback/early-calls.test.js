import { callEach } from '../../../dist/lib/src/core/problems/index.js';
import { effect, expect, faulty, file, mount, style, waitUntil } from '../../support/page.js';

describe('a call that comes before the clip file', () => {
  const loading = async (inside) => {
    const outer = await mount('<mc-clip></mc-clip>');
    outer.insertAdjacentHTML('afterend', `<mc-clip src="${file(`<p class="box">Text</p>${inside}`)}"></mc-clip>`);
    return outer.nextSibling;
  };

  it('finishes it once it is there', async () => {
    const clip = await loading(effect('to="x: 9"'));
    clip.finish();
    await clip.ready;
    expect([clip.currentTime, style(clip.scene.querySelector('p'), 'translate')]).to.eql([500, '9px']);
  });

  it('plays its first step once it is there', async () => {
    const clip = await loading(`<mc-step>${effect('to="x: 9" duration="20"')}</mc-step>`.repeat(2));
    clip.next();
    await waitUntil(() => clip.currentTime === 20);
  });
});

describe('a clip', () => {
  it('reports a duration that cannot stretch endless content', async () => {
    const clip = await faulty(
      `<mc-clip><p class="box"></p><mc-group duration="1s">${effect('to="x: 9" repeats="infinite"')}</mc-group></mc-clip>`,
    );
    expect(clip.problems.map(({ attribute }) => attribute)).to.eql(['duration']);
  });

  it('picks by an index that is equal, or not', async () => {
    const clip =
      await mount(`<mc-clip><p></p><p></p><p></p><mc-effect selector="p:@index = 1" from="opacity: 0"></mc-effect>
      <mc-effect selector="p:@index != 1" from="x: 5"></mc-effect></mc-clip>`);
    const looks = [...clip.querySelectorAll('p')].map((p) => `${style(p, 'opacity')} ${style(p, 'translate')}`);
    expect(looks).to.eql(['1 5px', '0 none', '1 5px']);
  });

  it('waits for the sources that are left when one is removed', async () => {
    const clip =
      await mount(`<mc-clip style="margin-top: 200vh"><p class="box"></p><b>One</b><b>Two</b>${effect('from="opacity: 0" duration="10"')}
      <mc-trigger event="view" source="b"></mc-trigger></mc-clip>`);
    clip.querySelector('b').remove();
    await clip.ready;
    expect(style(clip.firstChild, 'opacity')).to.equal('0');
    clip.style.marginTop = '0';
    await waitUntil(() => style(clip.firstChild, 'opacity') === '1');
  });
});

it('a listener that throws stops no other, and its error is reported', () => {
  const { reportError } = window;
  const seen = [];
  window.reportError = ({ message }) => seen.push(message);
  try {
    callEach([() => JSON.parse('['), () => seen.push('second')], (call) => call());
  } finally {
    window.reportError = reportError;
  }
  expect([seen.length, seen[1]]).to.eql([2, 'second']);
});
