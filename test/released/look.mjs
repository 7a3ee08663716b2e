/** Runs in the page. What a reader sees of a clip at five times, leaving out what depends on fonts. */
export function lookAtClip() {
  const clip = document.querySelector('mc-clip, mc-geom-board');
  const rounded = (text) => text.replace(/-?\d+\.\d+(e-\d+)?/g, (number) => Math.round(number * 10) / 10 || 0);
  const ofElement = (element) => {
    const { opacity, visibility, translate, rotate, scale, color, strokeDashoffset } = getComputedStyle(element);
    const values = [opacity, visibility, translate, rotate, scale, color, strokeDashoffset];
    return `${element.textContent} ${element.getAttribute('class')} ${values.join(' ')}`;
  };
  const frames = [0, 0.25, 0.5, 0.75, 1].map((part) => {
    clip.currentTime = clip.duration * part;
    if (!clip.board) return [...clip.scene.querySelectorAll('[data-seen]')].map(ofElement).map(rounded);
    return ['A', 'B'].map((name) => rounded(`${clip.entity(name).X()} ${clip.entity(name).Y()}`));
  });
  return { duration: clip.duration, frames };
}
