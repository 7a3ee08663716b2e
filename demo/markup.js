// Shows the markup of a page's recipe under it, as it is written in the file, with a button that copies it.

function dedent(text) {
  const lines = text.replace(/^\s*\n|\s+$/g, '').split('\n');
  const indent = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return lines.map((line) => line.slice(indent)).join('\n');
}

function highlighted(text) {
  return text.split(/(<\/?[a-z][\w-]*|(?<==)"[^"]*"|(?<==)'[^']*')/).map((piece, index) => {
    if (index % 2 === 0) return piece;
    const className = /^<\/?mc-/.test(piece) ? 'ours' : piece.startsWith('<') ? 'tag' : 'value';
    return Object.assign(document.createElement('span'), { className, textContent: piece });
  });
}

const source = await (await fetch(location.href)).text();
const text = dedent(/<!-- recipe -->([^]*)<!-- end -->/.exec(source)[1]);

const listing = Object.assign(document.createElement('pre'), { tabIndex: 0 });
listing.append(...highlighted(text));

const copy = Object.assign(document.createElement('button'), { textContent: 'Copy', ariaLive: 'polite' });
copy.addEventListener('click', async () => {
  try {
    await navigator.clipboard.writeText(text);
    copy.textContent = 'Copied';
  } catch {
    // Only secure pages have a clipboard.
    getSelection().selectAllChildren(listing);
    copy.textContent = 'Selected';
  }
  setTimeout(() => (copy.textContent = 'Copy'), 2000);
});

const section = Object.assign(document.createElement('section'), { className: 'markup', ariaLabel: 'Markup' });
const edit = Object.assign(document.createElement('a'), {
  className: 'button',
  textContent: 'Edit',
  href: `playground.html#markup=${encodeURIComponent(text)}`,
});
const tools = Object.assign(document.createElement('div'), { className: 'tools' });
// The playground's sandbox runs no script of a recipe's own, and may not read files from this site.
tools.append(...(/<script type="module">|<mc-clip src/.test(text) ? [] : [edit]), copy);
section.append(tools, listing);
document.querySelector('.recipe').after(section);
