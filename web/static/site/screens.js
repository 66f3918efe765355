// The screens of the whole site: finding a piece, trucks, foundations and the log.
import { figures } from "./keypad.js";
import {
  field,
  fill,
  form,
  go,
  h,
  labels,
  link,
  searchable,
  showTime,
  submit,
  tick,
  toast,
  urls,
  words,
} from "./page.js";
import { badge, takeStep } from "./pieces.js";
import { keep } from "./site.js";
import { showNumber, worst } from "./verdict.js";

const SCAN_EVERY_MS = 200;
const LISTS = {
  erect: [words.toErect, ({ state }) => state === "received"],
  accept: [words.toAccept, ({ state }) => state === "erected"],
  held: [words.held, ({ holds }) => holds.length > 0],
};
const FOUNDATIONS = { accepted: words.accepted, pass: words.toAccept, fail: words.fail, unverified: words.incomplete };
const SURVEYED = ["X", "Y", words.level, words.socket];

const describe = ({ serial, mark, place }) => `${serial} ${mark} ${place?.name ?? ""}`;
const subtitle = ({ mark, place }) =>
  [mark, place?.name, place?.lift && fill(words.lift, { number: place.lift })].filter(Boolean).join(" · ");
const turnOf = ({ place }) => place?.lift ?? Number.MAX_SAFE_INTEGER;
const pieceRow = (piece) =>
  h("a.row", { href: link("piece", piece.serial) }, h("div", h("b", piece.serial), subtitle(piece)), badge(piece));
const piecesWhere = (site, wanted) => [...site.pieces.values()].filter(wanted);
const columnsOf = (site) => [...site.places.values()].filter(({ column }) => column);

function arriving(site) {
  const still = (serials) =>
    serials.map((serial) => site.pieces.get(serial)).filter(({ state }) => state === "shipped");
  return site.trucks.map((truck) => ({ ...truck, pieces: still(truck.serials) })).filter(({ pieces }) => pieces.length);
}

function home(site) {
  const tile = (title, count, ...path) =>
    h("a.button", { href: link(...path) }, count !== null && h("b.count", String(count)), title);
  return {
    title: site.name,
    live: true,
    body: [
      searchable([...site.pieces.values()], describe, pieceRow, { title: words.find, startsEmpty: true }),
      "BarcodeDetector" in window && h("a.button.main", { href: link("scan") }, words.scan),
      h(
        "div.tiles",
        tile(words.trucks, arriving(site).length, "trucks"),
        Object.entries(LISTS).map(([name, [title, wanted]]) =>
          tile(title, piecesWhere(site, wanted).length, "list", name),
        ),
        columnsOf(site).length > 0 && tile(words.foundations, null, "foundations"),
        site.may.has("note") && tile(words.log, null, "note"),
      ),
      site.projects.length > 1 && h("a.button.quiet", { href: link("projects") }, words.projects),
      site.places.size > 0 && h("a.button.quiet", { href: site.building }, words.building),
      h("a.button.quiet", { href: urls.home }, words.office),
      h("p.small", `${site.user} · ${fill(words.copyOf, { time: showTime(site.fetched) })}`),
      !("serviceWorker" in navigator) && h("p.small", words.noOffline),
    ],
  };
}

function list(site, name) {
  const [title, wanted] = LISTS[name] ?? LISTS.erect;
  const inTurn = piecesWhere(site, wanted).sort((a, b) => turnOf(a) - turnOf(b));
  return { title, live: true, body: searchable(inTurn, describe, pieceRow, { title: words.find }) };
}

function scan() {
  const video = h("video", { playsinline: true });
  async function watch() {
    const stream = await navigator.mediaDevices.getUserMedia({ video: { facingMode: "environment" } });
    const detector = new BarcodeDetector({ formats: ["qr_code"] });
    try {
      video.srcObject = stream;
      await video.play();
      while (video.isConnected) {
        const [code] = await detector.detect(video);
        if (code) return go("piece", decodeURIComponent(code.rawValue.split("/").pop()));
        await new Promise((resolve) => setTimeout(resolve, SCAN_EVERY_MS));
      }
    } finally {
      for (const track of stream.getTracks()) track.stop();
    }
  }
  watch().catch(() => video.isConnected && toast(words.noCamera, "fail"));
  return { title: words.scan, body: video };
}

// Ticks outlive the screen, so that stepping aside to record damage loses none.
const ticked = new Set();

