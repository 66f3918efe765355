// Small conveniences. Every page works without them.

function countTicked(form) {
  for (const button of form.querySelectorAll("[data-needs-ticked]")) {
    const count = form.querySelectorAll(`[name="${button.dataset.needsTicked}"]:checked`).length;
    button.disabled = count === 0;
    button.dataset.count = count || "";
  }
}

document.addEventListener("change", ({ target }) => {
  if (target.dataset.tickAll) {
    for (const box of target.form.querySelectorAll(`[name="${target.dataset.tickAll}"]`)) box.checked = target.checked;
  }
  if (target.form) countTicked(target.form);
  if ("submits" in target.dataset) target.form.requestSubmit();
});

document.addEventListener("click", ({ target }) => {
  if (!target.dataset.answerAll) return;
  for (const answer of target.form.querySelectorAll(`[type=radio][value=${target.dataset.answerAll}]`)) answer.checked = true;
});

document.addEventListener("submit", (event) => {
  const question = event.submitter?.dataset.confirm;
  if (question && !confirm(question)) event.preventDefault();
});

// On a slow link people press again, and would be told that what they have just recorded is refused.
const PATIENCE_MS = 8000;
let sent = null;
addEventListener("submit", (event) => {
  const { target: form, submitter, timeStamp } = event;
  if (event.defaultPrevented || form.getAttribute("method") !== "post") return;
  if (sent?.form === form && sent.submitter === submitter && timeStamp - sent.timeStamp < PATIENCE_MS) event.preventDefault();
  else sent = { form, submitter, timeStamp };
});

addEventListener("pageshow", () => {
  sent = null;
  [...document.forms].forEach(countTicked);
});

// scrollIntoView would also make the Tab key start from there, past the menu and the page's actions.
for (const tab of document.querySelectorAll(".tabs [aria-current]")) {
  const [own, bar] = [tab, tab.parentElement].map((each) => each.getBoundingClientRect());
  tab.parentElement.scrollLeft += own.left - bar.left - (bar.width - own.width) / 2;
}
