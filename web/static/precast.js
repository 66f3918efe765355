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

addEventListener("pageshow", () => [...document.forms].forEach(countTicked));
document.querySelector(".tabs [aria-current]")?.scrollIntoView({ inline: "center", block: "nearest" });