function truck(site, { name, papers, pieces }) {
  const receive = submit(labels.receive);
  const box = (piece) =>
    tick([h("b", piece.serial), piece.holds.length ? words.onHold : piece.mark], {
      name: "s",
      value: piece.serial,
      checked: ticked.has(piece.serial),
      disabled: piece.holds.length > 0,
    });
  const row = (piece) =>
    h("div.with-damage", box(piece), h("a.button", { href: link("damage", piece.serial, "truck") }, words.damage));
  const boxes = () => [...element.querySelectorAll("[name=s]:enabled")];
  function count() {
    for (const { value, checked } of boxes()) ticked[checked ? "add" : "delete"](value);
    const number = boxes().filter(({ checked }) => checked).length;
    receive.disabled = !number || !site.may.has("receive");
    receive.textContent = `${labels.receive} (${number})`;
  }
  function tickAll() {
    for (const each of boxes()) each.checked = true;
    count();
  }
  async function save(data) {
    for (const serial of data.getAll("s"))
      if (await takeStep(site.pieces.get(serial), "receive")) ticked.delete(serial);
  }
  const element = form(
    save,
    h("h2", name),
    papers.length > 0 && h("p.small", papers.join(" · ")),
    pieces.map(row),
    h("button", { onclick: tickAll }, words.all),
    receive,
  );
  element.addEventListener("change", count);
  count();
  return element;
}

function trucks(site) {
  const coming = arriving(site);
  return {
    title: words.trucks,
    live: true,
    body: coming.length ? coming.map((each) => truck(site, each)) : h("p", words.noTrucks),
  };
}

const foundationBadge = ({ foundation }) =>
  h(
    `span.badge.${{ accepted: "pass", pass: "unverified" }[foundation] ?? foundation ?? ""}`,
    FOUNDATIONS[foundation] ?? words.notSurveyed,
  );

function foundations(site) {
  const row = (place) => h("a.row", { href: link("foundation", place.id) }, h("b", place.name), foundationBadge(place));
  const waiting = columnsOf(site).sort((a, b) => (a.foundation === "accepted") - (b.foundation === "accepted"));
  return {
    title: words.foundations,
    live: true,
    body: searchable(waiting, ({ name }) => name, row, { title: words.place }),
  };
}

function foundation(site, id) {
  const place = site.places.get(Number(id));
  if (!place) return foundations(site);
  const accept = () =>
    keep(`${place.name}: ${words.acceptFoundation}`, { type: "foundation_accepted", place: place.id });
  return {
    title: words.foundation,
    live: true,
    body: [
      h("div.piece", h("h2", place.name), foundationBadge(place)),
      place.foundation === "pass" &&
        site.may.has("approve") &&
        form(accept, h("button.main.next", { type: "submit" }, words.acceptFoundation)),
      site.may.has("measure") &&
        h(`a.button${place.foundation ? "" : ".main.next"}`, { href: link("survey", id) }, words.survey),
      (place.surveyed ?? []).map(
        (figure, index) =>
          figure !== null && h("div.reading", h("span", SURVEYED[index]), h("b", `${showNumber(figure)} mm`)),
      ),
    ],
  };
}

function survey(site, id) {
  const place = site.places.get(Number(id));
  if (!place) return foundations(site);
  const box = (name, title, limits) => ({ name, title, unit: "mm", fixed: true, limits: () => limits });
  const { position, level } = site.foundation;
  const socket = { name: "embedment_mm", title: words.socket, unit: "mm", optional: true };
  async function save(values, verdicts) {
    const title = `${words.foundation} ${place.name}: ${verdicts.map(({ deviation }) => showNumber(deviation)).join("; ")} mm`;
    const shown = { status: worst(verdicts.map(({ status }) => status)) };
    if (await keep(title, { type: "foundation", place: place.id, survey: values }, { shown })) go("foundation", id);
  }
  const boxes = [box("dx_mm", "X", position), box("dy_mm", "Y", position), box("dz_mm", words.level, level), socket];
  return { title: `${words.foundation} · ${place.name}`, body: figures(boxes, save) };
}

function note(site) {
  async function save(data) {
    const given = Object.fromEntries([...data].filter(([, value]) => value.trim()));
    if (Object.keys(given).length && (await keep(words.log, { type: "note", project: site.id, note: given }))) go("");
  }
  const fields = [
    field(words.weather, { name: "weather", maxlength: 200 }),
    field(words.crew, { name: "crew", inputmode: "numeric", pattern: "\\d{1,4}" }),
    field(words.equipment, { name: "equipment", maxlength: 500 }),
    field(words.remarks, { name: "note", maxlength: 2000 }),
  ];
  return { title: words.log, body: form(save, fields, submit(words.save)) };
}

function projects(site) {
  const row = ({ id, name }) => h("a.row", { href: link("project", id) }, h("b", name));
  return { title: words.projects, body: h("div.list", site.projects.map(row)) };
}

export const SITE_SCREENS = { "": home, list, scan, trucks, foundations, foundation, survey, note, projects };
