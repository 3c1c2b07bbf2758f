// Without the library nothing works, and then the page should say why.
import("./main.js").catch((error) => {
  const message = /** @type {HTMLElement} */ (document.getElementById("message"));
  message.textContent = `The library did not load. Start the page with "node examples/playground/serve.js". (${error})`;
  message.hidden = false;
});
