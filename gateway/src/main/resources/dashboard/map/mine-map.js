import { getAll } from "../api/client.js";
import { session } from "../shell/session.js";
import { html, nothing, svg } from "../ui/lit.js";
import { problemNotice } from "../ui/parts.js";
import { background } from "./background.js";
import { layOut, mapLegend, names, nearest, scales, SHAFT_DOTS_BELOW_M, symbols } from "./layers.js";
import { MapElement } from "./map-element.js";
import { degreesOf, pathOf, ringsOf, TILE_PIXELS } from "./view.js";

/** @import { MultiPolygon, Region } from "../findings/types.js" */
/** @import { MinePlace, Places } from "./places.js" */
/** @import { Line, Point, View } from "./view.js" */

const ONE_MINE_SCALE = TILE_PIXELS * 2 ** 12;
const CARD_PIXELS = 290;

/**
 * @typedef {object} Shown
 * @property {Places} places
 * @property {Point[]} extent
 * @property {Region} [region]
 * @property {string} [chosen] a mine's id
 */

/**
 * @param {import("../shell/router.js").Context} context `?at=` is the view to open on
 * @param {{ choose: (facility: string | undefined) => void, move: (at: string | undefined) => void }} on
 */
export function mineMap(context, on) {
  const { tiles } = session.settings;
  const ground = background(context, tiles?.url);
  const outlines = outlinesNearView(context);
  /** @type {import("./layers.js").Drawn[]} */
  let drawn = [];
  /** @type {string | undefined} */
  let pointedAt;
  /** @type {Shown | undefined} */
  let shown;
  const element = new MapElement();

  /** @param {Shown} now */
  function setScene(now) {
    shown = now;
    const { places, extent, region, chosen } = now;
    const border = region ? ringsOf(region.geometry) : [];
    element.scene = {
      extent,
      start: context.query.at,
      draw(view) {
        drawn = layOut(places, view);
        const underCard = drawn.some(
          ({ x, place, mine }) => place === mine && mine.mine.facility === chosen && x < CARD_PIXELS,
        );
        element.classList.toggle("card-right", underCard);
        return svg`
          ${ground.draw(view)}
          <path class="region" d=${pathOf(border, view)} />
          <path class="outlines" d=${pathOf(outlines.of(places.mines, view), view)} />
          ${symbols(drawn, view, [chosen, pointedAt])} ${names(drawn, ground.towns(view), view, [chosen, pointedAt])}
          ${scales(places, view)}`;
      },
      point(pixel) {
        const facility = pixel ? nearest(drawn, pixel)?.mine.mine.facility : undefined;
        if (facility !== pointedAt && shown) {
          pointedAt = facility;
          setScene(shown);
        }
        return facility !== undefined;
      },
      pick: (pixel) => on.choose(pixel ? nearest(drawn, pixel)?.mine.mine.facility : undefined),
      settle(view, byHand) {
        on.move(byHand ? String(view) : undefined);
        outlines.cover(view);
      },
    };
  }

  return {
    /** @param {MinePlace} place */
    showClosely({ point }) {
      element.moveTo(point, ONE_MINE_SCALE);
      element.scrollIntoView({ block: "nearest" });
    },

    /** @type {(now: Shown, card: unknown) => unknown} */
    view(now, card) {
      setScene(now);
      const { mines } = now.places;
      return html`
        <section class="map" aria-label="Map">
          <div class="map-frame">${element}${card}</div>
          <div class="stack tight map-notes">
            ${mapLegend({ outlines: outlines.any(), doubts: mines.some(({ mine }) => mine.positionInDoubt) })}
            <p class="hint">
              A mine's area shows its annual figure, or without one the measured rate as if it lasted a year, which is
              no annual total. Close up, a shaft shows its measured rate, and its verdict against its own sensors.
              <span class="screen-only">Click the map to zoom with the wheel.</span>
              Base map: ${tiles?.credit ? `${tiles.credit}; ` : nothing}Natural Earth.
            </p>
            ${problemNotice(ground.problem() ?? outlines.problem(), "A part of the map could not be loaded")}
          </div>
        </section>
      `;
    },
  };
}

/** @param {import("../shell/router.js").Context} context Fetches mines' boundaries once the map is close enough to show them. */
function outlinesNearView(context) {
  const task = context.task();
  /** @type {Map<string, Line[]>} */
  const byMine = new Map();
  let covered = { left: 0, right: 0, top: 0, bottom: 0 };
  /** @param {View} view */
  const isClose = (view) => view.metresPerPixel < 1.5 * SHAFT_DOTS_BELOW_M;

  return {
    any: () => byMine.size > 0,
    problem: () => task.problem,

    /** @type {(mines: MinePlace[], view: View) => Line[]} */
    of: (mines, view) => (isClose(view) ? mines.flatMap(({ mine }) => byMine.get(mine.facility) ?? []) : []),

    /** @param {View} view */
    cover(view) {
      const { left, right, top, bottom } = view;
      const isCovered =
        left >= covered.left && right <= covered.right && top >= covered.top && bottom <= covered.bottom;
      if (isCovered || !isClose(view)) return;
      const margin = Math.max(right - left, 1 / 360);
      covered = { left: left - margin, right: right + margin, top: top - margin, bottom: bottom + margin };
      const turn = Math.floor(covered.left);
      const [from, to] = [
        degreesOf([covered.left - turn, covered.bottom]),
        degreesOf([covered.right - turn, covered.top]),
      ];
      const bbox = (to.lon > 180 ? [-180, from.lat, 180, to.lat] : [from.lon, from.lat, to.lon, to.lat]).map(
        (degrees) => degrees.toFixed(3),
      );
      task.run(async (signal) => {
        /** @type {{ id: string, geometry: MultiPolygon }[]} */
        const found = await getAll("/outlines", { bbox: String(bbox) }, signal);
        for (const { id, geometry } of found) byMine.set(id, ringsOf(geometry));
      });
    },
  };
}
