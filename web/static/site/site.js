// The project as this phone knows it: the server's last copy, with the entries made since laid over it.
import { fill, toast, words } from "./page.js";
import { record, state } from "./outbox.js";

export const STANDING = ["erected", "accepted"];
export const NEXT = { shipped: "receive", received: "erect", erected: "accept" };
const AFTER = { receive: "received", erect: "erected", accept: "accepted" };

export function currentSite() {
  const copy = structuredClone(state.project);
  const places = new Map(copy.places.map((place) => [place.id, place]));
  const pieces = new Map(copy.pieces.map((piece) => [piece.serial, piece]));
  for (const piece of pieces.values())
    Object.assign(piece, copy.designs[piece.design], { place: places.get(piece.place) });
  const site = { ...copy, places, pieces, may: new Set(copy.may) };
  for (const { project, work, shown, refusal } of state.entries) {
    const subject = work.serial ? pieces.get(work.serial) : places.get(work.place);
    if (project === copy.id && subject && !refusal) EFFECTS[work.type]?.(subject, work, shown, site);
  }
  return site;
}

const EFFECTS = {
  step(piece, { action, place }, _, site) {
    piece.state = AFTER[action];
    const taken = site.places.get(place);
    const planned = taken && [...site.pieces.values()].find((other) => other.place === taken);
    if (planned) planned.place = piece.place;
    if (taken) piece.place = taken;
  },
  measure(piece, _, { measure, readings }) {
    const faults = readings.filter(({ status }) => status === "fail");
    // A lean at one floor says nothing of another, so only the server replaces those.
    const others = (rows) => rows.filter((row) => row.measure !== measure || measure === "lean");
    piece.readings = [...readings, ...others(piece.readings)];
    piece.holds = [
      ...others(piece.holds),
      ...faults.map(({ title, figure }) => ({ measure, text: `${title} ${figure} mm` })),
    ];
  },
  checklist(piece, { answers }) {
    piece.signed = Object.values(answers).every(Boolean);
    if (!piece.signed) piece.holds.push({ text: words.checklist });
  },
  damage: (piece, { note }) => piece.holds.push({ text: note }),
  joint: (piece, { joint }) => joint.sound || piece.holds.push({ text: words.joint }),
  foundation(place, { survey }, { status }) {
    place.surveyed = [survey.dx_mm, survey.dy_mm, survey.dz_mm, survey.embedment_mm];
    if (place.foundation === "accepted" && status === "pass") return;
    place.foundation = status;
    place.lacks = [
      ...apartFromFoundation(place),
      { kind: "foundation", text: fill(words.foundationWaits, { place: place.name }) },
    ];
  },
  foundation_accepted(place) {
    place.foundation = "accepted";
    place.lacks = apartFromFoundation(place);
  },
};

const apartFromFoundation = (place) => place.lacks.filter(({ kind }) => kind !== "foundation");

export function freePlaces(site, piece) {
  const taken = new Set(
    [...site.pieces.values()].filter(({ state }) => STANDING.includes(state)).map(({ place }) => place),
  );
  return [...site.places.values()].filter((place) => place.mark_id === piece.mark_id && !taken.has(place));
}

export function obstacles(piece, action, place = piece.place) {
  const beneath = action === "erect" && place ? place.lacks.map(({ text }) => text) : [];
  return [...piece.holds.map(({ text }) => text), ...(piece.lacks[action] ?? []), ...beneath];
}

// True once the entry is on the phone's disk. Otherwise the screen stays as it is, with what was typed.
export async function keep(title, work, more) {
  try {
    await record(title, work, more);
  } catch {
    toast(words.cannotKeep, "fail");
    return false;
  }
  toast(`✓ ${words.kept}`);
  return true;
}
