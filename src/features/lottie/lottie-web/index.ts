/** The light build has no expressions, which the others would run as script. `rollup.config.mjs` keeps it from touching the page. */
import library from 'lottie-web/build/player/esm/lottie_light.min.js';
import { featureLoaded } from '../../../core/extension/index.js';
import { lottieParts } from '../parts.js';

lottieParts.add({
  lottieWeb(container, json) {
    // It changes the data that it is given, and more with each use.
    const item = library.loadAnimation({
      container,
      renderer: 'svg',
      autoplay: false,
      loop: false,
      animationData: JSON.parse(json),
    });
    // It keeps its errors to itself, and has met those of building before it can be listened to. Drawing meets them again.
    let isFaulty = !item.isLoaded;
    item.addEventListener('error', () => (isFaulty = true));
    for (const frame of [item.totalFrames / 2, 0]) item.goToAndStop(frame, true);
    if (isFaulty) {
      item.destroy();
      throw new Error('one of its layers is faulty');
    }
    return {
      // At the very end, every layer has ended.
      draw: (frame) => item.goToAndStop(Math.min(Math.max(frame - item.firstFrame, 0), item.totalFrames - 0.001), true),
      destroy: () => item.destroy(),
    };
  },
});
featureLoaded('lottie-web');
