// Plays an erection sequence, lift by lift.
const WHOLE_PLAY_MS = 60_000;
const LIFT_MS = { least: 60, most: 700 };
const CLASSES = { pass: "lifted", unverified: "doubtful", fail: "failing" };

export class Player {
  #timer = null;

  constructor(form, site, { lifts }, changed) {
    const places = new Map(site.places.map((place) => [place.id, place]));
    this.lifts = lifts
      .map(([id, station, note, status], index) => ({
        number: index + 1,
        place: places.get(id),
        station: site.stations[station],
        note,
        status,
      }))
      .filter(({ place }) => place);
    Object.assign(this, {
      site,
      changed,
      count: lifts.length,
      slider: form.elements.lift,
      element: form.querySelector(".player"),
    });
  }

  get lift() {
    return this.lifts.findLast(({ number }) => number <= this.slider.valueAsNumber) ?? this.lifts[0];
  }

  // Gives each place its class. One that stands already, and is not in the sequence, is in place from the start.
  classify() {
    for (const place of this.site.places) place.sequence = place.deviation === "not_erected" ? "ahead" : "lifted";
    if (!this.lift) return;
    const { number, place, station, note, status } = this.lift;
    for (const each of this.lifts) each.place.sequence = each.number < number ? CLASSES[each.status] : "ahead";
    place.sequence = "hooked";
    const words = [`${number} / ${this.count}`, place.mark, place.name, station?.name, note]
      .filter(Boolean)
      .join(" · ");
    Object.assign(this.element.querySelector("output"), { textContent: words, className: status });
    this.slider.setAttribute("aria-valuetext", words);
  }

  step(by) {
    this.slider.valueAsNumber += by;
    this.changed();
  }

  // A long sequence takes several lifts a frame, so that any plays in about a minute.
  play(on = !this.#timer) {
    clearInterval(this.#timer);
    const button = this.element.querySelector("[data-do=play]");
    button.textContent = button.dataset[on ? "pause" : "play"];
    const pace = WHOLE_PLAY_MS / this.count;
    const wait = Math.min(Math.max(pace, LIFT_MS.least), LIFT_MS.most);
    const atTheEnd = () => this.slider.valueAsNumber >= this.count;
    if (on && atTheEnd()) this.step(-this.count);
    this.#timer = on && setInterval(() => (atTheEnd() ? this.play(false) : this.step(Math.ceil(wait / pace))), wait);
  }
}
