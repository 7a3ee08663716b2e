import { setTimeout as sleep } from 'node:timers/promises';

/** Scrolls down as a wheel does, from outside the page. `speed` is in pixels a second. */
export async function scrollDown(page, devtools, distance, speed) {
  const gesture = devtools.send('Input.synthesizeScrollGesture', {
    x: 900,
    y: 300,
    yDistance: -distance,
    speed,
    gestureSourceType: 'mouse',
  });
  // The gesture waits for a frame, which a page at rest may never draw.
  await sleep(300);
  if (!(await page.evaluate(() => scrollY))) await page.mouse.wheel(0, 1);
  await gesture;
}
