/** How ffmpeg is to encode each kind of video. */
import { captureOf, type Job, type Quality } from './job.js';

interface Codec {
  pixels: [opaque: string, transparent?: string];
  settings: string;
  qualities: Record<Quality, string>;
}

const CODECS: Record<string, Codec> = {
  mp4: {
    pixels: ['yuv420p'],
    settings: '-c:v libx264 -c:a aac -b:a 192k -movflags +faststart',
    qualities: {
      draft: '-preset ultrafast -crf 26',
      standard: '-preset veryfast -crf 18',
      high: '-preset slow -crf 14',
    },
  },
  webm: {
    pixels: ['yuv420p', 'yuva420p'],
    settings: '-c:v libvpx-vp9 -b:v 0 -row-mt 1 -c:a libopus',
    qualities: { draft: '-cpu-used 8 -crf 38', standard: '-cpu-used 5 -crf 28', high: '-cpu-used 2 -crf 18' },
  },
  mov: {
    pixels: ['yuv444p10le', 'yuva444p10le'],
    settings: '-c:v prores_ks -profile:v 4444 -vendor apl0 -c:a pcm_s16le -movflags +write_colr',
    qualities: { draft: '-q:v 9', standard: '-q:v 4', high: '-q:v 1' },
  },
};

/** Players take untagged video for whatever suits its size, so the colours are converted and named. */
const TO_VIDEO = 'scale=out_color_matrix=bt709:out_range=tv:flags=bilinear+accurate_rnd+full_chroma_int';

/** A JPEG is in video's terms already but for its matrix and range. This is quicker than a way through RGB, and loses less. */
const JPEG_TO_VIDEO = 'colorspace=all=bt709:iall=bt709:ispace=bt470bg:irange=pc:range=tv:fast=1:format=yuv420p';

const NAMED = 'setparams=colorspace=bt709:color_primaries=bt709:color_trc=bt709';
const TAGS = '-colorspace bt709 -color_primaries bt709 -color_trc bt709 -color_range tv -fflags +bitexact';

/** Video stores colour for pairs of pixels, so an odd size repeats its last row or column. */
const TO_EVEN =
  'scale=flags=accurate_rnd+full_chroma_int,format=gbrap,pad=iw+1:ih+1,fillborders=right=1:bottom=1:mode=smear,crop=trunc(iw/2)*2:trunc(ih/2)*2:0:0,';

export const isVideo = ({ format }: Job): boolean => format in CODECS;

export function codecOf(job: Job, isOdd: boolean): string[] {
  const { format, quality, transparent } = job;
  const { pixels, settings, qualities } = CODECS[format];
  const direct = captureOf(job).format === 'jpeg' ? JPEG_TO_VIDEO : TO_VIDEO;
  const conversion = isOdd ? TO_EVEN + TO_VIDEO : direct;
  const filters = `${conversion},format=${pixels[Number(transparent)]},${NAMED}`;
  return `-vf ${filters} ${settings} ${qualities[quality]} ${TAGS}`.split(' ');
}
