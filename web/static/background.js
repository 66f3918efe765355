// Follows a long job, and shows its result when it ends.

async function follow(card) {
  const response = await fetch(card.dataset.job, { headers: { Accept: "application/json" } }).catch(() => null);
  if (response?.ok) {
    const job = await response.json();
    if (job.finished) return location.reload();
    const words = card.querySelector("[role=status]");
    if (words.textContent !== job.words) words.textContent = job.words;
    card.querySelector("progress").value = job.progress;
  }
  setTimeout(follow, response?.ok ? 500 : 3000, card);
}

document.querySelectorAll("[data-job]").forEach(follow);
