import { configure } from "bytetrail";

// The page's Content-Security-Policy forbids eval, and even a refused attempt is reported.
configure({ jit: false });

// One script is both the page and its worker, so that the file holds each library once.
if (typeof document === "undefined") {
  import("./engine/worker.js").then(({ serve }) => serve());
} else {
  const ownText = document.currentScript?.textContent ?? "";
  import("./page.js").then(({ start }) => start(ownText));
}
