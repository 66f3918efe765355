// The building and its surroundings, as both views draw them.
import { boundsOf, cornersOf } from "./geometry.js";

export const [HIDDEN, OUTLINED, SOLID] = [0, 1, 2];
export const COLOURS = { ink: "#1c2530", faint: "#aab4bf", chosen: "#19c8f0", crane: "#f26a10", forbidden: "#d62d20" };
const GRID_OVERRUN = 2500;

// Each place gains its `corners` and `bounds`. The viewer then sets its `look` and `colour`.
export function siteOf({ places, floors, grid }, { stations = [], forbidden = [] } = {}) {
  for (const place of places) {
    place.corners = cornersOf(place);
    place.bounds = boundsOf(place.corners);
  }
  const bounds = boundsOf(places.flatMap(({ bounds }) => [bounds.low, bounds.high]));
  const [low, high] = [bounds.low.map((at) => at - GRID_OVERRUN), bounds.high.map((at) => at + GRID_OVERRUN)];
  const lines = [
    ...grid.x.map(([name, x]) => ({ name, from: [x, low[1]], to: [x, high[1]] })),
    ...grid.y.map(([name, y]) => ({ name, from: [low[0], y], to: [high[0], y] })),
  ];
  const ground = bounds.low[2] < 0 && bounds.high[2] > 0 ? 0 : bounds.low[2];
  return { places, floors, lines, stations, forbidden, bounds, ground };
}
