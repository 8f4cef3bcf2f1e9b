import { svg } from "../ui/lit.js";

/** @typedef {{ left: number, top: number, right: number, bottom: number }} Box */
/** @typedef {{ x: number, y: number, radius: number }} Spot */
/** @typedef {Spot & { text: string, look: "chosen" | "mine" | "quiet" | "town" }} Label */

const HEIGHT = 14;
const MOST_CHARACTERS = 30;
const ruler = document.createElement("canvas").getContext("2d");
if (ruler) ruler.font = `600 12px ${getComputedStyle(document.body).fontFamily}`;

/** @type {(spot: Spot) => Box} A name that came closer would seem to be this spot's. */
function roomOf({ x, y, radius }) {
  const room = radius + 4;
  return { left: x - room, top: y - room, right: x + room, bottom: y + room };
}

/** @param {string} name A register puts the company first and the mine last, so the last words are kept. */
const shortened = (name) =>
  name.length <= MOST_CHARACTERS ? name : `…${name.slice(4 - MOST_CHARACTERS).replace(/^\S*\s+(?=\S{3})/, " ")}`;

/** @type {(a: Box, b: Box) => boolean} */
const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/**
 * Sets each label, the first ones first, on a side of its spot where it covers nothing. One that has none is left out.
 *
 * @param {Label[]} labels
 * @param {(Spot & { faint: boolean })[]} symbols A mine with a verdict may cover the faint ones, and the chosen mine any.
 * @param {Box[]} reserved for the map's own controls
 * @param {{ width: number, height: number }} size
 */
export function placed(labels, symbols, reserved, { width, height }) {
  const taken = [...reserved];
  /** @param {Box} box */
  const isOpen = (box) =>
    box.left > 2 &&
    box.top > 2 &&
    box.right < width - 2 &&
    box.bottom < height - 2 &&
    !taken.some((other) => overlap(box, other));

  return labels.flatMap(({ x, y, radius, text, look }) => {
    const shown = shortened(text);
    const length = ruler?.measureText(shown).width ?? 7 * shown.length;
    const [away, corner] = [radius + 3, 0.7 * radius + 1];
    const sides = [
      [x + away, y - HEIGHT / 2],
      [x - away - length, y - HEIGHT / 2],
      [x - length / 2, y - away - HEIGHT],
      [x - length / 2, y + away],
      [x + corner, y + corner],
      [x + corner, y - corner - HEIGHT],
      [x - corner - length, y - corner - HEIGHT],
      [x - corner - length, y + corner],
    ]
      .map(([left = 0, top = 0]) => ({ left, top, right: left + length, bottom: top + HEIGHT }))
      .filter(isOpen);
    const others = symbols.filter((spot) => Math.hypot(spot.x - x, spot.y - y) + spot.radius > radius);
    /** @param {Spot[]} spots */
    const clearOf = (spots) => sides.find((side) => !spots.some((spot) => overlap(side, roomOf(spot))));
    const fallbacks = {
      chosen: () => sides[0],
      mine: () => clearOf(others.filter(({ faint }) => !faint)),
      quiet: () => null,
      town: () => null,
    };
    const box = clearOf(others) ?? fallbacks[look]();
    if (!box) return [];
    taken.push({ left: box.left - 4, top: box.top - 2, right: box.right + 4, bottom: box.bottom + 2 });
    const [anchor, at] = box.left > x ? ["start", box.left] : box.right < x ? ["end", box.right] : ["middle", x];
    const name = svg`<text class="label ${look}" x=${at} y=${box.bottom - 3} text-anchor=${anchor}>${shown}</text>`;
    return look === "town" ? [svg`<circle class="town" cx=${x} cy=${y} r="1.8" />`, name] : [name];
  });
}
