// The plan, on a plain canvas, so that it needs no WebGL.
import { boundsOf, circle, distanceTo, outlineOf } from "./geometry.js";
import { COLOURS, HIDDEN, SOLID } from "./site.js";

const MARGIN_PX = 30;
const KEY_STEP_PX = 60;
const LEAST_COLUMN_PX = 8;
const LEAST_EDGED_PX = 3;
const HAIRLINE_PX = 1.2;
const MOST_LABELS = 250;
const SCALES = { least: 1e-5, most: 2 };
// Whatever is wide lies under whatever is narrow, so that every piece can be seen and tapped.
const LAYERS = { slab: 0, tile: 0, footing: 0, stair: 1, purlin: 2, panel: 3, beam: 4, column: 5, pile: 5 };
const layerOf = ({ kind }) => LAYERS[kind] ?? 1;
const isUpright = (place) => layerOf(place) === LAYERS.column;

export class Plan {
  canvas = document.createElement("canvas");
  camera = { x: 0, y: 0, scale: 1 };
  #pen = this.canvas.getContext("2d");
  #fingers = new Map();

  constructor(site, redraw) {
    Object.assign(this, { site, redraw });
    for (const place of site.places) place.outline = outlineOf(place.corners);
    this.places = [...site.places].sort((a, b) => layerOf(a) - layerOf(b) || a.centre[2] - b.centre[2]);
    this.#listen();
  }

  resize(width, height) {
    Object.assign(this, { width, height });
    Object.assign(this.canvas, { width: width * devicePixelRatio, height: height * devicePixelRatio });
  }

  fit(points) {
    const { middle, extent } = boundsOf(points);
    const scale = Math.min((this.width - 2 * MARGIN_PX) / extent[0], (this.height - 2 * MARGIN_PX) / extent[1]);
    this.camera = { x: middle[0], y: middle[1], scale: Math.min(scale, SCALES.most) };
  }

  zoom(factor, at = [this.width / 2, this.height / 2]) {
    const before = this.#inBuilding(at);
    this.camera.scale = Math.min(Math.max(this.camera.scale * factor, SCALES.least), SCALES.most);
    const after = this.#inBuilding(at);
    this.camera.x += before[0] - after[0];
    this.camera.y += before[1] - after[1];
  }

  move(right, up) {
    this.camera.x += (right * KEY_STEP_PX) / this.camera.scale;
    this.camera.y += (up * KEY_STEP_PX) / this.camera.scale;
  }

  onScreen([x, y]) {
    const { scale } = this.camera;
    return [this.width / 2 + (x - this.camera.x) * scale, this.height / 2 - (y - this.camera.y) * scale];
  }

  // The nearest within `reach` pixels, and of those the uppermost.
  pick(at, reach) {
    const point = this.#inBuilding(at);
    let [found, nearest] = [null, reach / this.camera.scale];
    for (const place of this.#inView(SOLID)) {
      const slack = isUpright(place) ? LEAST_COLUMN_PX / 2 / this.camera.scale : 0;
      const distance = Math.max(distanceTo(place.outline, point) - slack, 0);
      if (distance <= nearest) [found, nearest] = [place, distance];
    }
    return found;
  }

  recolour() {}

  draw({ chosen, lift }) {
    const pen = this.#pen;
    pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    pen.clearRect(0, 0, this.width, this.height);
    Object.assign(pen, { font: "11px system-ui, sans-serif", textAlign: "center", textBaseline: "middle" });
    this.#drawGrid();
    const shown = this.#inView();
    for (const place of shown) if (place.look !== SOLID) this.#drawPlace(place, null, COLOURS.faint, 0.5);
    const solid = shown.filter(({ look }) => look === SOLID);
    for (const place of solid) this.#drawPlace(place, place.colour, COLOURS.ink, 0.5);
    if (solid.length <= MOST_LABELS) this.#drawNames(solid);
    if (lift) this.#drawCranes(lift);
    if (chosen) this.#drawPlace(chosen, null, COLOURS.chosen, 3);
    this.#drawScale();
  }

