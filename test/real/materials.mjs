// Pages made of what people really install. In each, `.it` marks the targets and `.text` those with words.
import { readFileSync } from 'node:fs';
import { compile } from 'tailwindcss';

const read = (path) => readFileSync(`node_modules/${path}`, 'utf8');

const icon = (name) => read(`lucide-static/icons/${name}.svg`).replace(/<!--.*?-->/, '');

async function withTailwind(body) {
  const { build } = await compile(read('tailwindcss/index.css'));
  return { css: build(Array.from(body.matchAll(/class="([^"]*)"/g), ([, names]) => names.split(' ')).flat()), body };
}

const bootstrap = (title, prose, figure, action) => `<div class="container py-3">
  <div class="it alert alert-success d-flex align-items-center gap-2" role="alert">${icon('circle-check')}<span class="text">${figure}</span></div>
  <div class="it card shadow position-relative" style="max-width: 20rem"><div class="card-body">
    <h2 class="it text card-title text-capitalize">${title}</h2>
    <p class="text card-text text-body-secondary">${prose}</p>
    <a href="#" class="it text btn btn-primary opacity-75 visible">${action}</a>
    <span class="it text position-absolute top-0 start-100 translate-middle badge rounded-pill bg-danger">99+</span>
  </div></div>
  <table class="table w-50 mt-2"><tr class="it"><td class="text">4,8</td><td><s class="text">19.99</s></td></tr></table>
</div>`;

export const materials = {
  Bootstrap: {
    css: read('bootstrap/dist/css/bootstrap.min.css'),
    body: bootstrap(
      'our 12 well-known offices',
      'Over <b>1,200</b> people, in un<em>believ</em>able places. <a href="#">Find the nearest</a>.',
      '99.9% of orders arrived',
      'Book 2 visits',
    ),
  },
  'a right-to-left page': {
    attributes: 'dir="rtl" lang="ar"',
    css: read('bootstrap/dist/css/bootstrap.rtl.min.css'),
    body: bootstrap(
      'مكاتبنا ١٢',
      'أكثر من <b>١٬٢٠٠</b> عميل في Big Sale! (50%) وכמה מילים.',
      'وصل ٩٩٫٩٪ من الطلبات',
      'احجز 2',
    ),
  },
  Tailwind: await withTailwind(`<main class="relative h-96 p-6">
    <h1 class="it text bg-linear-to-r from-pink-500 to-indigo-600 bg-clip-text text-5xl font-extrabold tracking-tight text-transparent">Ship 10 times faster</h1>
    <p class="it text mt-3 w-72 text-justify hyphens-auto first-letter:float-left first-letter:mr-2 first-letter:text-5xl">Some 10 000+ teams write their pages with plain tags, and <u>read them back</u> years later.</p>
    <button class="it text mt-3 rotate-3 scale-110 rounded-lg bg-indigo-600 px-4 py-2 text-white uppercase shadow-lg transition duration-300">Try 30 days</button>
    <div class="it absolute top-1/2 left-3/4 -translate-x-1/2 -translate-y-1/2 rounded-xl bg-white/80 p-4 ring-1 ring-black/10 drop-shadow-md"><span class="text line-clamp-1 w-28">05 offers end very soon</span></div>
  </main>`),
  'Lucide icons': {
    css: 'body { margin: 30px } svg { width: 72px; height: 72px; color: teal }',
    body: `${['bell', 'settings', 'git-branch', 'chart-column', 'calendar-days']
      .map(icon)
      .join('')
      .replace(/<(path|circle|rect|line)\b/g, '<$1 class="it"')}
      <svg viewBox="0 0 48 48"><g class="it" transform="translate(12 6) rotate(15)" fill="none" stroke="red">${/<svg[^>]*>([^]*)<\/svg>/.exec(icon('heart'))[1]}</g></svg>
      <p class="text">Over 1500 icons</p>`,
  },
};
