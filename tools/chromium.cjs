const { findProgram } = require('./find-program.cjs');

/** The browser for tests and screenshots: `CHROMIUM_PATH`, or the first one on the `PATH`. */
exports.findChromium = function findChromium() {
  return findProgram({
    title: 'Chromium',
    names: ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'],
    variable: 'CHROMIUM_PATH',
    debianPackage: 'chromium',
  });
};
