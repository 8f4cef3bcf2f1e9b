import { d3 } from "../charts/d3.js";
import { html, render } from "../ui/lit.js";
import { TILE_PIXELS, View } from "./view.js";

/** @import { Point } from "./view.js" */

/**
 * @typedef {object} Scene
 * @property {Point[]} extent what the map opens on; another array makes it do so again
 * @property {string} [start] a view from an address, to open on instead
 * @property {(view: View) => unknown} draw
 * @property {(pixel: Point | null) => boolean} point says whether something lies under the pointer
 * @property {(pixel: Point | null) => void} pick
 * @property {(view: View, byHand: boolean) => void} settle called when a movement ends
 */

const CLOSEST_SCALE = TILE_PIXELS * 2 ** 16;
const KEY_STEP_PIXELS = 70;

/** Pans and zooms by mouse, touch and keyboard, and draws a scene. */
export class MapElement extends HTMLElement {
  /** @type {Scene | undefined} */
  #scene;
  /** @type {View | undefined} */
  #view;
  #frame = 0;
  #byHand = false;
  #surface = document.createElement("div");
  #buttons = document.createElement("div");
  #observer = new ResizeObserver(() => this.#resize());
  /** @type {import("d3").ZoomBehavior<HTMLDivElement, unknown>} */
  #zoom = d3.zoom();

  /** @param {Scene} scene */
  set scene(scene) {
    const moved = this.#scene && scene.extent !== this.#scene.extent;
    this.#scene = scene;
    if (moved) this.#showAll();
    this.#drawSoon();
  }

  connectedCallback() {
    if (!this.#surface.isConnected) this.#build();
    this.#observer.observe(this);
  }

  disconnectedCallback() {
    this.#observer.disconnect();
    cancelAnimationFrame(this.#frame);
  }

  /** @type {(point: Point, leastScale: number) => void} */
  moveTo(point, leastScale) {
    this.#byHand = true;
    this.#show(new View(point, Math.max(leastScale, this.#view?.scale ?? 0), this.clientWidth, this.clientHeight));
  }

  #build() {
    const surface = this.#surface;
    Object.assign(surface, {
      className: "map-surface",
      tabIndex: 0,
      role: "application",
      ariaLabel: "Map. The arrow keys move it, plus and minus zoom, and 0 shows all. The ranking lists the same mines.",
    });
    this.#buttons.className = "map-buttons";
    this.append(surface, this.#buttons);
    render(
      html`
        <button type="button" aria-label="Zoom in" @click=${() => this.#zoomBy(2)}>+</button>
        <button type="button" aria-label="Zoom out" @click=${() => this.#zoomBy(0.5)}>−</button>
        <button type="button" aria-label="Show all mines" title="Show all mines" @click=${() => this.#showAll()}>
          <svg viewBox="0 0 14 14" aria-hidden="true"><path d="M1 5V1h4M9 1h4v4M13 9v4H9M5 13H1V9" /></svg>
        </button>
      `,
      this.#buttons,
    );
    this.#zoom
      .translateExtent([
        [-Infinity, 0],
        [Infinity, 1],
      ])
      .clickDistance(4)
      // The wheel scrolls the page until the map has been chosen.
      .filter((event) => (event.type === "wheel" ? event.ctrlKey || document.activeElement === surface : !event.button))
      .on("zoom", (/** @type {import("d3").D3ZoomEvent<Element, unknown>} */ { transform, sourceEvent }) => {
        const { clientWidth: width, clientHeight: height } = this;
        this.#byHand ||= Boolean(sourceEvent);
        this.#view = new View(transform.invert([width / 2, height / 2]), transform.k, width, height);
        this.#drawSoon();
      })
      .on("end", () => this.isConnected && this.#view && this.#scene?.settle(this.#view, this.#byHand));
    d3.select(surface)
      .call(this.#zoom)
      .on("pointerdown", () => surface.focus({ preventScroll: true }))
      .on(
        "pointermove",
        (event) => event.buttons || surface.classList.toggle("pointing", this.#scene?.point(d3.pointer(event))),
      )
      .on("pointerleave", () => this.#scene?.point(null))
      .on("click", (event) => this.#scene?.pick(d3.pointer(event)))
      .on("keydown", (event) => this.#press(event));
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    /** @type {(east: number, south: number) => () => void} */
    const pan = (east, south) => () => {
      const step = KEY_STEP_PIXELS / (this.#view?.scale ?? 1);
      this.#byHand = true;
      this.#zoom.translateBy(d3.select(this.#surface), -east * step, -south * step);
    };
    const act = {
      ArrowLeft: pan(-1, 0),
      ArrowRight: pan(1, 0),
      ArrowUp: pan(0, -1),
      ArrowDown: pan(0, 1),
      "+": () => this.#zoomBy(2),
      "=": () => this.#zoomBy(2),
      "-": () => this.#zoomBy(0.5),
      0: () => this.#showAll(),
      Escape: () => this.#scene?.pick(null),
    }[event.key];
    if (!act || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    act();
  }

  /** @param {number} factor */
  #zoomBy(factor) {
    this.#byHand = true;
    this.#zoom.scaleBy(d3.select(this.#surface), factor);
  }

  #showAll() {
    this.#byHand = false;
    this.#show(View.around(this.#scene?.extent ?? [], this.clientWidth, this.clientHeight));
  }

  #resize() {
    const { clientWidth: width, clientHeight: height } = this;
    if (width === 0) return;
    this.#zoom.scaleExtent([width, CLOSEST_SCALE]);
    const kept = this.#view ? this.#byHand && this.#view : View.parse(this.#scene?.start ?? "", width, height);
    this.#byHand = Boolean(kept);
    if (kept) this.#show(new View(kept.centre, Math.max(width, kept.scale), width, height));
    else this.#showAll();
  }

  /** @param {View} view */
  #show({ left, top, scale, width }) {
    if (width > 0) this.#zoom.transform(d3.select(this.#surface), d3.zoomIdentity.scale(scale).translate(-left, -top));
  }

  #drawSoon() {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => {
      const view = this.#view;
      if (!view) return;
      render(
        html`<svg viewBox="0 0 ${view.width} ${view.height}" aria-hidden="true">${this.#scene?.draw(view)}</svg>`,
        this.#surface,
      );
    });
  }
}

customElements.define("fd-map", MapElement);
