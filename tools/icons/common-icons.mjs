// The icons that get slices of their own. docs/icons.md tells how they were counted.

const names = (text) => text.trim().split(/\s+/);

/** The icons of toasts and row actions, and those that admin apps use most for their size. */
const mostUsed = names(`
  angle-right arrow-left arrow-right ban bars bell book book-open box calendar calendar-days
  cart-shopping chart-line chart-pie check chevron-right circle circle-check circle-dot
  circle-exclamation circle-info circle-question circle-user clipboard-list clock
  clock-rotate-left comments ellipsis-vertical envelope file file-lines flag floppy-disk folder
  gauge-high gear globe graduation-cap heart house image inbox laptop list location-dot lock
  magnifying-glass newspaper pen pen-to-square phone play plus receipt right-from-bracket star
  table table-cells-large table-columns tag tags trash trash-can triangle-exclamation user users
  users-gear wrench xmark
`);

/** The next in the count, in small slices, as a page seldom has more than one of them. */
const oftenUsed = [
  names(`
    angle-left arrow-up-right-from-square arrows-rotate code credit-card dollar-sign
    file-invoice gears link list-check pencil user-graduate user-plus
  `),
  names(`
    box-open briefcase bug chart-area chart-bar chevron-down chevron-left chevron-up
    circle-xmark desktop file-pdf info life-ring
  `),
  names(`
    paper-plane plane power-off print spinner square square-plus thumbs-up unlock user-gear
    user-secret wave-square
  `),
];

/** The other icons of Pergola's libraries and generated pages. */
const usedByPergola = names(`
  arrow-down arrow-up arrow-up-from-bracket bookmark building city download ellipsis eye
  eye-slash file-excel filter fingerprint hourglass-half id-card key lock-open palette plug
  puzzle-piece rotate-left rotate-right signs-post sitemap sliders table-list toggle-on
  up-down-left-right user-check user-shield
`);

/** The names in each of the first slices. */
export const COMMON_ICONS = [mostUsed, ...oftenUsed, usedByPergola];
