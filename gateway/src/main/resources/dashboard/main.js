import { routes } from "./routes.js";
import { startRouter } from "./shell/router.js";

await startRouter(routes);
