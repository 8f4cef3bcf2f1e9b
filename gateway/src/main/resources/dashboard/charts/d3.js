// The bundle is no module: it leaves its exports on the global object.
import "/dashboard/vendor/d3/dist/d3.min.js";

/** @type {typeof import("d3")} */
export const d3 = Reflect.get(globalThis, "d3");
