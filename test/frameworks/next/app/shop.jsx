'use client';
import { McClip, McEffect, McLayout, McTrigger } from 'motion-clip/react';
import { use, useState } from 'react';
import { late } from '../../late.js';

const wait = typeof window === 'undefined' ? undefined : late();

export function Late({ children }) {
  if (wait) use(wait);
  return children;
}

export function Shop() {
  const [items, setItems] = useState(['a', 'b', 'c']);
  const [ends, setEnds] = useState(0);
  return (
    <>
      <McClip autoplay onFinish={() => setEnds(ends + 1)}>
        <p id="count">1,200 trees</p>
        <McEffect selector="#count" preset="count" />
        <McEffect selector="#count" to={{ opacity: 0.9 }} keep={false} />
      </McClip>
      <output>{ends}</output>
      <mc-clip autoplay>
        <p id="ticker">Sale today{items.length > 2 && ' only'}</p>
        <mc-effect selector="#ticker" preset="marquee" />
      </mc-clip>
      <McLayout exit="fade-out">
        {items.map((item) => <p key={item}>{item}</p>)}
      </McLayout>
      <button id="change" onClick={() => setItems(['c', 'a'])}>Change</button>
      <button id="open" onClick={() => document.querySelector('dialog').showModal()}>Open</button>
      <dialog>Hello</dialog>
      <McTrigger source="dialog" while="[open]">
        <McEffect from="opacity: 0" />
      </McTrigger>
    </>
  );
}
