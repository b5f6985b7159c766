// Reading and writing in a culture's form, shared with this package's other entry points.
// Names with ɵ are not public API.
export {
  addDays as ɵaddDays,
  addMonths as ɵaddMonths,
  formatDay as ɵformatDay,
  isDay as ɵisDay,
  parseDay as ɵparseDay,
} from './days';
export { formatNumber as ɵformatNumber, parseNumber as ɵparseNumber } from './numbers';
export type { Reading as ɵReading } from './reading';
export {
  formatTime as ɵformatTime,
  parseTime as ɵparseTime,
  usesTwelveHours as ɵusesTwelveHours,
} from './times';
export { firstWeekday as ɵfirstWeekday } from './weeks';
export {
  startOfDay as ɵstartOfDay,
  toMoment as ɵtoMoment,
  toWallClock as ɵtoWallClock,
} from './zones';
