import { get } from "../api/client.js";
import { d3 } from "../charts/d3.js";
import { nothing, repeat, svg } from "../ui/lit.js";
import { lineOf, pathOf, TILE_PIXELS, worldPoint } from "./view.js";

/** @import { Line, Point, View } from "./view.js" */

/** @typedef {"land" | "borders" | "rivers"} Layer */
/** @typedef {Record<Layer, Line[]> & { towns: { name: string, point: Point }[] }} Basemap */

const FINE_FROM_SCALE = TILE_PIXELS * 2 ** 5.5;
const DEEPEST_TILES = 17;

/** @type {Map<string, Basemap>} Kept from page to page. */
const loaded = new Map();

/** @type {(text: string, stepsPerDegree: number) => Line} Reads an encoded polyline, as scripts/basemap.js writes it. */
function decoded(text, stepsPerDegree) {
  let place = 0;
  function step() {
    let [bits, shift, chunk] = [0, 0, 32];
    for (; chunk >= 32; shift += 5) {
      chunk = text.charCodeAt(place++) - 63;
      bits |= (chunk & 31) << shift;
    }
    return bits & 1 ? ~(bits >> 1) : bits >> 1;
  }
  /** @type {Point[]} */
  const points = [];
  for (let lat = 0, lon = 0; place < text.length;) {
    lat += step();
    lon += step();
    points.push(worldPoint(lon / stepsPerDegree, lat / stepsPerDegree));
  }
  return lineOf(points);
}

/** @type {(detail: string, signal: AbortSignal) => Promise<void>} */
async function load(detail, signal) {
  /** @type {Record<Layer, string[]> & { stepsPerDegree: number, towns: [string, number, number][] }} */
  const file = await get(`/dashboard/map/basemap/${detail}.json`, {}, signal);
  const lines = (/** @type {Layer} */ layer) => file[layer].map((text) => decoded(text, file.stepsPerDegree));
  loaded.set(detail, {
    land: lines("land"),
    borders: lines("borders"),
    rivers: lines("rivers"),
    towns: file.towns.map(([name, lon, lat]) => ({ name, point: worldPoint(lon, lat) })),
  });
}

/**
 * Land, borders, rivers and towns from Natural Earth, each level of detail fetched when it is first needed.
 *
 * @param {import("../shell/router.js").Context} context
 * @param {string} [tileUrl] of a server whose tiles then cover them
 */
export function background(context, tileUrl) {
  const tasks = { coarse: context.task(), fine: context.task() };
  /** @type {{ view?: View, basemap?: Basemap, drawn?: unknown }} */
  let last = {};

  /** @param {View} view */
  function basemapFor(view) {
    const detail = view.scale < FINE_FROM_SCALE ? "coarse" : "fine";
    const task = tasks[detail];
    if (!loaded.has(detail) && !task.pending && !task.problem) task.run((signal) => load(detail, signal));
    return loaded.get(detail) ?? loaded.get("coarse");
  }

  return {
    problem: () => tasks.coarse.problem ?? tasks.fine.problem,

    /** @param {View} view Tiles bring their own names. */
    towns: (view) => (tileUrl ? [] : (basemapFor(view)?.towns ?? [])),

    /** @param {View} view */
    draw(view) {
      const basemap = basemapFor(view);
      if (view !== last.view || basemap !== last.basemap) {
        const drawn = svg`${basemap ? layers(basemap, view) : nothing}${tileUrl ? tiles(tileUrl, view) : nothing}`;
        last = { view, basemap, drawn };
      }
      return last.drawn;
    },
  };
}

/** @type {(basemap: Basemap, view: View) => unknown} */
const layers = (basemap, view) => svg`
  <rect class="sea" width=${view.width} height=${view.height} />
  ${/** @type {const} */ (["land", "rivers", "borders"]).map((layer) => svg`<path class=${layer} d=${pathOf(basemap[layer], view)} />`)}`;

/** @type {(url: string, view: View) => unknown} */
function tiles(url, view) {
  const z = Math.max(0, Math.min(DEEPEST_TILES, Math.round(Math.log2(view.scale / TILE_PIXELS))));
  const across = 2 ** z;
  const size = view.scale / across;
  const columns = d3.range(Math.floor(view.left * across), view.right * across);
  const rows = d3.range(Math.max(0, Math.floor(view.top * across)), Math.min(1, view.bottom) * across);
  /** @type {(x: number, y: number) => string} */
  const address = (x, y) =>
    url
      .replace("{z}", String(z))
      .replace("{x}", String(((x % across) + across) % across))
      .replace("{y}", String(y));
  /** @param {Event & { target: Element }} event A missing tile leaves the shipped map showing. */
  const hide = ({ target }) => target.setAttribute("visibility", "hidden");
  return svg`<g class="tiles">${repeat(
    d3.cross(columns, rows),
    (tile) => `${z},${tile}`,
    ([
      x,
      y,
    ]) => svg`<image href=${address(x, y)} x=${x * size - view.left * view.scale} y=${y * size - view.top * view.scale}
      width=${size + 0.5} height=${size + 0.5} @error=${hide} />`,
  )}</g>`;
}
