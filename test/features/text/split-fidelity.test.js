import { expect, faulty, messages, mount, style } from '../../support/page.js';

/** The middle of each letter, from its paragraph's corner. */
function letters(paragraph) {
  const corner = paragraph.getBoundingClientRect();
  const found = [];
  const walker = document.createTreeWalker(paragraph, NodeFilter.SHOW_TEXT);
  for (let node; (node = walker.nextNode());) {
    for (const { 0: letter, index } of node.data.matchAll(/[^\s\u00ad]/g)) {
      const range = new Range();
      range.setStart(node, index);
      range.setEnd(node, index + 1);
      const box = [...range.getClientRects()].findLast(({ width }) => width);
      if (box) found.push([letter, box.x + box.width / 2 - corner.x, box.y + box.height / 2 - corner.y]);
    }
  }
  return found;
}

/** The letters of the second paragraph that are not where the first has them. */
function astrayIn(clip) {
  const [whole, cut] = [...clip.querySelectorAll('p')].map(letters);
  const astray = whole.filter(([, x, y], index) => !(Math.hypot(cut[index]?.[1] - x, cut[index]?.[2] - y) < 4));
  return astray.map(([letter]) => letter).join('');
}

const PROSE = 'Small boats leave the bay long before anybody else is awake, and a well-known few come back.';

const MATERIAL = {
  kerning: ['AVATAR Wave To Yves', 'font-size: 40px'],
  'markup inside words': ['It was un<em>believ</em>able, <a href="#">truly</a>, and extra<b>ordinary</b> too.'],
  capitals: ['our well-known <b>late</b>st (new) work', 'text-transform: capitalize'],
  'upper case with spacing': [PROSE, 'text-transform: uppercase; letter-spacing: 2px'],
  'soft hyphens': ['Die Kraft&shy;fahr&shy;zeug&shy;haft&shy;pflicht&shy;ver&shy;siche&shy;rung ist Pflicht.'],
  'a word longer than the line': [
    'See Donaudampfschifffahrtsgesellschaftskapitaenspatent now',
    'overflow-wrap: break-word; font-family: TestMono',
  ],
  justification: [PROSE.replace('the bay', '<i>the</i> bay'), 'text-align: justify'],
  'centring and an indent': [PROSE, 'text-align: center; text-indent: 30px'],
  'kept spaces': ['a  b   c\nd  e', 'white-space: pre-wrap'],
  'a flex container': ['Read more now', 'display: flex; justify-content: center'],
  'a drop cap': [PROSE, '', 'float: left; font-size: 60px; line-height: 60px; margin-right: 6px'],
  'a raised initial': [`“${PROSE}”`, '', 'font-size: 36px; font-weight: bold'],
  'Latin in a direction that CSS sets': ['שלום <b>Big</b> <i>Sale!</i> עד (50%) היום.', 'direction: rtl'],
  'Hebrew in English': ['He said שלום, עולם! and left (אב 12) at 3.'],
  'English alone from the right': ['Hello, big world!', 'direction: rtl'],
  'an override': ['one <bdo dir="rtl">abc def</bdo> two'],
  columns: ['The quick brown fox jumps over it', 'columns: 2; font-size: 14px'],
  'vertical lines': ['Vertical text goes down here', 'writing-mode: vertical-rl; height: 130px'],
  'an isolate': ['שלום <bdi>C++ (new)</bdi>, 4.5 כוכבים', 'direction: rtl'],
};

const pair = ([content, css = '', initial], attributes, width, font = 'TestSerif') =>
  mount(`<mc-clip><style>.text { font: 20px/30px ${font}, TestSans; width: ${width}px; ${css} } ${initial ? `.text::first-letter { ${initial} }` : ''}</style>
    <p class="text">${content}</p><p class="text" id="cut">${content}</p><mc-effect selector="#cut" ${attributes} from="opacity: 0"></mc-effect></mc-clip>`);

const SETTINGS = ['TestSerif', 'TestSans'].flatMap((font) => [173, 241, 330].map((width) => [width, font]));

describe('split text stands where whole text does', () => {
  for (const [what, material] of Object.entries(MATERIAL)) {
    // Only Chromium tells truly where the letters are in text with a ::first-letter rule, and floats one like a box.
    if (material[2] && !navigator.userAgent.includes('Chrome')) continue;
    for (const unit of ['chars', 'words', 'lines']) {
      it(`with ${what}, in ${unit}, during the effect and after`, async () => {
        for (const [width, font] of SETTINGS) {
          const clip = await pair(material, `split="${unit}" options="mask: ${width === 241}"`, width, font);
          for (const time of [250, 500]) {
            clip.currentTime = time;
            expect(astrayIn(clip), `in ${font} at ${width}px and ${time} ms`).to.equal('');
          }
          clip.parentNode.remove();
        }
      });
    }
  }
});

