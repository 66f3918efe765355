// Boxes, as the server gives them: a centre, a size, and three unit axes one after another. In mm, with z upward.
const SIGNS = [-0.5, 0.5];
const CIRCLE_SIDES = 72;

export function cornersOf({ centre, size, axes }) {
  const corner = (...shares) =>
    centre.map((at, i) => shares.reduce((sum, s, k) => sum + s * size[k] * axes[3 * k + i], at));
  return SIGNS.flatMap((a) => SIGNS.flatMap((b) => SIGNS.map((c) => corner(a, b, c))));
}

// Points with no height count in plan alone.
export function boundsOf(points) {
  const [low, high] = [Infinity, -Infinity].map((start) => [start, start, start]);
  for (const point of points) {
    point.forEach((at, i) => {
      low[i] = Math.min(low[i], at);
      high[i] = Math.max(high[i], at);
    });
  }
  return { low, high, middle: low.map((at, i) => (at + high[i]) / 2), extent: low.map((at, i) => high[i] - at) };
}

const turn = (a, b, c) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

// The convex outline of some points in plan, anticlockwise.
export function outlineOf(points) {
  function half(ordered) {
    const chain = [];
    for (const point of ordered) {
      while (chain.length > 1 && turn(chain.at(-2), chain.at(-1), point) <= 0) chain.pop();
      chain.push(point);
    }
    return chain.slice(0, -1);
  }
  const sorted = [...points].sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  return [...half(sorted), ...half(sorted.reverse())];
}

export const sidesOf = (outline) => outline.map((point, i) => [point, outline[(i + 1) % outline.length]]);

// From a point to a convex outline, and zero inside it.
export function distanceTo(outline, point) {
  const sides = sidesOf(outline);
  if (sides.length > 2 && sides.every(([a, b]) => turn(a, b, point) >= 0)) return 0;
  const distances = sides.map(([a, b]) => {
    const [dx, dy, px, py] = [b[0] - a[0], b[1] - a[1], point[0] - a[0], point[1] - a[1]];
    const share = Math.min(Math.max((px * dx + py * dy) / (dx * dx + dy * dy || 1), 0), 1);
    return Math.hypot(px - share * dx, py - share * dy);
  });
  return Math.min(...distances);
}

export function circle({ x, y }, radius) {
  const step = (2 * Math.PI) / CIRCLE_SIDES;
  return Array.from({ length: CIRCLE_SIDES }, (_, i) => [
    x + radius * Math.cos(i * step),
    y + radius * Math.sin(i * step),
  ]);
}
