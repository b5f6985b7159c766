const { findProgram } = require('./find-program.cjs');

/** Each function gives the path of a program that `npm run test:browsers` needs, or throws. */
exports.programs = {
  firefox: () =>
    findProgram({
      title: 'Firefox',
      names: ['firefox-esr', 'firefox'],
      variable: 'FIREFOX_PATH',
      debianPackage: 'firefox-esr',
    }),
  webKitDriver: () =>
    findProgram({
      title: "WebKit's driver",
      names: ['WebKitWebDriver'],
      variable: 'WEBKIT_DRIVER_PATH',
      debianPackage: 'webkit2gtk-driver',
    }),
  xvfb: () =>
    findProgram({ title: 'Xvfb', names: ['Xvfb'], variable: 'XVFB_PATH', debianPackage: 'xvfb' }),
};
