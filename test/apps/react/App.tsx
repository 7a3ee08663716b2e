import 'motion-clip';
import 'motion-clip/react';
import { useEffect, useState } from 'react';

export function App() {
  const [items, setItems] = useState(['a']);
  const [width, setWidth] = useState(100);
  const [fades, setFades] = useState(false);
  const [shown, setShown] = useState(true);
  const [finishes, setFinishes] = useState(0);
  // Splitting changes the DOM, so it waits until React has hydrated it.
  const [hydrated, setHydrated] = useState(false);
  useEffect(() => setHydrated(true), []);
  return (
    <>
      <button id="add" onClick={() => setItems(['b', ...items])} />
      <button id="widen" onClick={() => setWidth(300)} />
      <button id="fade" onClick={() => setFades(!fades)} />
      <button id="hide" onClick={() => setShown(false)} />
      <output>{finishes}</output>
      {shown && (
        <mc-clip params={`width: ${width}`} loop={false} onmc-finish={() => setFinishes(finishes + 1)}>
          <h1>{`Width ${width}`}</h1>
          {items.map((item) => (
            <p key={item}>{item}</p>
          ))}
          {hydrated && <mc-effect selector="h1" split="words" from="y: 5" />}
          <mc-effect
            selector="p"
            from={hydrated ? { width: 0 } : undefined}
            to="width: @params.width"
            duration={60_000}
            playback-rate={width / 100}
          />
          {fades && <mc-effect selector="p" to="opacity: 0" duration="60s" />}
        </mc-clip>
      )}
    </>
  );
}
