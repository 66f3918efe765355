// Ties the viewer's controls to the plan and the 3D view.
import { Plan } from "./plan.js";
import { Player } from "./player.js";
import { HIDDEN, OUTLINED, SOLID, siteOf } from "./site.js";

const ZOOM_STEP = 1.4;
const TAP = { mostMovePx: 8, reachPx: { mouse: 4, other: 14 } };
const AROUND_A_PIECE = 6000;
const COLUMN_SHORT_OF_A_FLOOR = 1500;

const form = document.getElementById("building");
const fields = form.elements;
const [stage, told] = [".canvases", ".told"].map((selector) => form.querySelector(selector));
const say = (what) => (form.querySelector(`[data-says=${what}]`).hidden = false);
const playback = JSON.parse(form.querySelector("script")?.textContent ?? "null");
const site = siteOf(await fetchScene(), playback ?? {});
const player = playback && new Player(form, site, playback, refresh);
const views = {};
let [view, chosen, frame, pressed] = [null, null, null, null];

async function fetchScene() {
  try {
    const response = await fetch(form.dataset.scene, { headers: { Accept: "application/json" } });
    if (!response.ok) throw new Error(response.statusText);
    return await response.json();
  } catch (error) {
    say("failed");
    form.ariaBusy = "false";
    throw error;
  }
}

const isPlaying = () => fields.colouring.value === "sequence";
const keyOf = (kind, value) => form.querySelector(`[data-of=${kind}] .${value}`);
const addressOf = ({ serial }) => form.dataset.pieces + encodeURIComponent(serial);

function redraw() {
  frame ??= requestAnimationFrame(() => {
    frame = null;
    view?.draw({ chosen, lift: isPlaying() ? player.lift : null });
  });
}

// A floor has its own pieces, and the columns that rise through it or carry it.
function isOnFloor({ floor, kind, bounds }) {
  if (fields.floor.value === "" || floor === Number(fields.floor.value)) return true;
  const { level } = site.floors[fields.floor.value];
  return kind === "column" && bounds.low[2] < level && bounds.high[2] > level - COLUMN_SHORT_OF_A_FLOOR;
}

const plain = (text) =>
  text
    .normalize("NFD")
    .replace(/[^\p{L}\p{N} ]/gu, "")
    .toUpperCase();

function matcher() {
  const wanted = plain(fields.sought.value).split(" ").filter(Boolean);
  return (place) =>
    wanted.every((word) => (place.words ??= plain(`${place.serial ?? ""} ${place.mark} ${place.name}`)).includes(word));
}

// Gives every place its colour and look, and the legend its counts.
function refresh() {
  const [kind, matches] = [fields.colouring.value, matcher()];
  if (player) player.element.hidden = !isPlaying();
  if (isPlaying()) player.classify();
  else player?.play(false);
  for (const legend of form.querySelectorAll("[data-of]")) legend.hidden = legend.dataset.of !== kind;
  const keys = {};
  for (const box of fields[kind]) {
    const colour = getComputedStyle(box).getPropertyValue("--state").trim();
    keys[box.value] = { box, colour, count: 0, solid: box.checked };
  }
  for (const place of site.places) {
    const [key, here] = [keys[place[kind]], isOnFloor(place)];
    place.colour = key.colour;
    place.look = !here ? HIDDEN : key.solid && matches(place) ? SOLID : OUTLINED;
    key.count += here;
  }
  for (const { box, count } of Object.values(keys)) {
    box.parentElement.hidden = !count && !isPlaying();
    box.parentElement.querySelector("b").textContent = count.toLocaleString(document.documentElement.lang);
  }
  view.recolour();
  if (chosen?.look !== SOLID) choose(null);
  if (fields.sought.value && !solidPlaces().length) told.textContent = told.dataset.none;
  redraw();
}

const solidPlaces = () => site.places.filter(({ look }) => look === SOLID);

function choose(place) {
  chosen = place;
  told.replaceChildren();
  redraw();
  if (!place) return;
  const element = (tag, textContent, more) => Object.assign(document.createElement(tag), { textContent }, more);
  const state = keyOf("state", place.state).childNodes[2].textContent.trim();
  if (place.serial) told.append(element("a", place.serial, { href: addressOf(place), className: "serial" }), " · ");
  told.append([place.mark, place.name, place.serial && state].filter(Boolean).join(" · "));
  told.append(...place.remarks.map((remark) => element("small", remark)));
}

function goTo(place) {
  choose(place);
  const { low, high } = place.bounds;
  view.fit([...place.corners, low.map((at) => at - AROUND_A_PIECE), high.map((at) => at + AROUND_A_PIECE)]);
}

function chooseNext(by) {
  const places = solidPlaces();
  const from = chosen ? places.indexOf(chosen) : Math.min(-by, 0);
  if (places.length) goTo(places.at((from + by) % places.length));
}

