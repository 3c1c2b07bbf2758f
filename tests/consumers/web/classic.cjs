// The same page with `require`, and with a worker that is a plain script.
const { Spline } = require("meqspline");

const { report } = require("./report.js");

report(Spline, new Worker("worker.js"));
