// A piece's screen, with one large button for its next step, and the screens behind it.
import { figures } from "./keypad.js";
import { field, fill, form, go, h, labels, link, searchable, sentence, submit, tick, toast, words } from "./page.js";
import { camera } from "./photos.js";
import { freePlaces, keep, NEXT, obstacles, STANDING } from "./site.js";
import { limitsAt, readNumber, showNumber } from "./verdict.js";

export const badge = (piece) =>
  piece.holds.length ? h("span.badge.fail", words.onHold) : h("span.badge", labels[piece.state]);

export function takeStep(piece, action, place) {
  const title = place ? fill(words.erectAt, { place: place.name }) : labels[action];
  return keep(`${piece.serial}: ${title}`, { type: "step", serial: piece.serial, action, place: place?.id });
}

function nextStep(site, piece, place) {
  const unheardOf = piece.state === "stored";
  const action = unheardOf ? "receive" : NEXT[piece.state];
  const stops = [...obstacles(piece, action, place), ...(unheardOf ? [words.notShipped] : [])];
  const remedies = piece.readings
    .filter(({ status, advice }) => status === "fail" && advice)
    .map(({ advice }) => advice);
  const lines = [...stops, ...remedies].map((text) => h("p", sentence(text)));
  const notice = stops.length > 0 && h("div.verdict.fail", h("strong", `✕ ${words.stop}`), lines);
  if (action === "accept" && !piece.signed && !piece.holds.length && site.may.has("checklist")) {
    return h("a.button.main.next", { href: link("checklist", piece.serial) }, words.checklist);
  }
  if (!site.may.has(action)) return notice;
  const at = action === "erect" ? place : null;
  const here = location.hash;
  const take = async () => (await takeStep(piece, action, at)) && location.hash === here && go("piece", piece.serial);
  const title = at ? fill(words.erectAt, { place: at.name }) : labels[action];
  const button = notice
    ? h("button.quiet", { type: "submit" }, `${title}: ${words.anyway}`)
    : h("button.main.next", { type: "submit" }, title);
  return [notice, !piece.holds.length && form(take, button)];
}

function pieceScreen(site, piece, placeId) {
  const { serial, state, gauges } = piece;
  const free = state === "received" ? freePlaces(site, piece) : [];
  const place = free.find(({ id }) => String(id) === placeId) ?? piece.place;
  const onSite = state === "received" || STANDING.includes(state);
  const measures = onSite && site.may.has("measure");
  const tile = (title, ...path) => h("a.button", { href: link(...path) }, title);
  return {
    title: serial,
    live: true,
    body: [
      h("div.piece", h("h2", piece.mark), place && h("b", place.name), badge(piece), h("p", piece.facts.join(" · "))),
      nextStep(site, piece, place),
      h(
        "div.tiles",
        measures && [
          tile(gauges[0].title, "measure", serial, gauges[0].measure),
          tile(words.measure, "measures", serial),
        ],
        free.some((other) => other !== place) && tile(words.otherPlace, "places", serial),
        state === "received" && place?.column && tile(words.foundation, "foundation", place.id),
        measures && STANDING.includes(state) && tile(words.joint, "joints", serial),
        tile(words.photo, "photo", serial),
        tile(words.damage, "damage", serial),
      ),
      piece.readings.map(({ title, figure, status, advice }) =>
        h(
          `div.reading.${status}`,
          h("span", title),
          h("b", `${status === "fail" ? "✕ " : ""}${figure} mm`),
          status === "unverified" && h("p", advice),
        ),
      ),
    ],
  };
}

function placesScreen(site, piece) {
  const row = (place) =>
    h(
      "a.row",
      { href: link("piece", piece.serial, place.id) },
      h("div", h("b", place.name), place.storey),
      place.lacks.length > 0 && h("span.badge.fail", words.stop),
    );
  const describe = ({ name, storey }) => `${name} ${storey ?? ""}`;
  return {
    title: `${piece.serial} · ${words.place}`,
    body: searchable(freePlaces(site, piece), describe, row, { title: words.place }),
  };
}

function measuresScreen(_, { serial, gauges }) {
  const rows = gauges.map(({ measure, title }) =>
    h("a.row", { href: link("measure", serial, measure) }, h("b", title)),
  );
  return { title: serial, body: h("div.list", rows) };
}

function measureScreen(_, piece, measure) {
  const gauge = piece.gauges.find((each) => each.measure === measure);
  if (!gauge) return measuresScreen(_, piece);
  const upright = Boolean(gauge.per_mm);
  const heightOf = ({ height }) => (upright ? Math.round(height * 1e6) / 1000 : null);
  const limits = (values) => limitsAt(gauge, heightOf(values));
  const titleOf = (axis) => (axis === "z" ? words.level : (axis?.toUpperCase() ?? "Δ"));
  const boxes = gauge.axes.map((axis) => ({
    name: axis ?? "deviation",
    title: titleOf(axis),
    unit: "mm",
    axis,
    upright,
    limits,
    optional: axis === "z" && gauge.axes.length > 1,
  }));
  const height = { name: "height", title: "H", unit: "m", value: measure === "plumb" && piece.length / 1000 };

  async function save(values, verdicts) {
    const readings = verdicts.map(({ box, deviation }) => ({
      measure,
      deviation_mm: deviation,
      direction: box.axis,
      height_mm: heightOf(values),
    }));
    const shown = verdicts.map(({ box, deviation, status, advice }) => {
      const title = boxes.length > 1 ? `${gauge.title} (${box.title})` : gauge.title;
      return { measure, title, figure: (deviation > 0 ? "+" : "") + showNumber(deviation), status, advice };
    });
    const title = `${piece.serial}: ${shown.map((row) => `${row.title} ${row.figure} mm`).join(", ")}`;
    await finish(piece, title, { type: "measure", readings }, { shown: { measure, readings: shown } });
  }
  return { title: `${piece.serial} · ${gauge.title}`, body: figures(upright ? [height, ...boxes] : boxes, save) };
}

