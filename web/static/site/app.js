// Chooses the screen from the address, and keeps the outbox in view on every one.
import { changes, discard, load, retry, state, synchronise, turnTo } from "./outbox.js";
import { fill, go, h, link, put, sentence, showTime, urls, words } from "./page.js";
import { PIECE_SCREENS } from "./pieces.js";
import { SITE_SCREENS } from "./screens.js";
import { currentSite } from "./site.js";

const TRY_EVERY_MS = 30_000;
const SECOND_TAP_MS = 600;
const [bar, alerts, main] = ["bar", "alerts", "screen"].map((id) => document.getElementById(id));
const sought = new Set();
let shown = {};

const waiting = () => state.entries.filter(({ sent, refusal }) => !sent && !refusal);
const notice = (title, text) => ({ title, live: true, body: h("p", text) });

function route() {
  try {
    return location.hash.slice(1).split("/").map(decodeURIComponent);
  } catch {
    return [""];
  }
}

function outboxScreen() {
  const row = ({ title, at, sent }) =>
    h("div.row", h("div", h("b", title), showTime(at)), h("span.badge", sent ? words.sent : words.toSend));
  const rows = state.entries.filter(({ refusal }) => !refusal).map(row);
  const send = h("button.main", { onclick: () => synchronise() }, words.sendNow);
  return { title: words.outbox, live: true, body: [send, rows.length ? h("div.list", rows) : h("p", words.upToDate)] };
}

function chooseScreen([name, ...rest]) {
  if (name === "outbox") return outboxScreen();
  if (name === "project") {
    turnTo({ id: Number(rest[0]) }).then(() => go(""));
    return { title: words.projects, body: h("p", words.loading) };
  }
  if (!state.project)
    return notice(document.title, state.complaint || (state.link === "unknown" ? words.loading : words.notKept));
  const site = currentSite();
  if (!Object.hasOwn(PIECE_SCREENS, name))
    return SITE_SCREENS[Object.hasOwn(SITE_SCREENS, name) ? name : ""](site, ...rest);
  const serial = (rest.shift() ?? "").toUpperCase();
  if (site.pieces.has(serial)) return PIECE_SCREENS[name](site, site.pieces.get(serial), ...rest);
  if (sought.has(serial)) return notice(serial, fill(words.unknownPiece, { serial }));
  sought.add(serial);
  turnTo({ serial }).then(showScreen);
  return notice(serial, words.loading);
}

function showBar() {
  const [name, subject] = route();
  const count = waiting().length;
  const offline = state.link === "down";
  const refused = state.entries.some(({ refusal }) => refusal);
  const settled = refused ? words.refused : state.link === "up" && words.upToDate;
  const status = [offline && words.offline, count ? fill(words.waiting, { number: count }) : settled];
  const tone = refused ? "fail" : count || offline ? "unverified" : "";
  const up = name !== "piece" && Object.hasOwn(PIECE_SCREENS, name) ? link("piece", subject) : link("");
  put(
    bar,
    name && h("a.back", { href: up, "aria-label": words.back }, "‹"),
    h("h1", shown.title),
    status.some(Boolean) &&
      h(
        `a.link.${tone}`,
        { href: link("outbox") },
        status.map((text) => text && h("span", text)),
      ),
  );
}

function refusal(entry) {
  const giveUp = () => confirm(words.confirmDiscard) && discard(entry);
  return h(
    "section.refused",
    h("strong", `✕ ${words.refused}: ${entry.title}`),
    h("p.small", showTime(entry.at)),
    entry.refusal.map((reason) => h("p", sentence(reason))),
    h(
      "div.tiles",
      h("button", { onclick: () => retry(entry) }, words.retry),
      h("button", { onclick: giveUp }, words.discard),
    ),
  );
}

function showAlerts() {
  const refused = state.entries.filter((entry) => entry.refusal);
  const key = JSON.stringify([state.link === "signed-out", refused.map(({ order, refusal }) => [order, refusal])]);
  if (alerts.dataset.key === key) return;
  alerts.dataset.key = key;
  put(
    alerts,
    state.link === "signed-out" && h("a.button.unverified", { href: urls.signIn }, words.signIn),
    refused.map(refusal),
  );
}

// What a screen is drawn from. Sending an entry does not change it, so nothing moves under a finger.
const content = () =>
  JSON.stringify([
    state.project?.version ?? state.link,
    route()[0] === "outbox" ? state.entries.map(({ sent }) => sent) : "",
    state.entries.map(({ key, refusal }) => [key, !refusal]),
  ]);

function showScreen() {
  const drawn = shown.markup;
  shown = { ...chooseScreen(route()), content: content() };
  const fresh = h("div", shown.body);
  shown.markup = location.hash + fresh.innerHTML;
  showBar();
  // A new copy of the project seldom changes this screen, and a tap is lost if its button is replaced under it.
  if (shown.live && shown.markup === drawn && !main.querySelector(".search")) return;
  put(main, [...fresh.childNodes]);
  // The next step's button appears where the last one was, and a glove often lands twice.
  const next = main.querySelector("button.next");
  if (next && state.entries.some(({ at }) => Date.now() - Date.parse(at) < SECOND_TAP_MS)) {
    next.disabled = true;
    setTimeout(() => (next.disabled = false), SECOND_TAP_MS);
  }
}

changes.addEventListener("change", () => {
  const searching = main.querySelector(".search")?.value;
  if (shown.live && !searching && shown.content !== content()) showScreen();
  showBar();
  showAlerts();
});
addEventListener("hashchange", () => {
  sought.clear();
  showScreen();
  scrollTo(0, 0);
  main.focus({ preventScroll: true });
});
addEventListener("online", () => synchronise());
addEventListener("offline", () => synchronise());
document.addEventListener("visibilitychange", () => document.hidden || synchronise());
setInterval(() => document.hidden || synchronise(), TRY_EVERY_MS);
navigator.serviceWorker?.register(urls.worker).catch(() => {}); // with no signal, the one installed carries on

await load();
showScreen();
showAlerts();
synchronise();
