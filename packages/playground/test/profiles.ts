import { after } from "node:test";
import { FIREFOX, launchChromium, launchFirefox } from "../../../test/browsers.js";

const running = new Map();
after(() => Promise.allSettled([...running.values()].map(async (browser) => (await browser).close())));

function shared(key, launch) {
  if (!running.has(key)) running.set(key, launch());
  return running.get(key);
}

async function inChromium(options) {
  const browser = await shared("Chromium", launchChromium);
  return browser.newContext({ permissions: ["clipboard-read", "clipboard-write"], ...options });
}

/** Firefox takes the clipboard's permission and the colour scheme as preferences, so each scheme has a browser. */
async function inFirefox({ colorScheme = "light", ...options }) {
  const browser = await shared(`Firefox, ${colorScheme}`, () =>
    launchFirefox({
      "dom.events.testing.asyncClipboard": true,
      "layout.css.prefers-color-scheme.content-override": colorScheme === "dark" ? 0 : 1,
      // Scrollbars take no width, as on a phone and in headless Chromium.
      "ui.useOverlayScrollbars": 1,
    }),
  );
  return browser.newContext(options);
}

/** `newProfile` takes the options of Playwright's `newContext`. `skip` says why a browser cannot be used. */
export const BROWSERS = [
  { browser: "Chromium", newProfile: inChromium, skip: false },
  {
    browser: "Firefox",
    newProfile: inFirefox,
    skip: !FIREFOX && "Firefox is not on PATH; install it, or set FIREFOX",
  },
];
