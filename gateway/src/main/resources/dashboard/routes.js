/**
 * Every page. The first path that fits wins, and those with a `menu` stand in the menu in this order.
 *
 * @type {import("./shell/router.js").Route[]}
 */
export const routes = [
  { path: "/", menu: "Start", load: () => import("./shell/start.js") },
  { path: "/sign-in", open: true, load: () => import("./shell/sign-in.js") },
];
