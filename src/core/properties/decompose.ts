type Vector = number[];

const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];
const times = (a: Vector, factor: number): Vector => a.map((entry) => entry * factor);
const degrees = (radians: number): number => (radians * 180) / Math.PI;

/** The first candidate that has a direction, at length 1. A part scaled to 0 has none of its own. */
function direction(...candidates: Vector[]): Vector {
  const vector = candidates.find((candidate) => Math.hypot(...candidate) > 1e-9)!;
  return times(vector, 1 / Math.hypot(...vector));
}

/** The angles of `rotateX() rotateY() rotateZ()` that turn the axes to `x`, `y` and `z`. */
function angles(x: Vector, y: Vector, z: Vector): Vector {
  const tilt = Math.asin(Math.min(Math.max(z[0], -1), 1));
  if (Math.abs(z[0]) > 1 - 1e-9) return [Math.atan2(y[2], y[1]), tilt, 0].map(degrees);
  // Adding 0 turns -0 into 0, so that a half turn is 180 rather than -180.
  const solutions = [1, -1].map((side) =>
    [
      Math.atan2(-side * z[1] + 0, side * z[2]),
      side > 0 ? tilt : Math.PI - tilt,
      Math.atan2(-side * y[0] + 0, side * x[0]),
    ].map((angle) => degrees(angle > Math.PI ? angle - 2 * Math.PI : angle)),
  );
  const turns = (solution: Vector): number => solution.filter((angle) => Math.abs(angle) > 1e-3).length;
  return turns(solutions[1]) < turns(solutions[0]) ? solutions[1] : solutions[0];
}

/** The amounts of the transform parts, in their order, that come closest to `matrix`. Perspective is left out. */
export function decompose(matrix: DOMMatrix): number[] {
  const entries = [...matrix.toFloat64Array()];
  const [first, second, third, shift] = [0, 4, 8, 12].map((start) => entries.slice(start, start + 3));
  let x = direction(first, cross(second, third), [1, 0, 0]);
  const upright = second.map((entry, index) => entry - dot(second, x) * x[index]);
  let y = direction(upright, cross(third, x), cross([0, 0, 1], x), [0, 1, 0]);
  // A mirror image flips the axis that has turned the most.
  if (dot(cross(x, y), third) < -1e-9) {
    if (x[0] < y[1]) x = times(x, -1);
    else y = times(y, -1);
  }
  const z = cross(x, y);
  const scales = [dot(first, x), dot(second, y), dot(third, z)];
  const skew = scales[0] ? degrees(Math.atan(dot(second, x) / scales[0])) : 0;
  return [...shift, ...angles(x, y, z), ...scales, skew, 0];
}