async function finish({ serial }, title, work, more, back = ["piece", serial]) {
  if (await keep(title, { serial, ...work }, more)) go(...back);
}

function checklistScreen(_, piece) {
  const sign = submit(words.signAndHold);
  const answersOf = (data) => Object.fromEntries(piece.checklist.map(([key]) => [key, data.has(key)]));
  const save = (data) =>
    finish(piece, `${piece.serial}: ${words.checklist}`, { type: "checklist", answers: answersOf(data) });
  const body = form(
    save,
    h("p", words.tickWhatConforms),
    piece.checklist.map(([name, title]) => tick(title, { name })),
    h("button", { onclick: tickAll }, words.all),
    sign,
  );
  function tickAll() {
    for (const box of body.querySelectorAll("[type=checkbox]")) box.checked = true;
    relabel();
  }
  function relabel() {
    const answers = Object.values(answersOf(new FormData(body)));
    sign.textContent = answers.every(Boolean) ? words.signChecklist : words.signAndHold;
    sign.disabled = !answers.some(Boolean);
  }
  body.addEventListener("change", relabel);
  relabel();
  return { title: `${piece.serial} · ${words.checklist}`, body };
}

// A piece that comes damaged is received first, since a hold would stop that step too.
function damageScreen(site, piece, truck) {
  const { element, photos } = camera();
  async function save(data) {
    const note = data.get("note").trim() || words.damage;
    if (piece.state === "shipped" && !piece.holds.length && site.may.has("receive")) {
      if (!(await takeStep(piece, "receive"))) return;
      piece.state = "received";
    }
    await finish(
      piece,
      `${piece.serial}: ${note}`,
      { type: "damage", note },
      { photos: await photos() },
      truck ? ["trucks"] : undefined,
    );
  }
  const note = field(words.whatDamage, { name: "note", maxlength: 500 });
  return { title: `${piece.serial} · ${words.damage}`, body: form(save, element, note, submit(words.holdIt)) };
}

function photoScreen(_, piece) {
  const { element, photos } = camera();
  async function save(data) {
    const taken = await photos();
    if (!taken.length) return toast(words.needsPhoto, "fail");
    await finish(
      piece,
      `${piece.serial}: ${words.photo}`,
      { type: "photo", note: data.get("note") },
      { photos: taken },
    );
  }
  const note = field(words.note, { name: "note", maxlength: 500 });
  return { title: `${piece.serial} · ${words.photo}`, body: form(save, element, note, submit(words.save)) };
}

const JOINTS = { grout: ["batch"], weld: ["welder"], bonded_bar: ["bar_mm", "hole_mm", "depth_mm", "resin"] };

function jointsScreen(_, { serial }) {
  const rows = Object.keys(JOINTS).map((kind) =>
    h("a.row", { href: link("joint", serial, kind) }, h("b", labels[kind])),
  );
  return { title: `${serial} · ${words.joint}`, body: h("div.list", rows) };
}

// The same batch or welder usually serves many joints in a row, so the last one typed is offered again.
function jointScreen(_, piece, kind) {
  const names = JOINTS[kind];
  if (!names) return jointsScreen(_, piece);
  const { element, photos } = camera();
  const isLength = (name) => name.endsWith("_mm");
  const input = (name) =>
    isLength(name)
      ? field(`${words[name.slice(0, -3)]} (mm)`, {
          name,
          required: true,
          inputmode: "decimal",
          pattern: "\\d+([.,]\\d+)?",
        })
      : field(words[name], { name, required: true, maxlength: 120, value: sessionStorage[name] });
  async function save(data) {
    const joint = { kind, spot: data.get("spot"), sound: data.has("sound") };
    for (const name of names)
      joint[name] = isLength(name) ? readNumber(data.get(name)) : (sessionStorage[name] = data.get(name));
    if (kind === "bonded_bar") joint.cleaned = data.has("cleaned");
    await finish(piece, `${piece.serial}: ${labels[kind]}`, { type: "joint", joint }, { photos: await photos() });
  }
  const ticks = [
    kind === "bonded_bar" && tick(words.cleaned, { name: "cleaned" }),
    tick(words.sound, { name: "sound", checked: true }),
  ];
  const body = form(
    save,
    names.map(input),
    field(words.spot, { name: "spot", maxlength: 120 }),
    ticks,
    element,
    submit(words.save),
  );
  return { title: `${piece.serial} · ${labels[kind]}`, body };
}

export const PIECE_SCREENS = {
  piece: pieceScreen,
  places: placesScreen,
  measures: measuresScreen,
  measure: measureScreen,
  checklist: checklistScreen,
  damage: damageScreen,
  photo: photoScreen,
  joints: jointsScreen,
  joint: jointScreen,
};