describe('split text', () => {
  it('carries the underline of any ancestor, and takes the spaces along', async () => {
    const clip = await mount(`<mc-clip><div style="text-decoration: underline"><p><s>a b</s></p></div>
      <mc-effect selector="p" split="words" from="opacity: 0"></mc-effect></mc-clip>`);
    expect(style(clip.querySelector('motion-word'), 'text-decoration-line')).to.equal('underline line-through');
    expect(style(clip.querySelector('motion-space'), 'opacity')).to.equal('0');
    clip.finish();
    expect(clip.querySelector('p').innerHTML).to.equal('<s>a b</s>');
    clip.currentTime = 250;
    expect(style(clip.querySelector('motion-word'), 'opacity')).to.equal('0.5');
  });

  it('keeps mixed directions in place wherever the line breaks', async () => {
    const clip = await pair(MATERIAL['Hebrew in English'], 'split="words"', 0, 'TestSans');
    for (let width = 100; width <= 420; width += 7) {
      for (const p of clip.querySelectorAll('p')) p.style.width = `${width}px`;
      await clip.ready;
      expect(astrayIn(clip), `at ${width}px`).to.equal('');
    }
  });

  it('gives underlined text back after effects on both its words and its characters', async () => {
    const effects = ['words', 'chars'].map(
      (unit) => `<mc-effect selector="u" split="${unit}" from="opacity: 0"></mc-effect>`,
    );
    const clip = await mount(`<mc-clip><u>a b</u>${effects.join('')}</mc-clip>`);
    clip.finish();
    expect(clip.firstChild.innerHTML).to.equal('a b');
  });

  it('keeps the joined forms of an Arabic word that markup cuts up', async () => {
    const clip = await pair(['<span>كت</span>اب', 'font: 40px TestSans; width: fit-content'], 'split="chars"', 0);
    const [whole, cut] = [...clip.querySelectorAll('p')].map((p) => p.offsetWidth);
    expect(cut).to.be.closeTo(whole, 2);
  });

  for (const [cause, css] of Object.entries({
    ellipsis: 'p { width: 9px; white-space: nowrap; overflow: hidden; text-overflow: ellipsis }',
    'first-line': 'p::first-line { font-weight: bold }',
    'text-emphasis': 'p { text-emphasis: dot }',
  })) {
    it(`stays whole, and says why, under ${cause}`, async () => {
      const clip = await faulty(
        `<mc-clip><p>one two</p><style>${css}</style><mc-effect selector="p" split="words" from="opacity: 0"></mc-effect></mc-clip>`,
      );
      expect([
        messages(clip).join().includes(cause),
        clip.firstChild.innerHTML,
        style(clip.firstChild, 'opacity'),
      ]).to.eql([true, 'one two', '0']);
    });
  }

  it('moves the parts of a word as one', async () => {
    const clip = await mount(
      '<mc-clip><p>un<b>real</b> news</p><mc-effect selector="p" split="words" from="opacity: 0" delay="@stagger(0, 500)"></mc-effect></mc-clip>',
    );
    clip.currentTime = 500;
    expect([...clip.querySelectorAll('motion-word')].map((word) => style(word, 'opacity'))).to.eql(['1', '1', '0']);
  });

  for (const [user, markup] of Object.entries({
    'another tag': '<mc-trigger event="click" source="motion-char"><mc-effect to="y: 9"></mc-effect></mc-trigger>',
    'a stylesheet': '<style>motion-char:hover { color: red }</style>',
  })) {
    it(`stays in pieces at its end for ${user} that picks them`, async () => {
      const clip = await mount(
        `<mc-clip><p>ab</p><mc-effect selector="p" split="chars" from="opacity: 0"></mc-effect>${markup}</mc-clip>`,
      );
      clip.finish();
      expect(clip.querySelectorAll('motion-char').length).to.equal(2);
    });
  }

  it('stays whole, and says why, when a picture of unknown size fills it', async () => {
    const clip =
      await faulty(`<mc-clip><p style="background: url(/demo/icon.svg) 0 0 / cover; background-clip: text">a b</p>
      <mc-effect selector="p" split="words" from="opacity: 0"></mc-effect></mc-clip>`);
    expect([
      /moves as one piece/.test(messages(clip)),
      clip.firstChild.innerHTML,
      style(clip.firstChild, 'opacity'),
    ]).to.eql([true, 'a b', '0']);
  });
});
