"use strict";
// The shell in 3D, or its zones if it has no coordinates. reports/scene/packing.py gives the data.

// An element. Children that are text stay text.
function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children.flat().filter((child) => child || child === 0));
  return element;
}

function unpack(text, Kind) {
  const letters = atob(text);
  const bytes = new Uint8Array(letters.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = letters.charCodeAt(i);
  return new Kind(bytes.buffer);
}

function ratioText(value) {
  if (Number.isNaN(value)) return "no value";
  if (value === Infinity) return "not met";
  if (value === Math.fround(1.001)) return "over 1"; // as is a zone that fails with no ratio
  return value >= 1000 ? value.toPrecision(3) : (value > 1 ? Math.max(value, 1.001) : value).toFixed(3);
}

function forceText(value) {
  return Number.isNaN(value) ? "no value" : String(Number(value.toPrecision(4)));
}

// Bands of colour. A value's `level` is its place among them, counted in bands.
const NO_VALUE = "#c9ced6";
const MET = ["#34569f", "#3f78b8", "#559dc6", "#72bcc2", "#97d1b0", "#bfe0a0", "#e0e896", "#f3e17f", "#f7ca60", "#f4ab45"];
const SCALES = {
  ratio: () => ({
    colours: [NO_VALUE, ...MET, ...MET.map(() => "#d7191c")],
    ticks: ["0", "0.2", "0.4", "0.6", "0.8", "1"],
    // What is not met goes far up the scale, so that its colour reaches well toward its neighbours.
    level: (value) => (value > 1 ? 20.9 : 1.01 + 9.98 * value),
    isRatio: true,
  }),
  force: (largest) => ({
    colours: [NO_VALUE, "#1f4e8c", "#4f86bd", "#94bbdb", "#d6e5f0", "#f6e7c9", "#e6c27f", "#c68e35", "#8c560c"],
    ticks: [-1, -0.5, 0, 0.5, 1].map((share) => forceText(share * largest)),
    level: (value) => 5 + (3.99 * value) / (largest || 1),
  }),
};

class ShellView {
  // `load(name)` gives a layer that the scene does not hold. `onPick(place)` hears of a click.
  constructor(root, { load, onPick }) {
    Object.assign(this, { root, load, onPick, turn: 0, plotting: Promise.resolve() });
    this.what = make("select", { name: "layer", ariaLabel: "Colour by", onchange: () => this.choose() });
    this.when = make("select", { name: "case", ariaLabel: "Combination", onchange: () => this.draw() });
    this.peak = make("button", { type: "button", onclick: () => this.pick(this.highest) });
    this.plot = make("div", { className: "plot" });
    this.tiles = make("div", { className: "tiles" });
    this.legend = make("div", { className: "legend" });
    this.readout = make("output", {});
    root.classList.add("shell-view");
    root.append(
      make("div", { className: "choices" }, this.what, this.when, this.peak),
      make("div", { className: "stage" }, this.plot, this.tiles, this.readout),
      this.legend,
    );
    new ResizeObserver(() => this.plot.data && this.plot.offsetParent && Plotly.Plots.resize(this.plot)).observe(this.plot);
    this.listen();
  }

  // One change of the plot at a time, so that a later one is never overtaken.
  inTurn(work) {
    return (this.plotting = this.plotting.then(work, work));
  }

  // A drag turns the shell, so only a press that does not move is a click.
  listen() {
    let pressed;
    this.plot.addEventListener("pointerdown", (event) => (pressed = event), true);
    this.plot.addEventListener("pointerup", (event) => {
      if (!pressed || Math.hypot(event.clientX - pressed.clientX, event.clientY - pressed.clientY) > 4) return;
      // Plotly finds what lies under the pointer as it draws its next frames.
      const later = (frames) => (frames ? requestAnimationFrame(() => later(frames - 1)) : this.pick(this.hovered));
      later(3);
    }, true);
  }

  async show(scene) {
    const chosen = [this.what.value, this.when.value];
    if (JSON.stringify(scene.mesh) !== JSON.stringify(this.scene?.mesh)) this.mesh = scene.mesh && this.unpacked(scene.mesh);
    this.scene = scene;
    this.places = scene.zones.flatMap((zone) => zone.points.map((point) => ({ zone: zone.name, point })));
    const forces = [...new Set(scene.loadings.flatMap((each) => Object.keys(each.forces)))];
    const group = (label, options) => make("optgroup", { label }, options.map(([value, text]) => make("option", { value }, text)));
    this.what.replaceChildren(
      make("option", { value: "all" }, "Utilisation: all rules"),
      group("One rule", scene.rules.map((rule) => [`rule ${rule.key}`, rule.title])),
      group("One force", forces.map((name) => [`force ${name}`, name])),
    );
    this.when.replaceChildren(
      ...scene.loadings.map((each, index) => group(each.title, each.cases.map((name, column) => [`${index} ${column}`, name]))),
    );
    this.when.value = chosen[1];
    if (!this.when.value) this.when.selectedIndex = 0;
    await this.choose(chosen[0]);
  }

  unpacked({ vertices, facets, owners, patches }) {
    const thirds = (all) => [0, 1, 2].map((n) => all.subarray((n * all.length) / 3, ((n + 1) * all.length) / 3));
    const [[x, y, z], [i, j, k]] = [thirds(unpack(vertices, Float32Array)), thirds(unpack(facets, Uint32Array))];
    return { trace: { x, y, z, i, j, k }, owners: unpack(owners, Uint32Array), patches: unpack(patches, Uint32Array) };
  }

  choose(name = this.what.value) {
    this.what.value = name;
    if (!this.what.value) this.what.value = "all";
    this.when.hidden = !this.what.value.startsWith("force ");
    return this.draw();
  }

  async layer(name) {
    const { layers } = this.scene;
    return unpack((layers[name] ??= await this.load(name)), Float32Array);
  }

  async draw() {
    if (!this.scene) return;
    const turn = ++this.turn;
    const force = this.when.hidden ? null : this.what.value.slice("force ".length);
    const values = await this.layer(force ? `force ${this.when.value} ${force}` : this.what.value);
    if (turn !== this.turn) return;
    const size = (index) => (Number.isNaN(values[index]) ? -1 : Math.abs(values[index]));
    this.highest = values.reduce((best, _, index) => (size(index) > size(best) ? index : best), 0);
    const scale = SCALES[force ? "force" : "ratio"](Math.max(size(this.highest), 0));
    const unit = force && this.scene.loadings[parseInt(this.when.value)].forces[force];
    this.say = (index) => (force ? `${force} = ${forceText(values[index])} ${unit}` : ratioText(values[index]));
    this.peak.textContent = `Go to the peak: ${this.say(this.highest)}`;
    const level = (index) => (Number.isNaN(values[index]) ? 0.01 : scale.level(values[index]));
    this.drawLegend(scale, unit);
    if (this.mesh && !this.cannotDraw) await this.inTurn(() => turn === this.turn && this.drawShell(scale, level, size));
    this.plot.hidden = !this.mesh || Boolean(this.cannotDraw);
    this.tiles.replaceChildren(...(this.plot.hidden ? this.zoneTiles(scale, level, size) : []));
    this.root.classList.toggle("flat", this.plot.hidden);
    this.root.dataset.layer = this.what.value;
  }

  drawLegend({ colours, ticks, isRatio }, unit) {
    const swatch = (colour) => make("i", { style: `background: ${colour}` });
    const key = (colour, text) => make("span", { className: "key" }, swatch(colour), text);
    this.legend.replaceChildren(
      make("span", { className: "ramp" },
        make("span", {}, colours.slice(1, isRatio ? 1 + MET.length : undefined).map(swatch)),
        make("span", {}, ticks.map((text) => make("small", {}, text)))),
      isRatio ? key(colours.at(-1), "not met") : make("span", {}, unit),
      key(NO_VALUE, "no value"),
    );
  }

  async drawShell({ colours }, level, size) {
    const worst = [];
    this.mesh.patches.forEach((patch, index) => (worst[patch] = size(worst[patch] ?? index) > size(index) ? worst[patch] : index));
    this.shown = this.mesh.owners.map((patch) => worst[patch]);
    const bands = colours.flatMap((colour, n) => [[n / colours.length, colour], [(n + 1) / colours.length, colour]]);
    const surface = {
      type: "mesh3d", ...this.mesh.trace, intensity: Float32Array.from(this.shown, level),
      colorscale: bands, cmin: 0, cmax: colours.length, showscale: false, hoverinfo: "none",
      lighting: { ambient: 0.72, diffuse: 0.45, specular: 0, fresnel: 0 }, lightposition: { x: -1e5, y: 1e5, z: 1e5 },
    };
    const axis = (name) => ({ title: { text: `${name}, ${this.scene.mesh.unit}` }, showspikes: false, nticks: 5, color: "#5c6672" });
    this.layout ??= { margin: { l: 0, r: 0, t: 0, b: 0 }, font: { size: 10 }, showlegend: false, scene: { aspectmode: "manual", aspectratio: {}, camera: { eye: { x: 1.45, y: -1.85, z: 1.15 }, center: { x: 0, y: 0, z: -0.15 } } } };
    // To scale, and of a size that fits the view whatever its proportions.
    const ends = [..."xyz"].map((name) => [Math.min, Math.max].map((end) => this.mesh.trace[name].reduce((a, b) => end(a, b))));
    const longest = Math.max(...ends.map(([low, high]) => high - low)), margin = 0.02 * longest;
    ends.forEach(([low, high], n) => {
      this.layout.scene[`${"xyz"[n]}axis`] = { ...axis("XYZ"[n]), range: [low - margin, high + margin] };
      this.layout.scene.aspectratio["xyz"[n]] = (1.6 * (high - low + 2 * margin)) / longest;
    });
    this.layout.scene.annotations = this.labels();
    this.plot.hidden = false;
    const isNew = !this.plot.data;
    await Plotly.react(this.plot, [surface], this.layout, { displayModeBar: false, plotGlPixelRatio: devicePixelRatio });
    this.cannotDraw = this.plot.querySelector(".no-webgl");
    if (isNew) this.plot.on("plotly_hover", ({ points }) => this.hover(this.shown[points[0].pointNumber])).on("plotly_unhover", () => this.hover());
  }

  hover(index) {
    this.hovered = index;
    const place = this.places[index];
    this.readout.textContent = place ? `zone ${place.zone}, point ${place.point}: ${this.say(index)}` : "";
  }

  zoneTiles({ colours }, level, size) {
    let start = 0;
    const tiles = this.scene.zones.map(({ name, points }) => {
      const worst = points.reduce((best, _, n) => (size(start + n) > size(best) ? start + n : best), start);
      start += points.length;
      const style = `border-color: ${colours[Math.floor(level(worst))]}`;
      return make("button", { type: "button", style, onclick: () => this.pick(worst) }, make("b", {}, name), this.say(worst));
    });
    const why = this.mesh ? "This browser cannot draw in 3D" : "The forces have no coordinates";
    return [make("p", {}, `${why}, so each zone shows its peak.`), ...tiles];
  }

  // The vertex that shows the marked point. On a ring that one point stands for, the nearest to the eye.
  marked() {
    const index = this.places.findIndex(({ zone, point }) => zone === this.mark?.zone && point === this.mark.point);
    const { x, y } = this.mesh.trace, { eye } = this.layout.scene.camera;
    const toward = (vertex) => x[vertex] * eye.x + y[vertex] * eye.y;
    return this.mesh.owners.reduce((best, owner, vertex) => (owner === this.mesh.patches[index] && (best < 0 || toward(vertex) > toward(best)) ? vertex : best), -1);
  }

  // Plotly reads markup in a label, so a label holds no name from a file.
  labels() {
    const at = this.marked(), { x, y, z } = this.mesh.trace;
    return at < 0 ? [] : [{ x: x[at], y: y[at], z: z[at], text: "here", bgcolor: "#111", font: { color: "#fff" }, arrowcolor: "#111", arrowhead: 6, arrowwidth: 2, ax: 30, ay: -35 }];
  }

  async point(place) {
    this.mark = place;
    await this.inTurn(() => this.mesh && this.plot.data && !this.plot.hidden && Plotly.relayout(this.plot, { "scene.annotations": this.labels() }));
  }

  pick(index) {
    if (index === undefined) return;
    this.point(this.places[index]);
    this.onPick({ ...this.places[index], index });
  }
}
