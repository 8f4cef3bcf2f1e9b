/**
 * Every page. The first path that fits wins, and those with a `menu` stand in the menu in this order.
 *
 * @type {import("./shell/router.js").Route[]}
 */
export const routes = [
  { path: "/", menu: "Map", load: () => import("./map/map-page.js") },
  { path: "/facilities/:id", load: () => import("./facilities/facility-page.js") },
  { path: "/campaigns", menu: "Campaigns", load: () => import("./campaigns/list-page.js") },
  { path: "/campaigns/:id", load: () => import("./campaigns/campaign-page.js") },
  { path: "/basins", menu: "Basins", load: () => import("./basins/list-page.js") },
  { path: "/basins/:id", load: () => import("./basins/basin-page.js") },
  { path: "/upload", menu: "Upload", needs: "upload data", load: () => import("./datasets/upload-page.js") },
  {
    path: "/datasets",
    menu: "Datasets",
    needs: "read datasets and jobs",
    load: () => import("./datasets/list-page.js"),
  },
  { path: "/datasets/:id", needs: "read datasets and jobs", load: () => import("./datasets/dataset-page.js") },
  { path: "/jobs", menu: "Jobs", needs: "read datasets and jobs", load: () => import("./jobs/list-page.js") },
  { path: "/jobs/new", needs: "run jobs", load: () => import("./jobs/new-job-page.js") },
  { path: "/jobs/:id", needs: "read datasets and jobs", load: () => import("./jobs/job-page.js") },
  { path: "/register", needs: "register sources", load: () => import("./sources/register-page.js") },
  { path: "/links", menu: "Links", needs: "link facilities", load: () => import("./oversight/links-page.js") },
  { path: "/audit", menu: "Audit log", needs: "read the audit log", load: () => import("./oversight/audit-page.js") },
  { path: "/sign-in", open: true, load: () => import("./shell/sign-in.js") },
];
