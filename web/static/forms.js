// Forms made from a schema work without this. It adds and removes parts in place, and keeps a preview up to date.
"use strict";
(() => {
  const PAUSE_MS = 300;
  let timer;
  let pending;
  let unsaved = Boolean(document.querySelector("[data-guarded=unsaved]"));

  async function send(url, form, extra, signal) {
    const body = new URLSearchParams([...new FormData(form), ...extra]);
    const posts = form.getAttribute("method") === "post";
    const response = await (posts ? fetch(url, { method: "POST", body, signal }) : fetch(`${url}?${body}`, { signal }));
    return new DOMParser().parseFromString(await response.text(), "text/html");
  }

  function focusNear(schema, id) {
    const place = document.getElementById(id) ?? document.getElementById(id.replace(/\.\d+$/, "")) ?? schema;
    const inputs = "input:not([type=hidden]), select, button:not(.schema-default)";
    (place.matches(inputs) ? place : place.querySelector(inputs))?.focus();
  }

  async function reshape(form, action, value, focusId) {
    const old = form.querySelector(".schema");
    const answer = send(form.getAttribute("action") ?? location.href, form, [[action, value]]);
    old.inert = true; // what is typed meanwhile would be lost with the old fields
    const page = await answer.catch(() => null);
    const fresh = page?.querySelectorAll(".schema")[[...document.querySelectorAll(".schema")].indexOf(old)];
    old.inert = false;
    if (!fresh) {
      // Sent the ordinary way, the browser shows what went wrong.
      form.append(Object.assign(document.createElement("input"), { type: "hidden", name: action, value }));
      unsaved = false;
      return form.submit();
    }
    for (const group of old.querySelectorAll("details")) fresh.querySelector(`#${group.id}`).open = group.open;
    old.replaceWith(fresh);
    focusNear(fresh, focusId ?? `field-${fresh.dataset.touched}`);
    preview(form);
  }

  function markFaults(form, links) {
    const faulty = new Set([...links].map((link) => link.getAttribute("href").slice(1)));
    for (const input of form.querySelectorAll(".schema-field [id^=field-]:not(p)")) {
      input.setAttribute("aria-invalid", faulty.has(input.id));
    }
    for (const stale of form.querySelectorAll(".schema .faults, .schema-error")) {
      if (!faulty.has(stale.id.replace(/-error$/, ""))) stale.remove();
    }
  }

  async function preview(form) {
    const panel = document.getElementById("preview");
    if (!form.dataset.preview || !panel) return;
    pending?.abort();
    const request = (pending = new AbortController());
    panel.setAttribute("aria-busy", "true");
    const page = await send(form.dataset.preview, form, [], request.signal).catch(() => null);
    if (request !== pending) return;
    const fresh = page?.getElementById("preview");
    const faults = fresh?.querySelector(".faults");
    panel.removeAttribute("aria-busy");
    // The last sound result stays in sight, greyed, while the form is half typed.
    panel.classList.toggle("is-stale", !fresh || Boolean(faults));
    // On a phone the preview is far below, so the verdict is repeated beside the buttons.
    const verdict = (!faults && fresh?.querySelector("[role=status] .badge")?.cloneNode(true)) || "⚠";
    document.getElementById("verdict")?.replaceChildren(verdict);
    if (!fresh) return;
    panel.querySelector(".faults")?.remove();
    if (faults) panel.prepend(faults);
    else panel.replaceChildren(...fresh.childNodes);
    markFaults(form, faults?.querySelectorAll("a") ?? []);
  }

  function reveal(id) {
    const target = document.getElementById(id);
    // A field of a part that is not there yet leads to the button that adds the part.
    if (!target && id.includes(".")) return reveal(id.slice(0, id.lastIndexOf(".")));
    const group = target?.closest(".schema-group");
    if (!group) return;
    group.open = true;
    target.scrollIntoView({ block: "center" });
    focusNear(group, id);
  }

  document.addEventListener("click", (event) => {
    const button = event.target.closest(".schema-add, .schema-remove");
    if (button) {
      event.preventDefault();
      reshape(button.form, button.name, button.value);
    }
    const link = event.target.closest("a[href^='#field-']");
    if (link) reveal(link.getAttribute("href").slice(1));
  });

  document.addEventListener("change", ({ target }) => {
    if (target.matches("[data-reshapes]")) reshape(target.form, "_redraw", "", target.id);
  });

  document.addEventListener("input", ({ target }) => {
    clearTimeout(timer);
    unsaved ||= Boolean(target.form?.hasAttribute("data-guarded"));
    if (target.form && !target.matches("[data-reshapes]")) timer = setTimeout(preview, PAUSE_MS, target.form);
  });

  document.addEventListener("submit", ({ target }) => (unsaved &&= !target.hasAttribute("data-guarded")));
  addEventListener("beforeunload", (event) => unsaved && event.preventDefault());

  if (location.hash.startsWith("#field-")) reveal(location.hash.slice(1));
})();
