// Makes the video of the demo and the tests: eight seconds of a sunrise, and a soft chord. It needs ffmpeg.
import { execFileSync } from 'node:child_process';

const sun = 'clip(46 - hypot(X - 400, Y - (330 - 27 * T)), 0, 1)';
const glow = 'exp(-hypot(X - 400, Y - (330 - 27 * T)) / 130)';
const land = 'clip(Y - 285 - 16 * sin(X / 95) - 7 * sin(X / 41), 0, 1)';
const channel = (night, day, warmth, light, ground) =>
  `'lerp(lerp(min(255, lerp(${night}, ${day}, T / 8) + ${warmth} * ${glow}), ${light}, ${sun}), ${ground}, ${land})'`;
const picture = `nullsrc=s=640x360:r=24:d=8,format=gbrp,geq=r=${channel(22, 70, 300, 255, 20)}:g=${channel(12, 130, 120, 243, 13)}:b=${channel(70, 225, -40, 196, 50)}`;
const chord = 'aevalsrc=0.06*sin(PI*t/8)*(sin(2*PI*220*t)+sin(2*PI*277.2*t)+sin(2*PI*329.6*t)):d=8';

const inputs = [picture, chord].flatMap((source) => ['-f', 'lavfi', '-i', source]);
const encoding = '-c:v libvpx-vp9 -pix_fmt yuv420p -crf 34 -b:v 0 -g 24 -cpu-used 4 -c:a libopus -b:a 16k'.split(' ');
execFileSync('ffmpeg', ['-y', '-loglevel', 'error', ...inputs, ...encoding, 'demo/dawn.webm'], { stdio: 'inherit' });
