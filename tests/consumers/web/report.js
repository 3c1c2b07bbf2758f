/**
 * Writes two lengths on the page: one from this thread, and one from a worker that has only just been started.
 * @param {typeof import("meqspline").Spline} Spline
 * @param {Worker} worker
 */
export function report(Spline, worker) {
  const here = new Spline([0, 0, 3, 4]).length();
  worker.onmessage = ({ data }) => (document.body.textContent = `${here.toFixed(3)} and ${data.toFixed(3)}`);
  worker.postMessage([0, 0, 5, 12]);
}