  #inBuilding([left, top]) {
    const { x, y, scale } = this.camera;
    return [x + (left - this.width / 2) / scale, y - (top - this.height / 2) / scale];
  }

  #inView(leastLook = HIDDEN + 1) {
    const [[west, north], [east, south]] = [this.#inBuilding([0, 0]), this.#inBuilding([this.width, this.height])];
    return this.places.filter(
      ({ look, bounds: { low, high } }) =>
        look >= leastLook && high[0] >= west && low[0] <= east && high[1] >= south && low[1] <= north,
    );
  }

  #paint(points, fill, stroke, lineWidth = 1, dashes = []) {
    const pen = Object.assign(this.#pen, { lineWidth }, fill && { fillStyle: fill }, stroke && { strokeStyle: stroke });
    pen.beginPath();
    for (const point of points) pen.lineTo(...this.onScreen(point));
    if (points.length > 2) pen.closePath();
    pen.setLineDash(dashes);
    if (fill) pen.fill();
    if (stroke) pen.stroke();
  }

  // One too thin to show its colour between its edges is drawn in its colour alone.
  #drawPlace(place, fill, stroke, lineWidth) {
    const { scale } = this.camera;
    const [width, depth] = place.bounds.extent;
    const isHairline = !isUpright(place) && Math.min(width, depth) * scale < HAIRLINE_PX;
    if (fill && isHairline) return this.#drawHairline(place, fill);
    const least = Math.min(LEAST_COLUMN_PX / scale, 4 * Math.max(width, depth)) / 2;
    const [x, y] = place.centre;
    const enlarged = isUpright(place) && Math.max(width, depth) < 2 * least;
    const square =
      enlarged &&
      [
        [-1, -1],
        [1, -1],
        [1, 1],
        [-1, 1],
      ].map(([i, j]) => [x + i * least, y + j * least]);
    const thin = fill && (enlarged ? 2 * least : Math.min(width, depth)) * scale < LEAST_EDGED_PX;
    this.#paint(square || place.outline, fill, thin ? fill : stroke, thin ? 1.2 : lineWidth);
  }

  // Seen from afar most pieces are lines, and a rectangle costs a fraction of a path.
  #drawHairline({ bounds: { low, high, extent } }, colour) {
    const [left, top] = this.onScreen([low[0], high[1]]);
    const [width, depth] = [0, 1].map((axis) => Math.max(extent[axis] * this.camera.scale, HAIRLINE_PX));
    this.#pen.fillStyle = colour;
    this.#pen.fillRect(left, top, width, depth);
  }

  #write(text, [left, top], colour = COLOURS.ink) {
    const pen = Object.assign(this.#pen, {
      fillStyle: colour,
      strokeStyle: "#ffffffd0",
      lineWidth: 3,
      lineJoin: "round",
    });
    pen.setLineDash([]);
    pen.strokeText(text, left, top);
    pen.fillText(text, left, top);
  }

  // Uppermost first, and only those that fall clear of the others.
  #drawNames(places) {
    const taken = [];
    for (const place of [...places].reverse()) {
      const [left, middle] = this.onScreen(place.centre);
      const [width, depth] = place.bounds.extent.map((side) => side * this.camera.scale);
      const [top, room] = [
        isUpright(place) ? middle - depth / 2 - 11 : middle,
        this.#pen.measureText(place.name).width + 8,
      ];
      if (!isUpright(place) && Math.max(width, depth) < 2.5 * room) continue;
      if (taken.some(([x, y, other]) => Math.abs(x - left) < (room + other) / 2 && Math.abs(y - top) < 14)) continue;
      taken.push([left, top, room]);
      this.#write(place.name, [left, top]);
    }
  }

  #drawGrid() {
    for (const { name, from, to } of this.site.lines) {
      this.#paint([from, to], null, COLOURS.faint, 0.7, [10, 3, 2, 3]);
      const [left, top] = this.onScreen(from);
      this.#write(name, from[0] === to[0] ? [left, Math.min(top + 9, this.height - 9)] : [Math.max(left - 9, 9), top]);
    }
  }

  #drawCranes({ place, station }) {
    for (const { name, outline } of this.site.forbidden) {
      this.#paint(outline, `${COLOURS.forbidden}22`, COLOURS.forbidden, 1, [5, 3]);
      this.#write(name, this.onScreen(boundsOf(outline).middle), COLOURS.forbidden);
    }
    if (station?.reach) this.#paint(circle(station, station.reach), null, COLOURS.crane, 1, [6, 4]);
    if (station) this.#paint([[station.x, station.y], place.centre], null, COLOURS.crane, 2.5);
    for (const each of this.site.stations) {
      this.#paint(circle(each, 6 / this.camera.scale), each === station ? COLOURS.crane : "#fff", COLOURS.ink);
      const [left, top] = this.onScreen([each.x, each.y]);
      this.#write(each.name, [left, top + 15]);
    }
  }

  #drawScale() {
    const most = 100 / this.camera.scale;
    const length = [5, 2, 1].map((step) => step * 10 ** Math.floor(Math.log10(most))).find((each) => each <= most);
    const [right, top] = [this.width - 14, this.height - 26];
    const [x, y] = this.#inBuilding([right, top]);
    this.#paint(
      [
        [x - length, y],
        [x, y],
      ],
      null,
      COLOURS.ink,
      2,
    );
    const words = `${(length / 1000).toLocaleString(document.documentElement.lang)} m`;
    this.#write(words, [right - (length * this.camera.scale) / 2, top - 9]);
  }

  // One finger drags the plan, and two pinch it.
  #listen() {
    const on = (type, listener) => this.canvas.addEventListener(type, listener, { passive: false });
    on("pointerdown", ({ pointerId, offsetX, offsetY }) => {
      this.canvas.setPointerCapture(pointerId);
      this.#fingers.set(pointerId, [offsetX, offsetY]);
    });
    on("lostpointercapture", ({ pointerId }) => this.#fingers.delete(pointerId));
    on("pointermove", ({ pointerId, offsetX, offsetY }) => {
      if (!this.#fingers.has(pointerId)) return;
      const before = boundsOf(this.#fingers.values());
      const after = boundsOf(this.#fingers.set(pointerId, [offsetX, offsetY]).values());
      this.camera.x -= (after.middle[0] - before.middle[0]) / this.camera.scale;
      this.camera.y += (after.middle[1] - before.middle[1]) / this.camera.scale;
      const [was, is] = [before, after].map(({ extent }) => Math.hypot(extent[0], extent[1]));
      if (was && is) this.zoom(is / was, after.middle);
      this.redraw();
    });
    on("wheel", (event) => {
      event.preventDefault();
      this.zoom(0.998 ** (event.deltaMode ? 30 * event.deltaY : event.deltaY), [event.offsetX, event.offsetY]);
      this.redraw();
    });
  }
}
