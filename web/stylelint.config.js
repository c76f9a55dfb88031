// Stylelint checks one thing here: that the oldest browsers supported can read the site's CSS.
import { browsers } from "./eslint.config.js";

// These mean nothing where they are missing: a phone has no cursor, and a desktop no touch.
const ignore = ["css3-cursors-grab", "css3-cursors-newer", "css-touch-action", "css-resize", "css-scrollbar"];

export default {
  plugins: ["stylelint-no-unsupported-browser-features"],
  rules: { "plugin/no-unsupported-browser-features": [true, { browsers, ignore, ignorePartialSupport: true }] },
};
