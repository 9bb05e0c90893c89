// Builds the playground and uses it in headless Chromium and, if it is installed, Firefox: npm run test:playground
import "./reading.js";
import "./editing.js";
import "./safety.js";
import "./access.js";
import "./size.js";
