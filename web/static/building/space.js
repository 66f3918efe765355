// The 3D view. Every place is an instance of one box, so the whole building is one draw call.
import { boundsOf, circle, sidesOf } from "./geometry.js";
import { COLOURS, SOLID } from "./site.js";
import * as three from "./vendor/three.js";

const FIELD_DEGREES = 30;
const FILLED = 0.92;
const KEY_STEP = Math.PI / 18;
const FIRST_SIGHT = new three.Vector3(-0.55, -0.7, 0.46).normalize();
const CRANE = { size: [3000, 3000, 1500], boom: 350, rope: 60, headroom: 5000 };
const AROUND = [
  [0, 0],
  ...circle({ x: 0, y: 0 }, 0.5).filter((_, i) => i % 9 === 0),
  ...circle({ x: 0, y: 0 }, 1).filter((_, i) => i % 9 === 0),
];

// `paint` is a colour and a look. Edges are drawn by the faces themselves, and are all that an outlined box shows.
const BOXES = {
  vertexShader: `
    attribute vec4 paint;
    varying vec4 shade;
    varying vec2 onFace;
    void main() {
      vec3 facing = normalize(mat3(instanceMatrix) * normal);
      shade = vec4(paint.rgb * (0.86 + 0.22 * dot(facing, vec3(-0.5, -0.15, 0.85))), paint.a);
      onFace = uv;
      gl_Position = projectionMatrix * modelViewMatrix * instanceMatrix * vec4(position * min(paint.a, 1.0), 1.0);
    }`,
  fragmentShader: `
    varying vec4 shade;
    varying vec2 onFace;
    void main() {
      vec2 perPixel = fwidth(onFace);
      vec2 pixels = min(onFace, 1.0 - onFace) / perPixel;
      float edge = 1.0 - smoothstep(0.4, 1.3, min(pixels.x, pixels.y));
      float roomForEdges = smoothstep(1.0, 8.0, 1.0 / max(perPixel.x, perPixel.y));
      if (shade.a < 1.5 && edge < 0.6) discard;
      gl_FragColor = vec4(shade.a < 1.5 ? vec3(0.83, 0.86, 0.89) : shade.rgb * (1.0 - 0.45 * edge * roomForEdges), 1.0);
    }`,
};

const channelsOf = (colour) => [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16) / 255);

function boxes(count) {
  const geometry = new three.BoxGeometry();
  geometry.setAttribute("paint", new three.InstancedBufferAttribute(new Float32Array(4 * count), 4));
  return Object.assign(new three.InstancedMesh(geometry, new three.ShaderMaterial(BOXES), count), {
    frustumCulled: false,
  });
}

function paint(mesh, index, colour, look) {
  const attribute = mesh.geometry.getAttribute("paint");
  attribute.setXYZW(index, ...channelsOf(colour), look).needsUpdate = true;
}

// It throws where there is no WebGL.
export class Space {
  renderer = new three.WebGLRenderer({ antialias: true, alpha: true });
  canvas = this.renderer.domElement;
  scene = new three.Scene();
  eye = new three.PerspectiveCamera(FIELD_DEGREES);
  #cranes = new three.Group();
  #crane = boxes(3);
  #reach = null;
  #chosen = null;

