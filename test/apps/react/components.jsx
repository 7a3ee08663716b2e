import { McClip, McEffect, McGeomBoard, McShape, McTrigger } from 'motion-clip/react';
import { StrictMode, Suspense, use, useState } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server.browser';

let wait;
const Late = ({ children }) => (wait && use(wait), children);

function App() {
  const [ends, setEnds] = useState(0);
  return (
    <StrictMode>
      <McClip id="hero" className="hero" autoplay playbackRate={4} onFinish={() => setEnds(ends + 1)}>
        <h1>
          Grow a <em>better</em> garden
        </h1>
        <McEffect selector="h1" split="chars" from={{ opacity: 0 }} easing={[0, 0, 0.5, 1]} />
        <McEffect selector="em" to={{ opacity: 0.2 }} keep={ends > 0 && undefined} addClass={ends ? undefined : 'on'} />
        <McTrigger event="load">
          <McEffect selector="output" from="opacity: 0" duration={1} />
        </McTrigger>
      </McClip>
      <output>{ends}</output>
      <Suspense>
        <Late>
          <p data-mc-cloak="">
            A <em>late</em> card
          </p>
        </Late>
      </Suspense>
      <McTrigger event="view" source="p">
        <McEffect split="words" from="opacity: 0" duration="20s" />
      </McTrigger>
      <McGeomBoard boundingBox={[-2, 2, 2, -2]} width={100}>
        <McShape name="c" type="circle" args={[[0, 1], 0.5]} options={{ strokeColor: 'red' }} />
      </McGeomBoard>
    </StrictMode>
  );
}

// The library runs on the server's HTML for a while, and a part of it hydrates later still.
const app = document.querySelector('#app');
app.innerHTML = renderToString(<App />);
const sent = app.innerHTML;
await new Promise((resolve) => setTimeout(resolve, 200));
window.wasUntouched = app.innerHTML === sent;
wait = new Promise((resolve) => setTimeout(resolve, 400)).then(() => (window.isLateDone = true));
hydrateRoot(app, <App />);
