import { McClip, McEffect, McTrigger } from 'motion-clip/react';
import Link from 'next/link';
import { Suspense } from 'react';
import { Late, Shop } from './shop.jsx';

export default function Page() {
  return (
    <>
      <McClip autoplay>
        <Suspense>
          <Late>
            <h1>Grow a <em>better</em> garden</h1>
            <McEffect selector="h1" split="chars" from={{ opacity: 0 }} />
          </Late>
        </Suspense>
      </McClip>
      <Suspense>
        <Late>
          <Shop />
        </Late>
      </Suspense>
      <Link href="/hello">Hello</Link>
      <div style={{ height: 2000 }} />
      <Suspense>
        <Late>
          <p className="card" data-mc-cloak="">A <em>late</em> card</p>
        </Late>
      </Suspense>
      <McTrigger event="view" source=".card">
        <McEffect split="words" from="opacity: 0" />
      </McTrigger>
    </>
  );
}