  constructor(site, redraw) {
    this.site = site;
    this.eye.up.set(0, 0, 1);
    this.eye.position.copy(FIRST_SIGHT);
    this.controls = new three.OrbitControls(this.eye, this.canvas);
    Object.assign(this.controls, { zoomToCursor: true, minDistance: 1, maxDistance: 20 + this.#span * 10 });
    this.controls.addEventListener("change", redraw);
    this.canvas.addEventListener("webglcontextrestored", redraw);
    this.mesh = boxes(site.places.length);
    site.places.forEach((place, index) => this.mesh.setMatrixAt(index, this.#matrixOf(place)));
    const grid = this.#lines(
      site.lines.map(({ from, to }) => [from, to]),
      COLOURS.faint,
    );
    this.scene.add(this.mesh, grid, this.#cranes);
    this.#cranes.add(this.#crane, ...site.forbidden.map((area) => this.#area(area)));
    this.#cranes.add(
      this.#lines(
        site.stations.flatMap((each) => sidesOf(circle(each, CRANE.size[0] / 2))),
        COLOURS.crane,
      ),
    );
  }

  get camera() {
    return { from: this.eye.position.toArray(), to: this.controls.target.toArray() };
  }

  set camera({ from, to }) {
    this.eye.position.fromArray(from);
    this.controls.target.fromArray(to);
    this.controls.update();
  }

  resize(width, height) {
    Object.assign(this, { width, height });
    this.renderer.setPixelRatio(Math.min(devicePixelRatio, 2));
    this.renderer.setSize(width, height, false);
    this.eye.aspect = width / height;
  }

  // From the present side, the nearest that the eye can stand and see every point.
  fit(points) {
    const back = this.eye.position.clone().sub(this.controls.target).normalize();
    const right = this.eye.up.clone().cross(back).normalize();
    const up = back.clone().cross(right);
    const slope = FILLED * Math.tan((FIELD_DEGREES * Math.PI) / 360);
    const seen = points.map((point) => this.#at(point));
    // Where the two sides of the field of view meet, once each touches the building.
    function apex(aside, slope) {
      const touch = (sign) =>
        seen.reduce((most, p) => Math.max(most, sign * p.dot(aside) + slope * p.dot(back)), -Infinity);
      return { aside: (touch(1) - touch(-1)) / 2, back: (touch(1) + touch(-1)) / 2 / slope };
    }
    const [across, upward] = [apex(right, slope * this.eye.aspect), apex(up, slope)];
    const middle = right.multiplyScalar(across.aside).addScaledVector(up, upward.aside);
    const at = (depth) => middle.clone().addScaledVector(back, depth).toArray();
    this.camera = { from: at(Math.max(across.back, upward.back)), to: at(this.#at(boundsOf(points).middle).dot(back)) };
  }

  zoom(factor) {
    this.eye.position.lerp(this.controls.target, 1 - 1 / factor);
    this.controls.update();
  }

  move(right, up) {
    this.controls.rotateLeft(-right * KEY_STEP);
    this.controls.rotateUp(up * KEY_STEP);
  }

  onScreen(point) {
    const { x, y } = this.#at(point).project(this.eye);
    return [((x + 1) / 2) * this.width, ((1 - y) / 2) * this.height];
  }

  // What is under the point itself, or else within `reach` pixels of it.
  pick([left, top], reach) {
    const caster = new three.Raycaster();
    for (const [dx, dy] of reach ? AROUND : AROUND.slice(0, 1)) {
      const [x, y] = [(left + dx * reach) / this.width, (top + dy * reach) / this.height];
      caster.setFromCamera(new three.Vector2(2 * x - 1, 1 - 2 * y), this.eye);
      const met = caster.intersectObject(this.mesh).map(({ instanceId }) => this.site.places[instanceId]);
      const found = met.find(({ look }) => look === SOLID);
      if (found) return found;
    }
    return null;
  }

  recolour() {
    this.site.places.forEach(({ colour, look }, index) => paint(this.mesh, index, colour, look));
    this.#chosen = null;
  }

  draw({ chosen, lift }) {
    if (chosen !== this.#chosen) {
      const repaint = (place, colour, look) => paint(this.mesh, this.site.places.indexOf(place), colour, look);
      if (this.#chosen) repaint(this.#chosen, this.#chosen.colour, this.#chosen.look);
      if (chosen) repaint(chosen, COLOURS.chosen, SOLID);
      this.#chosen = chosen;
    }
    this.#cranes.visible = Boolean(lift);
    if (lift) this.#rig(lift);
    const distance = this.eye.position.distanceTo(this.controls.target);
    Object.assign(this.eye, { near: distance / 50, far: 2 * distance + 3 * this.#span }).updateProjectionMatrix();
    this.renderer.render(this.scene, this.eye);
  }

  get #span() {
    return Math.hypot(...this.site.bounds.extent) / 1000;
  }

  // In metres from the building's middle: a surveyor's coordinates are too long for the graphics card's numbers.
  #at([x, y, z = this.site.ground]) {
    return new three.Vector3(x, y, z).sub(new three.Vector3(...this.site.bounds.middle)).divideScalar(1000);
  }

  #matrixOf({ centre, size, axes }) {
    const [along, across, up] = size.map((side, k) =>
      new three.Vector3().fromArray(axes, 3 * k).setLength(Math.max(side, 1) / 1000),
    );
    if (along.clone().cross(across).dot(up) < 0) up.negate();
    return new three.Matrix4().makeBasis(along, across, up).setPosition(this.#at(centre));
  }

  #lines(pairs, color) {
    const geometry = new three.BufferGeometry().setFromPoints(pairs.flat().map((point) => this.#at(point)));
    return new three.LineSegments(geometry, new three.LineBasicMaterial({ color }));
  }

  #area({ outline }) {
    const corners = outline.map((point) => this.#at(point));
    const look = { color: COLOURS.forbidden, transparent: true, opacity: 0.25, side: three.DoubleSide };
    const mesh = new three.Mesh(new three.ShapeGeometry(new three.Shape(corners)), new three.MeshBasicMaterial(look));
    return mesh.translateZ(corners[0].z);
  }

  // A sign of where the crane stands and what it holds, not a drawing of the crane.
  #rig({ place, station }) {
    if (this.#reach) this.#cranes.remove(this.#reach);
    this.#reach?.geometry.dispose();
    this.#crane.visible = Boolean(station);
    if (!station) return;
    this.#reach = this.#lines(station.reach ? sidesOf(circle(station, station.reach)) : [], COLOURS.crane);
    this.#cranes.add(this.#reach);
    const foot = [station.x, station.y, this.site.ground + CRANE.size[2] / 2];
    const hook = [place.centre[0], place.centre[1], place.bounds.high[2]];
    const tip = [hook[0], hook[1], hook[2] + CRANE.headroom];
    const body = this.#matrixOf({ centre: foot, size: CRANE.size, axes: [1, 0, 0, 0, 1, 0, 0, 0, 1] });
    [body, this.#bar(foot, tip, CRANE.boom), this.#bar(tip, hook, CRANE.rope)].forEach((matrix, index) => {
      this.#crane.setMatrixAt(index, matrix);
      paint(this.#crane, index, COLOURS.ink, SOLID);
    });
    this.#crane.instanceMatrix.needsUpdate = true;
  }

  #bar(from, to, thickness) {
    const [start, end] = [this.#at(from), this.#at(to)];
    const size = new three.Vector3(thickness / 1000, thickness / 1000, start.distanceTo(end));
    return new three.Matrix4().lookAt(start, end, this.eye.up).scale(size).setPosition(start.lerp(end, 0.5));
  }
}
