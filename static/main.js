// The entry of index.html.

import { load } from "./loader.js";
import { runSite } from "./site.js";

runSite(load);