function open(place) {
  if (place?.serial) location.assign(addressOf(place));
  else choose(place);
}

function fit() {
  const around = [
    ...site.lines.flatMap(({ from, to }) => [from, to]),
    ...(isPlaying() ? site.stations.map(({ x, y }) => [x, y]) : []),
  ];
  view.fit([...site.places.filter(({ look }) => look !== HIDDEN).flatMap(({ corners }) => corners), ...around]);
}

// The 3D library is fetched only once it is wanted.
async function make(name) {
  if (name === "plan") return new Plan(site, redraw);
  try {
    return new (await import("./space.js")).Space(site, redraw);
  } catch {
    say("flat");
    form.querySelector("[name=view][value=space]").disabled = true;
    fields.view.value = "plan";
    return null;
  }
}

async function showView(camera) {
  const name = fields.view.value;
  const made = await (views[name] ??= make(name));
  if (!made) return showView();
  if (name !== fields.view.value) return;
  const isNew = !made.width;
  view = made;
  stage.replaceChildren(view.canvas);
  view.resize(stage.clientWidth, stage.clientHeight);
  refresh();
  if (camera) view.camera = camera;
  else if (isNew) fit();
}

// The page's entry in the browser's history keeps the view, so that coming back from a piece finds it as it was.
function remember() {
  const values = [...form.querySelectorAll("input, select")].map(({ checked, value }) => [checked, value]);
  history.replaceState({ building: { values, camera: view?.camera } }, "");
}

function recall() {
  const { values, camera } = history.state?.building ?? {};
  const inputs = [...form.querySelectorAll("input, select")];
  if (values?.length !== inputs.length) return undefined;
  inputs.forEach((input, index) => ([input.checked, input.value] = values[index]));
  return camera;
}

const ACTIONS = {
  in: () => view.zoom(ZOOM_STEP),
  out: () => view.zoom(1 / ZOOM_STEP),
  fit,
  play: () => player.play(),
  back: () => player.step(-1),
  on: () => player.step(1),
};
const KEYS = {
  ArrowLeft: () => view.move(-1, 0),
  ArrowRight: () => view.move(1, 0),
  ArrowUp: () => view.move(0, 1),
  ArrowDown: () => view.move(0, -1),
  "+": ACTIONS.in,
  "=": ACTIONS.in,
  "-": ACTIONS.out,
  Home: fit,
  PageDown: () => chooseNext(1),
  PageUp: () => chooseNext(-1),
  Enter: () => open(chosen),
  Escape: () => choose(null),
};

function act(event, action) {
  if (!action) return;
  event.preventDefault();
  action();
  redraw();
}

function jumpTo(lift) {
  [fields.colouring.value, fields.lift.value] = ["sequence", lift];
  refresh();
  form.scrollIntoView({ block: "nearest" });
}

function listen() {
  const placeAt = ({ offsetX, offsetY }, reach) => view.pick([offsetX, offsetY], reach);
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("input", ({ target }) => (target.name === "view" ? showView() : refresh()));
  form.addEventListener("click", (event) => act(event, ACTIONS[event.target.dataset.do]));
  fields.sought.addEventListener("keydown", (event) => act(event, event.key === "Enter" && (() => chooseNext(1))));
  stage.addEventListener(
    "keydown",
    (event) => event.ctrlKey || event.metaKey || event.altKey || act(event, KEYS[event.key]),
  );
  stage.addEventListener("pointerdown", (event) => (pressed = event.isPrimary && !event.button ? event : null));
  stage.addEventListener("pointermove", (event) => {
    if (pressed && Math.hypot(event.x - pressed.x, event.y - pressed.y) > TAP.mostMovePx) pressed = null;
    if (event.buttons || event.pointerType !== "mouse") return;
    const place = placeAt(event, view instanceof Plan ? TAP.reachPx.mouse : 0);
    stage.classList.toggle("pointing", Boolean(place));
    if (place !== chosen) choose(place);
  });
  stage.addEventListener("pointerup", (event) => {
    if (pressed) open(placeAt(event, TAP.reachPx[event.pointerType] ?? TAP.reachPx.other));
    pressed = null;
  });
  document.addEventListener("click", (event) => {
    const lift = event.target.closest("[data-lift]")?.dataset.lift;
    act(event, player && lift && (() => jumpTo(lift)));
  });
  addEventListener("beforeunload", remember);
  addEventListener("pagehide", remember);
  new ResizeObserver(() => {
    view.resize(stage.clientWidth, stage.clientHeight);
    redraw();
  }).observe(stage);
}

fields.floor.append(...site.floors.map(({ name }, index) => new Option(name, index)));
form.querySelector("[value=ahead]").checked = false;
await showView(recall());
listen();
form.ariaBusy = "false";

export { site, view };
