/** Works out how many elements a file will make, before it makes any. A few bytes can ask for millions. */
import { listed, type Layer, type LottieData, type LottieShape } from './data.js';
import { fault } from './messages.js';

/** The highest value of a property, which may have keyframes. */
function highest(value: unknown): number {
  if (!value || typeof value !== 'object') return Math.abs(Number(value)) || 0;
  const { k, s, e } = value as Record<string, unknown>;
  return (Array.isArray(value) ? value : [k, s, e]).reduce((most: number, inner) => Math.max(most, highest(inner)), 0);
}

function weighShapes(shapes?: LottieShape[]): number {
  return listed(shapes).reduce((sum, { ty, it, c, pt, r }) => {
    // These two multiply all that comes before them.
    if (ty === 'rp' || ty === 'zz') return (sum + 1) * Math.max(highest(ty === 'rp' ? c : r), 1);
    return sum + 1 + weighShapes(it) + (ty === 'sr' ? highest(pt) : 0);
  }, 0);
}

export function weigh(data: LottieData): number {
  const weights = new Map<unknown, number | undefined>();
  const assets = new Map(
    listed(data.assets)
      .toReversed()
      .map((asset) => [`${asset.id}`, asset]),
  );

  function weighAsset(id: unknown): number {
    if (weights.has(id) && weights.get(id) === undefined) throw fault('lottieInItself');
    if (!weights.has(id)) weights.set(id, undefined).set(id, weighLayers(assets.get(`${id}`)?.layers));
    return weights.get(id)!;
  }

  const weighLayers = (layers?: Layer[]): number =>
    listed(layers).reduce((sum, { refId, shapes, t, masksProperties }) => {
      const text = t ? JSON.stringify(t).length / 4 : 0;
      const inner = refId === undefined ? 0 : weighAsset(refId);
      return sum + 2 + weighShapes(shapes) + text + listed(masksProperties).length + inner;
    }, 0);

  return Math.ceil(weighLayers(data.layers));
}
