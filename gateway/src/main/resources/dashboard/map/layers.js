import { d3 } from "../charts/d3.js";
import { icon, symbol, verdictName } from "../findings/verdicts.js";
import { number, quantity } from "../ui/format.js";
import { html, nothing, svg } from "../ui/lit.js";
import { placed } from "./labels.js";

/** @import { Label, Spot } from "./labels.js" */
/** @import { MinePlace, Places, ShaftPlace } from "./places.js" */
/** @import { Point, View } from "./view.js" */

/** @typedef {Spot & { place: MinePlace | ShaftPlace, mine: MinePlace, plain?: boolean }} Drawn A plain shaft is a dot. */

/** Metres to a pixel below which shafts show as dots, and as symbols of their own. */
export const SHAFT_DOTS_BELOW_M = 260;
const SHAFT_SYMBOLS_BELOW_M = 45;
const MOST = { mineLabels: 60, untestedLabels: 24, shaftLabels: 40, townLabels: 14, obstacles: 500 };

/** @type {(places: Places, view: View) => { radiusOf: (kt: number) => number, largestKt: number }} Area goes with methane. */
function sizes({ mines, shafts }, view) {
  const largestKt = d3.max([...mines, ...shafts], (place) => place.ktPerYear) || 1;
  const largest = d3.scaleLog([30, 150, 20_000], [24, 14, 9]).clamp(true)(view.metresPerPixel);
  return { largestKt, radiusOf: (kt) => largest * Math.sqrt(Math.max(0, kt) / largestKt) };
}

/** @type {(places: Places, view: View) => Drawn[]} What is in view, the most important first. */
export function layOut(places, view) {
  const { radiusOf } = sizes(places, view);
  const shafts = view.metresPerPixel < SHAFT_DOTS_BELOW_M ? places.shafts : [];
  return [...places.mines, ...shafts].flatMap((place) => {
    const [x, y] = view.pixel(place.point);
    if (!view.holds([x, y], 30)) return [];
    const plain = "of" in place && (view.metresPerPixel > SHAFT_SYMBOLS_BELOW_M || !place.pair);
    const radius = plain ? 2.2 : Math.max(place.verdict === "no-data" ? 2.5 : 4.5, radiusOf(place.ktPerYear ?? 0));
    return { x, y, radius, place, plain, mine: "of" in place ? place.of : place };
  });
}

/** @type {(drawn: Drawn[], pixel: Point) => Drawn | undefined} */
export function nearest(drawn, [x, y]) {
  const away = (/** @type {Drawn} */ spot) => Math.hypot(spot.x - x, spot.y - y);
  return d3.least(
    drawn.filter((spot) => away(spot) < Math.max(12, 1.2 * spot.radius)),
    away,
  );
}

/** @type {(drawn: Drawn[], view: View, marked: (string | undefined)[]) => unknown} `marked` holds mines' ids. */
export function symbols(drawn, view, marked) {
  const [mines, shafts] = [
    drawn.filter((spot) => spot.place === spot.mine),
    drawn.filter((spot) => spot.place !== spot.mine),
  ];
  const untested = mines.filter(({ place }) => place.verdict === "no-data");
  const shaped = [
    ...mines.filter(({ place }) => place.verdict !== "no-data").reverse(),
    ...shafts.filter(({ plain }) => !plain),
  ];
  /** @param {Spot} spot There may be thousands, so they share one path. */
  function square({ x, y, radius }) {
    const side = (1.76 * radius).toFixed(1);
    return `M${(x - 0.88 * radius).toFixed(1)} ${(y - 0.88 * radius).toFixed(1)}h${side}v${side}h-${side}Z`;
  }
  return svg`
    <path class="tethers" d=${shafts.map(({ x, y, mine }) => `M${x} ${y}L${view.pixel(mine.point).join(" ")}`).join("")} />
    <path class="untested" d=${untested.map(square).join("")} />
    ${shaped.map(({ place, radius, x, y }) => symbol(place, radius, x, y))}
    ${shafts.map(({ x, y }) => shaftDot(x, y))}
    ${mines.filter(({ mine }) => mine.mine.positionInDoubt).map(({ x, y, radius }) => doubtRing(x, y, 1.3 * radius + 3))}
    ${mines.filter(({ mine }) => marked.includes(mine.mine.facility)).map(({ x, y, radius }) => svg`<circle class="chosen" cx=${x} cy=${y} r=${1.4 * radius + 3} />`)}`;
}

/** @type {(x: number, y: number) => unknown} */
const shaftDot = (x, y) => svg`<circle class="shaft" cx=${x} cy=${y} r="2.4" />`;

/** @type {(x: number, y: number, radius: number) => unknown} */
const doubtRing = (x, y, radius) => svg`<circle class="doubt" cx=${x} cy=${y} r=${radius} />`;

