// Figures typed on keys large enough for gloves, with the verdict as they are typed.
import { fill, form, h, put, words } from "./page.js";
import { judge, readNumber, showLimits, showNumber, worst } from "./verdict.js";

const KEYS = ["7", "8", "9", "4", "5", "6", "1", "2", "3", "±", "0", showNumber(0.5)[1]];
const SYMBOLS = { pass: "✓", fail: "✕", unverified: "?" };

function wayBack({ axis, upright }, deviation) {
  if (axis === "z") return deviation > 0 ? words.lower : words.raise;
  if (!axis) return words.moveBack;
  return fill(upright ? words.moveTop : words.move, { axis: (deviation > 0 ? "−" : "+") + axis.toUpperCase() });
}

function correction(box, deviation, excess) {
  const [least, whole] = [showNumber(excess), `${showNumber(Math.abs(deviation))}\u00a0mm`];
  return fill(words.correction, { move: wayBack(box, deviation), least, whole });
}

function typed(text, key) {
  if (key === "⌫") return text.slice(0, -1);
  if (key === "±") return /^[-−]/.test(text) ? text.slice(1) : `−${text}`;
  return text.length < 7 && (/\d/.test(key) || !/[.,]/.test(text)) ? text + key : text;
}

// A box is { name, title, unit, value, optional, axis, upright, limits(values) }; one with no `limits` is not judged.
// `save` gets the values by name, and the verdict on each judged box.
export function figures(boxes, save) {
  const verdict = h("div.verdict", { role: "status" });
  const onward = h("button.main", { type: "submit" });
  const inputs = boxes.map(({ name, value }) =>
    h("input", {
      name,
      value: value ? showNumber(value) : "",
      inputmode: "none",
      autocomplete: "off",
      oninput: update,
      onfocus: choose,
    }),
  );
  let current = inputs.find((input) => !input.value);
  let replacing = false; // on coming to a box, the first digit replaces what it held
  const values = () => Object.fromEntries(inputs.map(({ name, value }) => [name, readNumber(value)]));
  const unread = (input, index) =>
    readNumber(input.value) === null && (input.value || !boxes[index].optional || index > inputs.indexOf(current));
  const following = () => inputs.find((input, index) => input !== current && unread(input, index));

  function choose({ target }) {
    replacing ||= target !== current;
    current = target;
    update();
  }

  function verdicts() {
    const now = values();
    return boxes.flatMap((box) => {
      const deviation = now[box.name];
      if (!box.limits || deviation === null) return [];
      const { status, excess } = judge(deviation, box.limits(now));
      return [
        { box, deviation, status, advice: status === "fail" && !box.fixed ? correction(box, deviation, excess) : "" },
      ];
    });
  }

  function update() {
    const found = verdicts();
    const status = worst(found.map((each) => each.status));
    const box = boxes[inputs.indexOf(current)];
    const limits = (box.limits ?? boxes.find((each) => each.limits).limits)(values());
    for (const input of inputs) {
      const own = found.find((each) => each.box.name === input.name);
      input.className = `${own?.status ?? ""} ${input === current ? "current" : ""}`;
    }
    verdict.className = `verdict ${status ?? ""}`;
    put(
      verdict,
      h(
        "strong",
        status ? `${SYMBOLS[status]} ${words[status]}` : box.name === "height" ? words.typeHeight : words.typeIt,
      ),
      limits && h("span", fill(words.limit, { limit: showLimits(limits) })),
      !status && box.axis && h("p", words.signs),
      found.map(({ advice }) => advice && h("p", advice)),
    );
    onward.textContent = following() ? words.next : words.save;
  }

  function press(key) {
    current.value = typed(replacing && /\d/.test(key) ? "" : current.value, key);
    replacing = false;
    update();
  }

  async function proceed() {
    const next = unread(current, inputs.indexOf(current)) ? current : following();
    if (!next) return save(values(), verdicts());
    choose({ target: next });
    setTimeout(() => next.focus({ preventScroll: true }));
  }

  const key = (symbol, title) => h("button", { onclick: () => press(symbol), "aria-label": title }, symbol);
  update();
  setTimeout(() => current.focus({ preventScroll: true }));
  const element = form(
    proceed,
    verdict,
    h(
      "div.boxes",
      boxes.map(({ title, unit }, index) => h("label", h("span", `${title} (${unit})`), inputs[index])),
    ),
    h(
      "div.keys",
      KEYS.map((symbol) => key(symbol, symbol === "±" && words.sign)),
      key("⌫", words.erase),
      onward,
    ),
  );
  element.classList.add("figures");
  return element;
}
