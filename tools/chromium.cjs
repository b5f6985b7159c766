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

const unused = [
  // Each new window would render Chromium's own address bar as web pages, which takes most of a second.
  ...['InitialWebUI', 'PreloadTopChromeWebUI', 'WebUIOmniboxAimPopup', 'WebUIOmniboxPopup'],
  // This flag replaces Playwright's, which has these.
  ...['AvoidUnnecessaryBeforeUnloadCheckSync', 'DestroyProfileOnBrowserClose', 'HttpsUpgrades'],
  ...['MediaRouter', 'NetworkTimeServiceQuerying', 'OptimizationHints', 'PaintHolding'],
  ...['AimEnabled', 'LensOverlay', 'PreconnectToSearch'],
];

/** Switches off what a test or a benchmark does not need, and would compete with. */
exports.chromiumArgs = [`--disable-features=${unused.join()}`];
