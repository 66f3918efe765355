// Entries wait here until the server has them, in the order in which they were made. Each has a key, so that one
// whose answer was lost is recorded once however often it is sent.
import { urls } from "./page.js";
import * as storage from "./storage.js";

const PATIENCE_MS = { asking: 30_000, sending: 180_000 };
const REFUSALS = [403, 404, 409, 413, 422, 500];
const SIGNED_OUT = 401;

export const state = { project: null, entries: [], link: "unknown", complaint: "" };
export const changes = new EventTarget();

export async function load() {
  const [kept, entries] = await storage.projectsAndEntries();
  state.project = kept.find(({ id }) => String(id) === localStorage.project) ?? kept[0] ?? null;
  state.entries = entries;
}

// `title` is how the entry is listed, and `shown` what the screens need of it until the server has judged it.
export async function record(title, work, { photos = [], shown = {} } = {}) {
  const key = [...crypto.getRandomValues(new Uint8Array(16))]
    .map((byte) => byte.toString(16).padStart(2, "0"))
    .join("");
  const { id: project, user: by } = state.project;
  await storage.entries.put({ key, project, by, at: new Date().toISOString(), title, work, photos, shown });
  await announce();
  navigator.storage?.persist?.();
  synchronise();
}

export async function retry(entry) {
  await storage.entries.put({ ...entry, refusal: null });
  await announce();
  await synchronise();
}

export async function discard(entry) {
  const words = `${entry.title} (${entry.refusal.join("; ")})`.slice(0, 1000);
  if (entry.work.type !== "discarded") await record(words, { type: "discarded", project: entry.project, words });
  await storage.entries.remove(entry.order);
  await announce();
}

// Turns to another project, by its id or by one of its serials: at once if there is a copy, else from the server.
export async function turnTo(wanted) {
  const holds = ({ id, pieces }) => id === wanted.id || pieces.some(({ serial }) => serial === wanted.serial);
  const kept = (await storage.projects.all()).find(holds);
  if (kept) localStorage.project = kept.id;
  await announce();
  const fetched = synchronise(wanted);
  if (!kept) await fetched;
}

let turn = Promise.resolve();

export function synchronise(wanted = {}) {
  turn = turn.then(async () => {
    try {
      await send();
      await refresh(wanted);
      state.link = "up";
    } catch (error) {
      state.link = error === SIGNED_OUT ? "signed-out" : "down";
    }
    await announce();
  });
  return turn;
}

async function ask(url, options = {}) {
  const signal = AbortSignal.timeout(options.body ? PATIENCE_MS.sending : PATIENCE_MS.asking);
  const response = await fetch(url, {
    ...options,
    signal,
    headers: { Accept: "application/json", ...options.headers },
  });
  if (response.status === SIGNED_OUT) throw SIGNED_OUT;
  return response;
}

async function send() {
  const waiting = (await storage.entries.all()).filter((entry) => !entry.sent && !entry.refusal);
  if (!waiting.length) return;
  const { token } = await (await ask(urls.session)).json();
  for (const entry of waiting) {
    await storage.entries.put({ ...entry, ...(await deliver(entry, token)) });
    await announce();
  }
}

// Only the server's own word ends the wait: any other answer, a hotspot's page included, throws and leaves it queued.
async function deliver({ key, by, at, work, photos }, token) {
  const body = new FormData();
  body.set("entry", JSON.stringify({ key, by, at, work, sent_at: new Date().toISOString() }));
  for (const photo of photos) body.append("files", new Blob([photo.data]), photo.name);
  const response = await ask(urls.entries, { method: "POST", body, headers: { "X-CSRFToken": token } });
  if (response.status === 413) return { refusal: [`413 ${response.statusText}`] };
  const answer = await response.json();
  if (answer.key === key) return { sent: true, photos: [] };
  if (REFUSALS.includes(response.status)) return { refusal: answer.reasons.map(({ text }) => text) };
  throw new Error(answer.error);
}

// An entry that was sent stays until a copy that includes it has come, so that no screen goes back in time.
async function refresh(wanted) {
  const query = { id: state.project?.id ?? "", known: state.project?.version ?? "", ...wanted };
  const response = await ask(`${urls.project}?${new URLSearchParams(query)}`);
  const fresh = response.status === 204 ? state.project : await response.json();
  state.complaint = response.ok ? "" : fresh.error;
  if (!response.ok) return;
  for (const { id, user } of await storage.projects.all()) {
    if (user !== fresh.user || !fresh.projects.some((project) => project.id === id)) await storage.projects.remove(id);
  }
  await storage.projects.put({ ...fresh, fetched: Date.now() });
  localStorage.project = fresh.id;
  for (const entry of await storage.entries.all()) {
    if (entry.sent && entry.project === fresh.id) await storage.entries.remove(entry.order);
  }
}

async function announce() {
  await load();
  changes.dispatchEvent(new Event("change"));
}
