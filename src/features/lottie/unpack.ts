/** A `.lottie` file is a zip with a manifest. Version 1 has the folders `animations` and `images`, and version 2 `a` and `i`. */
import { strFromU8, unzipSync } from 'fflate';
import { MAX_FILE_BYTES } from '../../core/definition/index.js';
import { fault } from './messages.js';

export interface Unpacked {
  json: Uint8Array;
  /** Its pictures, by the names of their files. */
  pictures: Map<string, Uint8Array>;
}

interface Manifest {
  animations?: { id?: string }[];
  activeAnimationId?: string;
  initial?: { animation?: string };
}

export const isZip = ([first, second]: Uint8Array): boolean => first === 0x50 && second === 0x4b;

export function unpack(bytes: Uint8Array): Unpacked {
  let size = 0;
  const files = unzipSync(bytes, {
    filter({ name, originalSize }) {
      const isWanted = /^(manifest\.json$|(a|animations|i|images)\/.)/.test(name);
      if (isWanted && (size += originalSize) > MAX_FILE_BYTES) throw fault('hugeFile');
      return isWanted;
    },
  });
  const manifest = JSON.parse(strFromU8(files['manifest.json'] ?? new Uint8Array()) || '{}') as Manifest;
  const id = manifest.initial?.animation ?? manifest.activeAnimationId ?? manifest.animations?.[0]?.id;
  const animations = Object.keys(files).filter((name) => /^(a|animations)\/.*\.json$/.test(name));
  const chosen = animations.find((name) => name.endsWith(`/${id}.json`)) ?? animations[0];
  if (!chosen) throw fault('notLottie');
  const pictures = Object.entries(files).filter(([name]) => /^(i|images)\//.test(name));
  return {
    json: files[chosen],
    pictures: new Map(pictures.map(([name, picture]) => [name.replace(/.*\//, ''), picture])),
  };
}
