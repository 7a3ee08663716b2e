import { expect, faulty, messages, page, reaches, style } from '../../support/page.js';

const load = (parts, type = '') => {
  const bytes = [parts].flat().map((part) => (typeof part === 'number' ? Uint8Array.of(part) : part));
  return faulty(`<mc-clip src="${URL.createObjectURL(new Blob(bytes, { type }))}">Fallback</mc-clip>`);
};
const HELLO = [0xcf, 0xf0, 0xe8, 0xe2, 0xe5, 0xf2];

describe("a clip file's text", () => {
  for (const [what, parts, type, text, problem] of [
    ["the response's charset", ['<meta charset="koi8-r">', ...HELLO], 'text/html; charset=windows-1251', 'Привет'],
    ['<meta charset>', ['<meta charset="windows-1251">', ...HELLO], '', 'Привет'],
    ['an XML declaration', ['<?xml version="1.0" encoding="windows-1251"?>', ...HELLO], '', 'Привет'],
    ['a byte-order mark before all else', [0xef, 0xbb, 0xbf, 'Café'], 'text/html; charset=windows-1251', 'Café'],
    ["Windows-1252 under a server's default", ['Caf', 0xe9], 'text/html; charset=utf-8', 'Café'],
    ['one stray byte', ['Café\nNo', 0xeb, 'l'], '', 'Café\nNo\ufffdl', 'line 2'],
    [
      'Windows-1252 that is valid UTF-8 in one place',
      [0xab, 'CAF', 0xc9, 0xbb, ' Gr', 0xfc, 0xdf, 'e'],
      '',
      '«CAFÉ» Grüße',
      'line 1',
    ],
    ['an alphabet that nothing names', HELLO, '', 'Ïðèâåò', 'is not UTF-8'],
  ]) {
    it(`is read with ${what}`, async () => {
      const clip = await load(parts, type);
      expect(clip.scene.textContent).to.equal(text);
      expect(messages(clip).map((message) => message.includes(problem))).to.eql(problem ? [true] : []);
    });
  }
});

describe("a sheet's file", () => {
  for (const [what, parts, cause] of [
    ['is empty', [], 'is empty'],
    ['has a stray byte', ['/* é */\n/*', Uint8Array.of(0xeb), '*/'], 'line 2'],
  ]) {
    it(`is reported if it ${what}`, async () => {
      const root = await page(`<mc-sheet src="${URL.createObjectURL(new Blob(parts))}"></mc-sheet>`);
      expect(messages(root.lastChild).join()).to.include(cause);
    });
  }
});

describe('a JSON clip', () => {
  const CLIP =
    '{ "version": 1, "kind": "clip", "scene": "<p>Hi // there</p>",\n"children": [{ "kind": "effect", "selector": "p", "from": "opacity: 0" }] }';
  for (const [what, text] of Object.entries({
    comments: `// Banner\n/* a */ ${CLIP.replace('\n', ' // b\n')}`,
    'a Markdown fence': `Here it is:\n\n\`\`\`json\n${CLIP}\n\`\`\`\nEnjoy.`,
    'its version as text': CLIP.replace('1', '"1"'),
    'kinds in capitals': CLIP.replace('effect', 'EFFECT').replace('clip', 'Clip'),
  })) {
    it(`is read with ${what}`, async () => {
      const clip = await load(text);
      expect([messages(clip), clip.duration, clip.scene.textContent]).to.eql([[], 500, 'Hi // there']);
    });
  }

  for (const [what, parts, type, cause] of [
    ['words before it', `My clip: ${CLIP}`, '', 'not valid JSON'],
    ['a second encoding', JSON.stringify(CLIP), '', 'not a clip'],
    ["a server's page in its place", '<!doctype html><h1>Not found</h1>', 'application/json', 'a web page'],
    ["a server's words in its place", 'Not found', 'application/json', 'not valid JSON'],
    ['an archive in its place', ['PK', 3, 4, 0, 0, 'x'], '', 'not a text file'],
  ]) {
    it(`is refused with ${what}`, async () => {
      const clip = await load(parts, type);
      expect(messages(clip).join()).to.include(cause);
      expect(clip.scene.textContent).to.equal('Fallback');
    });
  }

  it('tells of a key that it does not know', async () => {
    expect(messages(await load(CLIP.replace('children', 'Children'))).join()).to.include('"children"');
  });
});

describe('a clip file keeps', () => {
  for (const [form, svg] of Object.entries({
    'entities and a CDATA style, as Illustrator writes them': `<?xml version="1.0" encoding="utf-8"?>
      <!-- Generator --><!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd" [ <!ENTITY ns_ai "http://ns.example/"> ]>
      <svg version="1.1" xmlns:i="&ns_ai;" xml:space="preserve" enable-background="new 0 0 9 9" viewBox="0 0 9 9">
      <style type="text/css"><![CDATA[ g > .st0{fill:#FF0000;} ]]></style><g i:extraneous="self"><rect class="st0"/></g></svg>`,
    'private data and a style in an entity, as Illustrator also writes them': `<!DOCTYPE svg [ <!ENTITY st0 "fill:red;"> ]><svg><switch>
      <foreignObject requiredExtensions="urn:ai"><i:pgfRef xlink:href="#a"/></foreignObject><g><rect style="&st0;"/></g></switch></svg>`,
    'notes of its own and an escaped style, as Inkscape writes them': `<svg inkscape:version="1.3" sodipodi:docname="a.svg">
      <sodipodi:namedview id="base"/><style id="empty"/><defs><style>g &gt; rect { fill: red }</style></defs>
      <metadata><rdf:RDF><cc:Work/></rdf:RDF></metadata><g inkscape:label="Layer 1"><rect style="stroke-width:0.26"/></g></svg>`,
    'masks and filters, as Figma writes them': `<svg fill="none"><mask id="m" style="mask-type:alpha" maskUnits="userSpaceOnUse"/>
      <g filter="url(#f)"><rect fill="#D9D9D9" style="fill:red;fill-opacity:1;"/></g><defs><filter id="f" color-interpolation-filters="sRGB">
      <feFlood flood-opacity="0" result="a"/><feBlend mode="normal" in="SourceGraphic" in2="a"/></filter></defs></svg>`,
  })) {
    it(`the colours of an SVG with ${form}`, async () => {
      const clip = await load(svg);
      const seen = [messages(clip), style(clip.scene.querySelector('rect'), 'fill'), clip.scene.textContent.trim()];
      expect(seen).to.eql([[], 'rgb(255, 0, 0)', '']);
    });
  }

  it('an inline sheet, and no other script', async () => {
    const clip =
      await load(`<p title="<style>">x</p><script>window.marker = 1</script><mc-trigger event="load" fire="go"></mc-trigger>
      <mc-sheet><script type="text/mss">p:@index<1:go { duration: 0; top: 3px }</script></mc-sheet>`);
    await reaches(clip.scene.querySelector('p'), 'top', '3px');
    expect([window.marker, clip.scene.querySelector('p').title]).to.eql([undefined, '<style>']);
    expect(messages(clip).join()).to.include('script');
  });
});
