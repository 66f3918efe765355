// What screens are built from. Users' text only ever becomes a text node.
const given = (name) => JSON.parse(document.body.dataset[name]);
export const [words, urls, labels] = ["words", "urls", "labels"].map(given);

export const fill = (template, values) => template.replace(/\{(\w+)\}/g, (_, name) => values[name]);
export const sentence = (text) => text.charAt(0).toUpperCase() + text.slice(1);
export const showTime = (time) =>
  new Date(time).toLocaleString(document.documentElement.lang, { dateStyle: "short", timeStyle: "short" });

// h("a.tile.main", { href }, "words", child); an attribute that starts with "on" is a listener.
export function h(selector, ...parts) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  element.classList.add(...classes.filter(Boolean));
  if (tag === "button") element.type = "button";
  for (const [name, value] of Object.entries(parts[0]?.constructor === Object ? parts.shift() : {})) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value || value === "") element.setAttribute(name, value === true ? "" : value);
  }
  put(element, ...parts);
  return element;
}

export const put = (element, ...parts) => element.replaceChildren(...parts.flat(Infinity).filter(Boolean));
export const link = (...path) => `#${path.map(encodeURIComponent).join("/")}`;
export const go = (...path) => location.replace(link(...path));
export const field = (title, attributes) =>
  h("label.field", h("span", title), h("input", { autocomplete: "off", ...attributes }));
export const tick = (title, attributes) =>
  h("label.tick", h("input", { type: "checkbox", ...attributes }), h("span", title));
export const submit = (title) => h("button.main", { type: "submit" }, title);

// Its handler runs once at a time, however many times a glove lands on the button.
export function form(handle, ...parts) {
  const element = h("form", ...parts);
  element.addEventListener("submit", async (event) => {
    event.preventDefault();
    if (element.inert) return;
    element.inert = true;
    await handle(new FormData(element)).finally(() => (element.inert = false));
  });
  return element;
}

export function toast(text, status = "pass") {
  const element = document.getElementById("toast");
  element.className = status;
  element.textContent = text;
  clearTimeout(toast.timer);
  toast.timer = setTimeout(() => (element.textContent = ""), status === "pass" ? 2000 : 6000);
}

const LISTED = 40;

// A list that narrows as one types. `describe` gives the words in which each item is looked for.
export function searchable(items, describe, row, { title, startsEmpty = false }) {
  const list = h("div.list");
  const plain = (text) =>
    text
      .normalize("NFD")
      .replace(/[^\p{L}\p{N} ]/gu, "")
      .toUpperCase();
  const input = h("input.search", { type: "search", placeholder: title, "aria-label": title, autocomplete: "off" });
  function narrow() {
    const wanted = plain(input.value).split(" ").filter(Boolean);
    if (startsEmpty && !wanted.length) return put(list);
    const found = items.filter((item) => wanted.every((word) => plain(describe(item)).includes(word)));
    const more = found.length > LISTED && h("p", fill(words.more, { number: found.length - LISTED }));
    put(list, found.slice(0, LISTED).map(row), more, !found.length && h("p", words.none));
  }
  input.addEventListener("input", narrow);
  input.addEventListener(
    "keydown",
    ({ key }) => key === "Enter" && list.children.length === 1 && list.firstChild.click(),
  );
  narrow();
  return [input, list];
}
