/**
 * Every page. The first path that fits wins, and those with a `menu` stand in the menu in this order.
 *
 * @type {import("./shell/router.js").Route[]}
 */
export const routes = [
  { path: "/", menu: "Start", load: () => import("./shell/start.js") },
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
  { path: "/sign-in", open: true, load: () => import("./shell/sign-in.js") },
];
