// Shows each field's limit and verdict as its figure is typed.
import { judge, limitsAt, readNumber, showLimits, showNumber } from "./site/verdict.js";

const form = document.getElementById("measures");

function update() {
  const height = readNumber(form.elements.height_m?.value ?? "") * 1000;
  for (const row of form.querySelectorAll("[data-gauge]")) {
    const gauge = JSON.parse(row.dataset.gauge);
    const limits = limitsAt(gauge, height);
    const figure = readNumber(row.querySelector("input").value);
    const deviation = figure - gauge.nominal;
    const { status } = judge(deviation, limits);
    const verdict = row.querySelector("output");
    row.querySelector(".limits").textContent = limits ? showLimits(limits) : "—";
    verdict.className = figure === null ? "" : `badge ${status}`;
    const difference = gauge.nominal ? `${deviation > 0 ? "+" : ""}${showNumber(deviation)} · ` : "";
    verdict.textContent = figure === null ? "" : difference + form.querySelector("[data-pass]").dataset[status];
  }
}

form?.addEventListener("input", update);
if (form) update();
