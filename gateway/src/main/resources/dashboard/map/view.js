// Web Mercator. A world point is [x, y] from 0 to 1, east and south from the date line's northern end.

/** @typedef {[x: number, y: number]} Point */

const RADIANS = Math.PI / 180;
const EQUATOR_M = 40_075_017;
const MOST_LATITUDE = 85.05;
export const TILE_PIXELS = 256;
/** A map opens no closer than this, so that a border or a town shows where it is. */
const OPENING_SCALE = TILE_PIXELS * 2 ** 9.4;

/** @type {(lon: number, lat: number) => Point} */
export function worldPoint(lon, lat) {
  const north = Math.max(-MOST_LATITUDE, Math.min(MOST_LATITUDE, lat)) * RADIANS;
  return [0.5 + lon / 360, 0.5 - Math.asinh(Math.tan(north)) / (2 * Math.PI)];
}

/** @param {Point} point The longitude runs on past the date line. */
export const degreesOf = ([x, y]) => ({
  lon: 360 * (x - 0.5),
  lat: Math.atan(Math.sinh(2 * Math.PI * (0.5 - y))) / RADIANS,
});

/** What a map shows at one moment. */
export class View {
  /**
   * @param {Point} centre
   * @param {number} scale the equator's length in pixels
   * @param {number} width
   * @param {number} height
   */
  constructor(centre, scale, width, height) {
    this.centre = centre;
    this.scale = scale;
    this.width = width;
    this.height = height;
    this.left = centre[0] - width / scale / 2;
    this.right = centre[0] + width / scale / 2;
    this.top = centre[1] - height / scale / 2;
    this.bottom = centre[1] + height / scale / 2;
    this.metresPerPixel = (EQUATOR_M * Math.cos(degreesOf(centre).lat * RADIANS)) / scale;
  }

  /**
   * The closest view that holds all points, across the date line if that is the shorter way.
   *
   * @type {(points: Point[], width: number, height: number) => View}
   */
  static around(points, width, height) {
    if (points.length === 0) return new View([0.5, 0.42], width, width, height);
    const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
    for (const values of [xs, ys]) values.sort((a, b) => a - b);
    let [west, span] = [0, Infinity];
    xs.forEach((x, i) => {
      const around = (xs.at(i - 1) ?? x) + (i === 0 ? 0 : 1) - x;
      if (around < span) [west, span] = [x, around];
    });
    const [top = 0, bottom = 0] = [ys[0], ys.at(-1)];
    const scale = Math.max(width, Math.min(OPENING_SCALE, (0.68 * width) / span, (0.7 * height) / (bottom - top)));
    return new View([west + span / 2, (top + bottom) / 2], scale, width, height);
  }

  /** @type {(point: Point) => Point} The pixel of the point, on whichever turn around the earth is nearest. */
  pixel([x, y]) {
    const east = x - this.centre[0];
    return [this.width / 2 + (east - Math.round(east)) * this.scale, (y - this.top) * this.scale];
  }

  /** @type {(pixel: Point, margin?: number) => boolean} */
  holds([x, y], margin = 0) {
    return x > -margin && x < this.width + margin && y > -margin && y < this.height + margin;
  }

  /** Latitude, longitude and zoom level, for an address. */
  toString() {
    const { lat, lon } = degreesOf([this.centre[0] - Math.floor(this.centre[0]), this.centre[1]]);
    return `${lat.toFixed(4)}_${lon.toFixed(4)}_${Math.log2(this.scale / TILE_PIXELS).toFixed(2)}`;
  }

  /** @type {(text: string, width: number, height: number) => View | null} */
  static parse(text, width, height) {
    const [lat = NaN, lon = NaN, zoom = NaN] = text.split("_").map(Number);
    const sound = Math.abs(lat) <= 90 && Math.abs(lon) <= 180 && zoom >= 0 && zoom <= 20;
    return sound ? new View(worldPoint(lon, lat), TILE_PIXELS * 2 ** zoom, width, height) : null;
  }
}

/** @typedef {{ points: Point[], left: number, right: number, top: number, bottom: number }} Line */

/** @type {(points: Point[]) => Line} */
export function lineOf(points) {
  const line = { points, left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity };
  for (const [x, y] of points) {
    line.left = Math.min(line.left, x);
    line.right = Math.max(line.right, x);
    line.top = Math.min(line.top, y);
    line.bottom = Math.max(line.bottom, y);
  }
  return line;
}

/** @param {import("../findings/types.js").MultiPolygon} geometry */
export const ringsOf = ({ coordinates }) =>
  coordinates.flat().map((ring) => lineOf(ring.map(([lon, lat]) => worldPoint(lon, lat))));

/**
 * One SVG path of all lines in view. It skips points that fall on their neighbour's pixel, and those that lie beyond the
 * same edge as both neighbours, so that a continent costs no more than its visible part.
 *
 * @type {(lines: Line[], view: View) => string}
 */
export function pathOf(lines, view) {
  const { left, right, top, bottom, scale } = view;
  /** @type {(point: Point | undefined, turn: number) => number} */
  const edges = (point, turn) =>
    point
      ? +(point[0] + turn < left) |
        (+(point[0] + turn > right) << 1) |
        (+(point[1] < top) << 2) |
        (+(point[1] > bottom) << 3)
      : 0;
  let path = "";
  for (let turn = Math.floor(left); turn < right; turn++) {
    for (const line of lines) {
      if (line.right + turn < left || line.left + turn > right || line.bottom < top || line.top > bottom) continue;
      let [command, lastX, lastY, lastEdges] = ["M", NaN, NaN, 0];
      line.points.forEach((point, i, points) => {
        const beyond = edges(point, turn);
        if (lastEdges & beyond & edges(points[i + 1], turn)) return;
        const x = Math.round(10 * (point[0] + turn - left) * scale) / 10;
        const y = Math.round(10 * (point[1] - top) * scale) / 10;
        if (Math.abs(x - lastX) + Math.abs(y - lastY) < 1.2 && i + 1 < points.length) return;
        path += `${command}${x} ${y}`;
        [command, lastX, lastY, lastEdges] = ["L", x, y, beyond];
      });
    }
  }
  return path;
}
