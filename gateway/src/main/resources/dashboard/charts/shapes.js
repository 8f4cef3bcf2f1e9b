/** @typedef {"circle" | "square" | "diamond" | "up" | "down" | "cross"} Shape */

/**
 * An SVG path around the origin, with about the area of a circle of this radius.
 *
 * @param {Shape} shape
 * @param {number} r
 */
export function shapePath(shape, r) {
  /** @param {number[]} corners */
  const polygon = (...corners) => `M${corners.map((c) => (c * r).toFixed(2)).join(" ")}Z`;
  switch (shape) {
    case "circle":
      return `M${-r} 0a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0Z`;
    case "square":
      return polygon(-0.88, -0.88, 0.88, -0.88, 0.88, 0.88, -0.88, 0.88);
    case "diamond":
      return polygon(0, -1.25, 1.25, 0, 0, 1.25, -1.25, 0);
    case "up":
      return polygon(0, -1.25, 1.3, 1, -1.3, 1);
    case "down":
      return polygon(0, 1.25, 1.3, -1, -1.3, -1);
    case "cross":
      return polygon(-1, -1, 1, 1) + polygon(-1, 1, 1, -1);
  }
}
