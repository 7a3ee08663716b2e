// The tests' own fonts, so that text measures the same on every machine.

const dejaVu = (file) => `/node_modules/dejavu-fonts-ttf/ttf/DejaVu${file}.ttf`;
const tinos = (file) => `/node_modules/@fontsource/tinos/files/tinos-${file}.woff2`;

/** DejaVu is wide. Tinos has the narrow measures of Times and Liberation Serif. */
const FACES = [
  ['TestSans', dejaVu('Sans')],
  ['TestMono', dejaVu('SansMono')],
  ['TestSerif', tinos('latin-400-normal')],
  ['TestSerif', tinos('latin-700-normal'), { weight: '700' }],
  ['TestSerif', tinos('latin-400-italic'), { style: 'italic' }],
  ['TestSerif', tinos('hebrew-400-normal'), { unicodeRange: 'U+590-5FF' }],
];

export const MONO_FILE = dejaVu('SansMono');

export const testFaces = await Promise.all(
  FACES.map(([family, file, descriptors]) => new FontFace(family, `url(${file})`, descriptors).load()),
);

for (const face of testFaces) document.fonts.add(face);
