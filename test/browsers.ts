import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, firefox } from "playwright-core";

const onPath = (...names) =>
  names
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);

/** Starts the headless Chromium that CHROMIUM names, or else the one on PATH. */
export function launchChromium() {
  const executablePath = process.env.CHROMIUM ?? onPath("chromium", "chromium-browser", "google-chrome");
  assert.ok(executablePath, "Chromium is not on PATH; install it, or set CHROMIUM");
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

/** The Firefox that FIREFOX names, or else the one on PATH, if there is one. */
export const FIREFOX = process.env.FIREFOX ?? onPath("firefox", "firefox-esr");

/**
 * Starts it headless. On this channel Playwright speaks WebDriver BiDi, so it needs no driver and no build of its own.
 * Playwright is held at 1.64: later ones send `emulation.setMediaFeaturesOverride`, which Firefox ESR 153 lacks.
 */
export function launchFirefox(firefoxUserPrefs) {
  return firefox.launch({ channel: "moz-firefox", executablePath: FIREFOX, firefoxUserPrefs });
}
