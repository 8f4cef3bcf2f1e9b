import { html, render, svg } from "../ui/lit.js";
import { CHARACTER_WIDTH, domainOf, drawAxes, scaleOf, ticksOf } from "./axes.js";
import { d3 } from "./d3.js";

/**
 * @typedef {object} Plot
 * @property {import("./axes.js").Axis} x
 * @property {import("./axes.js").Axis} y
 * @property {import("./marks.js").Mark[]} marks the first lies lowest
 * @property {number} [height] of the frame, in pixels
 * @property {boolean} [sameScale] a unit is as long across as up, as on a map
 */

const MARGIN = { top: 24, right: 10, bottom: 42 };

/** @type {(plot: Plot, fullWidth: number, description: string) => unknown} */
function draw(plot, fullWidth, description) {
  const points = plot.marks.flatMap((mark) => mark.points);
  const height = plot.height ?? (plot.y.categories ? 28 * plot.y.categories.length : 250);
  let xDomain = domainOf(
    plot.x,
    points.map(([x = NaN]) => x),
  );
  let yDomain = domainOf(
    plot.y,
    points.map(([, y = NaN]) => y),
  );
  const yTicks = () => ticksOf(plot.y, yDomain, Math.max(3, height / 55));
  const longest = d3.max(yTicks(), (tick) => tick.text.length) ?? 0;
  const room = Math.min(0.42 * fullWidth, Math.max(34, 12 + CHARACTER_WIDTH * longest));
  const width = fullWidth - room - MARGIN.right;
  if (plot.sameScale) {
    const perPixel = 1.08 * Math.max((xDomain[1] - xDomain[0]) / width, (yDomain[1] - yDomain[0]) / height);
    xDomain = widened(xDomain, perPixel * width);
    yDomain = widened(yDomain, perPixel * height);
  }
  const frame = { x: scaleOf(plot.x, xDomain, 0, width), y: scaleOf(plot.y, yDomain, height, 0), width, height };
  const xTicks = ticksOf(plot.x, xDomain, Math.max(3, width / 95));
  return html`
    <svg
      viewBox="${-room} ${-MARGIN.top} ${fullWidth} ${height + MARGIN.top + MARGIN.bottom}"
      role="img"
      aria-label=${description}
    >
      ${drawAxes(frame, { axis: plot.x, ticks: xTicks }, { axis: plot.y, ticks: yTicks(), room })}
      ${svg`<svg width=${width} height=${height} overflow=${plot.x.domain || plot.y.domain ? "hidden" : "visible"}>${plot.marks.map((mark) => mark.draw(frame))}</svg>`}
    </svg>
  `;
}

/** @type {(domain: [number, number], span: number) => [number, number]} */
const widened = ([low, high], span) => [(low + high - span) / 2, (low + high + span) / 2];

/** Draws at the width that it is given, so that text keeps its size on a phone. */
class ResponsiveElement extends HTMLElement {
  /** @type {(width: number) => unknown} */
  #view = () => null;
  #width = 0;
  #observer = new ResizeObserver(() => requestAnimationFrame(() => this.#measure()));
  /** Paper has a width of its own, of which no observer is told. */
  #paper = matchMedia("print");

  /** @param {(width: number) => unknown} view */
  set view(view) {
    if (view === this.#view) return;
    this.#view = view;
    if (this.#width > 0) render(view(this.#width), this);
  }

  connectedCallback() {
    this.#observer.observe(this);
    this.#paper.onchange = () => this.#measure();
    queueMicrotask(() => this.#measure());
  }

  disconnectedCallback() {
    this.#observer.disconnect();
    this.#paper.onchange = null;
  }

  #measure() {
    if (this.clientWidth > 0 && this.clientWidth !== this.#width) {
      this.#width = this.clientWidth;
      render(this.#view(this.#width), this);
    }
  }
}

customElements.define("fd-plot", ResponsiveElement);

/** @param {(width: number) => unknown} view an `svg` element with a `viewBox` of this width */
export const responsive = (view) => html`<fd-plot .view=${view}></fd-plot>`;

/** @type {(spec: Plot, description: string) => unknown} The description is what a screen reader says of it. */
export const plot = (spec, description) => responsive((width) => draw(spec, width, description));
