// Moves pours on the board, by dragging or by keyboard. The server alone decides whether a move is allowed.

const form = document.querySelector("#move");
const refusal = document.querySelector("#refusal");
const sheet = document.querySelector(".board").parentElement;
const STEPS = { ArrowLeft: [0, -1], ArrowRight: [0, 1], ArrowUp: [-1, 0], ArrowDown: [1, 0] };
let held = null;
let target = null;

function aim(cell) {
  target?.classList.remove("target");
  target = cell;
  target?.classList.add("target");
}

function hold(pour) {
  held?.classList.remove("held");
  held = pour;
  held?.classList.add("held");
  aim(pour?.closest("td"));
  if (pour) refusal.hidden = true;
}

async function drop() {
  const [pour, cell] = [held, target];
  hold(null);
  if (!pour || !cell || cell.contains(pour)) return;
  const body = new FormData(form);
  body.set("pour", pour.dataset.pour);
  body.set("line", cell.parentElement.dataset.line);
  body.set("day", cell.dataset.day);
  const answer = await fetch(form.action, { method: "POST", body, headers: { Accept: "application/json" } })
    .then((response) => response.json())
    .catch(() => ({ error: refusal.dataset.offline }));
  if (answer.error) {
    refusal.querySelector("span").textContent = answer.error;
    refusal.hidden = false;
  } else {
    sessionStorage.setItem("moved", pour.dataset.pour);
    location.reload();
  }
}

sheet.addEventListener("dragstart", (event) => hold(event.target.closest("[data-pour]")));
sheet.addEventListener("dragend", () => hold(null));
for (const type of ["dragenter", "dragover"]) {
  sheet.addEventListener(type, (event) => {
    aim(held && event.target.closest("td[data-day]"));
    if (target) event.preventDefault();
  });
}
sheet.addEventListener("drop", (event) => {
  event.preventDefault();
  drop();
});

sheet.addEventListener("keydown", (event) => {
  const pour = event.target.matches("a") && event.target.closest("[data-pour]");
  if (held && STEPS[event.key]) {
    const [down, right] = STEPS[event.key];
    const next = target.closest("table").rows[target.parentElement.rowIndex + down]?.cells[target.cellIndex + right];
    if (next?.dataset.day) aim(next);
    target.scrollIntoView({ block: "nearest", inline: "nearest" });
  } else if (held && [" ", "Enter"].includes(event.key)) drop();
  else if (held && event.key === "Escape") hold(null);
  else if (pour && event.key === " ") hold(pour);
  else return;
  event.preventDefault();
});

refusal.querySelector("button").addEventListener("click", () => (refusal.hidden = true));
const today = sheet.querySelector("thead .today");
if (today && today.offsetLeft + today.offsetWidth > sheet.clientWidth) {
  sheet.scrollLeft = today.offsetLeft - today.parentElement.firstElementChild.offsetWidth;
}
document.querySelector(`[data-pour="${sessionStorage.getItem("moved")}"] a`)?.focus();
sessionStorage.removeItem("moved");
