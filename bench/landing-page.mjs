// One long landing page, with the same content and the same movements in motion-clip and in GSAP.

const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');

const PICTURE = `data:image/svg+xml,${encodeURIComponent(
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 60" preserveAspectRatio="none">${repeat(
    12,
    (index) => `<circle cx="${index * 9}" cy="${(index * 37) % 60}" r="14" fill="hsl(${index * 30} 70% 60% / 0.7)"/>`,
  )}</svg>`,
)}`;

const cards = (title) =>
  `<section><h2>${title}</h2><div class="cards">${repeat(
    12,
    (index) =>
      `<article class="card"><h3>Feature ${index + 1}</h3><p>A sentence or two on what it does for you, and why that matters.</p></article>`,
  )}</div></section>`;

const LOGOS = repeat(8, (index) => `<b>Company ${index + 1}</b>`);

/** GSAP has no marquee, so its page holds the logos twice, as its users write one. */
const content = (logos) => `<style>
  body { margin: 0; font: 18px/1.5 sans-serif }
  header { display: grid; place-content: center; height: 600px; text-align: center }
  h1 { font-size: 56px; margin: 0 }
  section { padding: 40px }
  .cards { display: grid; grid-template-columns: repeat(3, 1fr); gap: 24px }
  .card { padding: 8px 24px; border-radius: 12px; background: #f1eefb; box-shadow: 0 2px 8px #0002 }
  .logos { display: flex; overflow: clip; white-space: nowrap }
  .logos div { display: flex }
  .logos b { padding: 24px 40px }
  .figures { display: grid; grid-template-columns: repeat(4, 1fr); font-size: 48px }
  .picture { height: 500px; overflow: clip }
  .picture img { display: block; width: 100%; height: 700px }
</style>
<header><h1>Everything your team needs to ship</h1><p>One tool, from the first idea to the launch.</p></header>
<div class="logos">${logos}</div>
${cards('Plan')}${cards('Build')}
<section class="figures">${repeat(4, (index) => `<b class="figure">${(index + 1) * 2400}</b>`)}</section>
${cards('Test')}
<div class="picture"><img alt="" src="${PICTURE}"></div>
${cards('Ship')}${cards('Learn')}
<footer style="height: 300px"></footer>`;

export const landingPages = {
  'motion-clip': `<script type="module" src="/dist/motion-clip.js"></script>${content(LOGOS)}
<mc-clip scope="header" autoplay>
  <mc-effect selector="h1" split="chars" from="opacity: 0; y: 30" duration="600" delay="@stagger(0, 500)" easing="easeOutCubic"></mc-effect>
</mc-clip>
<mc-clip scope=".logos" autoplay><mc-effect selector=":scope" preset="marquee" options="speed: 60"></mc-effect></mc-clip>
<mc-trigger event="view" source=".card">
  <mc-effect from="opacity: 0; y: 30" duration="600" delay="@stagger(0, 200)" easing="easeOutCubic"></mc-effect>
</mc-trigger>
<mc-trigger event="view" source=".figure"><mc-effect preset="count" duration="1500" easing="easeOutCubic"></mc-effect></mc-trigger>
<mc-clip scope=".picture"><mc-effect selector="img" to="y: -200"></mc-effect><mc-trigger event="scroll"></mc-trigger></mc-clip>`,

  GSAP: `${['gsap', 'ScrollTrigger', 'SplitText'].map((name) => `<script defer src="/node_modules/gsap/dist/${name}.min.js"></script>`).join('')}
${content(`<div>${LOGOS}${LOGOS}</div>`)}
<script type="module">
  gsap.defaults({ ease: 'power2.out', duration: 0.6 });
  gsap.from(SplitText.create('h1', { type: 'words,chars' }).chars, { opacity: 0, y: 30, stagger: { amount: 0.5 } });
  const row = document.querySelector('.logos div');
  gsap.to(row, { xPercent: -50, duration: row.offsetWidth / 2 / 60, ease: 'none', repeat: -1 });
  gsap.set('.card', { opacity: 0, y: 30 });
  ScrollTrigger.batch('.card', { once: true, onEnter: (batch) => gsap.to(batch, { opacity: 1, y: 0, stagger: { amount: 0.2 } }) });
  for (const figure of document.querySelectorAll('.figure'))
    gsap.from(figure, { textContent: 0, snap: { textContent: 1 }, duration: 1.5, scrollTrigger: { trigger: figure, once: true } });
  gsap.to('.picture img', { y: -200, ease: 'none', scrollTrigger: { trigger: '.picture', scrub: true } });
</script>`,
};
