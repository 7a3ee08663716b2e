import fc from 'fast-check';
import { expect, frames, mount, page, waitUntil } from '../../support/page.js';

const clipOf = (content, effect = 'preset="count"', lang = 'en') =>
  mount(
    `<mc-clip lang="${lang}"><p>${content}</p><mc-effect selector="p" ${effect} easing="linear" duration="1000"></mc-effect></mc-clip>`,
  );
const textAt = (clip, time) => ((clip.currentTime = time), clip.firstChild.textContent);

describe('count', () => {
  for (const [lang, written, half] of [
    ['de', '99.8%', '49.9%'],
    ['en', '4,8 of 5', '2,4 of 5'],
    ['en', '2.500.000', '1.250.000'],
    ['en', '24,68,000', '12,34,000'],
    ['en', '24 000+', '12 000+'],
    ['de', "CHF 24'000.50", "CHF 12'000.25"],
    ['en', '008', '004'],
    ['en', '24000', '12000'],
    ['en', '3,000', '1,500'],
    ['de', '3,000', '1,500'],
    ['en', '1.500', '0.750'],
    ['es', '1.500', '750'],
    ['en', '0,500', '0,250'],
    ['en', '٢٤٬٠٠٠', '١٢٬٠٠٠'],
    ['en', '۴٫۸', '۲٫۴'],
    ['hi', '२४०', '१२०'],
    ['ja', '２４人', '１２人'],
    ['ja', '２４，６８０円', '１２，３４０円'],
    ['en', '0,024,680', '0,012,340'],
    ['en', '$.10', '$.05'],
    ['en', 'No.48', 'No.24'],
    ['en', '<i hidden="">Step 3 </i>500', 'Step 3 250'],
    ['en', '−8 °C', '−4 °C'],
    ['en', 'COVID-18', 'COVID-9'],
    ['de', '12.05.2024', '6.05.2024'],
    ['en', '24 7 days', '12 7 days'],
    ['en', '8, 9 or 10', '4, 9 or 10'],
    ['en', '<b>48</b><sup>99</sup>', '2499'],
    ['en', '4<!-- -->8', '24'],
  ]) {
    it(`counts "${written}" in its own form under lang="${lang}"`, async () => {
      const clip = await clipOf(written, undefined, lang);
      expect(textAt(clip, 500)).to.equal(half);
      clip.finish();
      expect(clip.firstChild.outerHTML).to.equal(`<p>${written}</p>`);
    });
  }

  it('ends on the very text that was written, whatever that is', () => {
    const text = fc.string({ unit: fc.constantFrom(..."0123456789.,'  -−%a٣"), minLength: 1, maxLength: 30 });
    const check = async (before, after, lang) => {
      const written = `${before}7${after}`;
      const clip = await clipOf(written, 'preset="count" repeats="2" hiatus="100"', lang);
      expect([1050, 2200].map((time) => textAt(clip, time))).to.eql([written, written]);
      expect(textAt(clip, 500)).not.to.match(/NaN|undefined/);
    };
    return fc.assert(fc.asyncProperty(text, text, fc.constantFrom('en', 'de', 'fr', 'ar'), check), {
      seed: 3,
      numRuns: 60,
      includeErrorInReport: true,
    });
  });

  it('keeps the written decimals on its way to another number', async () => {
    expect(textAt(await clipOf('1,000.00', 'preset="count" options="to: 2500"'), 1000)).to.equal('2,500.00');
  });

  it('keeps a longer number inside its element', async () => {
    const clip = await clipOf('<b>1</b> left', 'preset="count" options="from: 19"');
    clip.currentTime = 0;
    expect(clip.querySelector('b').textContent).to.equal('19');
  });

  it('takes a number that the page changes', async () => {
    const clip = await clipOf('120 clients');
    clip.firstChild.firstChild.data = '300 clients';
    await clip.ready;
    expect([textAt(clip, 500), textAt(clip, 1000)]).to.eql(['150 clients', '300 clients']);
  });

  for (const [how, translate] of Object.entries({
    'in <font> elements': (node) =>
      node.replaceWith(new Range().createContextualFragment('<font><font>0 Kunden</font></font>')),
    'in place': (node) => (node.data = '0 Kunden'),
  })) {
    it(`is not stranded by a translation ${how}`, async () => {
      const clip = await clipOf('1,200 clients');
      expect(clip.firstChild.translate).to.equal(false);
      translate(clip.firstChild.firstChild);
      await clip.ready;
      expect([textAt(clip, 500), textAt(clip, 1000), clip.firstChild.translate]).to.eql([
        '600 Kunden',
        '1,200 Kunden',
        true,
      ]);
    });
  }
});

describe('a copy', () => {
  const WRITTEN = 'Over <b>1,200</b> <!-- happy -->clients';
  const COPIES = {
    cloneNode: (element) => element.replaceWith(element.cloneNode(true)),
    innerHTML: (element) => (element.outerHTML = `${element.outerHTML}`),
  };
  for (const [how, copy] of Object.entries(COPIES)) {
    for (const effect of [
      'preset="count"',
      'preset="type" options="caret: true"',
      'split="chars" from="opacity: 0"',
      'split="lines" options="mask: true" from="y: 9"',
    ]) {
      for (const time of [0, 400]) {
        it(`by ${how} of ${effect} at ${time} ms animates again, and leaves the text as written`, async () => {
          const old = await clipOf(WRITTEN, effect);
          const root = old.parentNode;
          old.currentTime = time;
          const look = (clip) => [
            clip.textContent,
            clip.querySelectorAll('motion-word').length,
            clip.getAnimations({ subtree: true }).length,
          ];
          const before = look(old);
          copy(old);
          const clip = root.querySelector('mc-clip');
          await clip.ready;
          clip.currentTime = time;
          expect(look(clip)).to.eql(before);
          clip.lastChild.remove();
          await frames(1);
          expect(clip.innerHTML).to.equal(`<p>${WRITTEN}</p>`);
        });
      }
    }
  }

  it('that nothing animates gets its text back', async () => {
    const clip = await clipOf(WRITTEN, 'preset="type"');
    const copy = clip.parentNode.appendChild(clip.firstChild.cloneNode(true));
    await frames(1);
    expect(copy.outerHTML).to.equal(`<p>${WRITTEN}</p>`);
  });

  it('of a waiting reveal counts to its number when it is seen', async () => {
    const root = await page(
      '<p style="margin-top: 300vh">450</p><mc-trigger event="view" source="p"><mc-effect preset="count" duration="30"></mc-effect></mc-trigger>',
    );
    expect(root.querySelector('p').textContent).to.equal('0');
    root.innerHTML = root.innerHTML.replace('300vh', '0');
    await new Promise((resolve) => root.addEventListener('mc-finish', resolve));
    await waitUntil(() => root.querySelector('p').textContent === '450');
  });
});
