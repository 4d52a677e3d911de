// Has each lab draw its picture for the front page. Arguments: the file to write, then the labs' modules.

import { readFileSync, writeFileSync } from "node:fs";
import { LabEngine } from "../static/lab-engine.js";

const [output, ...modules] = process.argv.slice(2);
const portraits = modules.map((path) => new LabEngine(new WebAssembly.Module(readFileSync(path))).portrait());
writeFileSync(output, Buffer.concat(portraits));
