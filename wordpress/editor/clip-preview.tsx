/** Shows a Clip block's markup as it will be saved. It plays as a clip file does: sanitized, and in a scene of its own. */
import apiFetch from '@wordpress/api-fetch';
import { Notice } from '@wordpress/components';
import { useEffect, useRef, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import type { ReactElement } from 'react';
import { loadLibrary, type Clip } from './library.js';

/** How long typing must rest before the preview follows. */
const PAUSE = 400;

function tagsIn(markup: string): Set<string> {
  return new Set(Array.from(markup.matchAll(/<([a-z][\w-]*)/gi), ([, name]) => `<${name.toLowerCase()}>`));
}

async function show(box: HTMLElement, markup: string, signal: AbortSignal): Promise<string[]> {
  const page = box.ownerDocument;
  const [saved] = await Promise.all([
    apiFetch<{ markup: string }>({ path: '/motion-clip/v1/filter', method: 'POST', data: { markup }, signal }),
    loadLibrary(page),
  ]);
  signal.throwIfAborted();
  const lone = /^<mc-clip src="([^"]+)">(<mc-trigger [^>]*><\/mc-trigger>)?<\/mc-clip>$/.exec(saved.markup.trim());
  const src =
    lone?.[1].replaceAll('&amp;', '&') ??
    URL.createObjectURL(new Blob([saved.markup], { type: 'text/html;charset=utf-8' }));
  if (!lone) signal.addEventListener('abort', () => URL.revokeObjectURL(src));
  const clip = Object.assign(page.createElement('mc-clip'), { src, controls: true, autoplay: true }) as unknown as Clip;
  box.replaceChildren(clip);
  await clip.ready;
  const lost = [...tagsIn(markup)].filter((tag) => !tagsIn(saved.markup).has(tag));
  /* translators: %s is a list of HTML tags. */
  const warning = __(
    'Your role may not post %s. Use “Copy for a CMS” in the playground, or upload the clip as a file.',
    'motion-clip',
  );
  return [...(lost.length ? [sprintf(warning, lost.join(', '))] : []), ...clip.problems.map(({ message }) => message)];
}

export function ClipPreview({ markup }: { markup: string }): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  const [problems, setProblems] = useState<string[]>([]);
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    const tell = (found: string[]): void => void (signal.aborted || setProblems(found));
    const timer = setTimeout(
      () => show(box.current!, markup, signal).then(tell, (error: Error) => tell([error.message])),
      PAUSE,
    );
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [markup]);
  return (
    <>
      <div ref={box} data-mc-confine="" style={{ minHeight: 48 }} />
      {problems.map((problem) => (
        <Notice key={problem} status="warning" isDismissible={false}>
          {problem}
        </Notice>
      ))}
    </>
  );
}
