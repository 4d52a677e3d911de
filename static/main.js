// The entry of index.html.

import { load, preload } from "./loader.js";
import { runSite } from "./site.js";

preload(location.hash);
runSite(load);
