// Builds the playground and uses it in headless Chromium: npm run test:playground
import "./reading.js";
import "./editing.js";
import "./safety.js";
import "./access.js";
import "./size.js";
