import { McClip, McEffect } from 'motion-clip/react';

export default function Page() {
  return (
    <McClip autoplay>
      <h1>Hello</h1>
      <McEffect selector="h1" from={{ opacity: 0, y: 30 }} />
    </McClip>
  );
}
