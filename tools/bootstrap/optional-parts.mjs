/**
 * The parts of Bootstrap that the lean stylesheets leave out, each with a pattern for its classes.
 * docs/lean-stylesheet.md lists them in this order, which is Bootstrap's.
 */
export const OPTIONAL_PARTS = {
  'table-colors': /table-(primary|secondary|success|info|warning|danger|light|dark)/,
  'floating-labels': /form-floating/,
  'native-validation': /was-validated/,
  navbar: /navbar(-.+)?/,
  accordion: /accordion(-.+)?/,
  'list-group': /list-group(-.+)?/,
  toast: /toast(-.+)?/,
  popover: /(bs-)?popover(-.+)?/,
  carousel: /carousel(-.+)?/,
  offcanvas: /offcanvas(-.+)?/,
  placeholder: /placeholder(-.+)?/,
  helpers: /(link|icon-link|focus-ring|ratio|fixed|sticky|object-fit)(-.+)?/,
};