/** @type {(drawn: Drawn[], towns: { name: string, point: Point }[], view: View, marked: (string | undefined)[]) => unknown} */
export function names(drawn, towns, view, marked) {
  const inView = drawn.filter(({ x, y }) => view.holds([x, y]));
  /** @param {Drawn} spot */
  const isMarked = ({ mine }) => marked.includes(mine.mine.facility);
  /** @type {(spot: Drawn, look: Label["look"]) => Label} */
  const label = (spot, look) => ({
    ...spot,
    radius: 1.25 * spot.radius + (look === "chosen" ? 0.15 * spot.radius + 4 : 0),
    text: spot.place.name,
    look,
  });
  const mines = inView.filter((spot) => spot.place === spot.mine);
  const others = mines
    .filter((spot, i) => !isMarked(spot) && (spot.place.verdict !== "no-data" || i < MOST.untestedLabels))
    .slice(0, MOST.mineLabels);
  const shafts = view.metresPerPixel < SHAFT_SYMBOLS_BELOW_M ? inView.filter((spot) => spot.place !== spot.mine) : [];
  /** @type {Label[]} */
  const labels = [
    ...mines.filter(isMarked).map((spot) => label(spot, "chosen")),
    ...others.map((spot) => label(spot, spot.place.verdict === "no-data" ? "quiet" : "mine")),
    ...shafts.slice(0, MOST.shaftLabels).map((spot) => label(spot, "quiet")),
    ...towns
      .filter(({ point }) => view.holds(view.pixel(point)))
      .slice(0, MOST.townLabels)
      .map(({ name, point }) => ({
        x: view.pixel(point)[0],
        y: view.pixel(point)[1],
        radius: 2,
        text: name,
        look: /** @type {const} */ ("town"),
      })),
  ];
  const reserved = [
    { left: view.width - 56, top: 0, right: view.width, bottom: 130 },
    { left: 0, top: view.height - 40, right: 170, bottom: view.height },
    { left: view.width - 170, top: view.height - 70, right: view.width, bottom: view.height },
  ];
  const obstacles = inView
    .slice(0, MOST.obstacles)
    .map((spot) => ({ ...spot, faint: spot.plain || spot.place.verdict === "no-data" }));
  return placed(labels, obstacles, reserved, view);
}

/** @type {(most: number) => number} The largest of 1, 2, 5, 10 and so on that is no larger. */
function roundDown(most) {
  const power = 10 ** Math.floor(Math.log10(most));
  return power * ([5, 2].find((digit) => digit * power <= most) ?? 1);
}

/** @type {(places: Places, view: View) => unknown} The scale bar, which holds at the map's middle, and the key to sizes. */
export function scales(places, view) {
  const metres = roundDown(120 * view.metresPerPixel);
  const { radiusOf, largestKt } = sizes(places, view);
  const kt = roundDown(largestKt);
  const sized = places.mines.some((place) => place.ktPerYear);
  return svg`
    <g class="scale" transform="translate(14 ${view.height - 14})">
      <path d="M0 -5V0H${metres / view.metresPerPixel}V-5" />
      <text class="label" x="5" y="-6">${metres < 1000 ? quantity(metres, "m") : quantity(metres / 1000, "km")}</text>
    </g>
    ${
      sized
        ? svg`<g class="sizes" transform="translate(${view.width - 14} ${view.height - 12})">
            <rect x="-142" y=${-19 - 2 * radiusOf(kt)} width="148" height=${25 + 2 * radiusOf(kt)} rx="3" />
            ${[kt / 5, kt].map(
              (value, i) => svg`
              <circle cx=${-122 + 42 * i} cy=${-14 - radiusOf(value)} r=${radiusOf(value)} />
              <text class="label" x=${-122 + 42 * i} text-anchor="middle">${number(value)}</text>`,
            )}
            <text class="label" text-anchor="end">kt a year</text>
          </g>`
        : nothing
    }`;
}

/** @param {{ outlines: boolean, doubts: boolean }} shown */
export const mapLegend = ({ outlines, doubts }) => html`
  <ul class="legend" aria-label="Legend">
    ${/** @type {const} */ (["higher", "consistent", "lower"]).map((verdict) => html`<li>${icon(symbol({ verdict, indicative: false }, 5.5))}${verdictName({ verdict, indicative: false })}</li>`)}
    <li>${icon(symbol({ verdict: "higher", indicative: true }, 5.5))}Pale: indicative, or of some shafts only</li>
    <li>${icon(symbol({ verdict: "no-data", indicative: false }, 5.5))}No verdict: not cleared</li>
    <li>${icon(shaftDot(0, 0))}Shaft</li>
    ${doubts ? html`<li>${icon(doubtRing(0, 0, 6.5))}Position in doubt</li>` : nothing}
    ${outlines ? html`<li>${icon(svg`<path class="outlines" d="M-7 -3L1 -6L7 0L3 6L-5 5Z" />`)}Mining area</li>` : nothing}
  </ul>
`;
