// A page that measures one line itself, and has a worker measure another.
import { Spline } from "meqspline";

import { report } from "./report.js";

const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
report(Spline, worker);
