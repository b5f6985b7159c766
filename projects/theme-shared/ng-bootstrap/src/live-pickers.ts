import {
  ChangeDetectorRef,
  Injectable,
  Injector,
  SimpleChange,
  afterEveryRender,
  getDebugNode,
  inject,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import {
  NgbDateAdapter,
  NgbDateParserFormatter,
  NgbDatepicker,
  NgbDatepickerConfig,
  NgbInputDatepicker,
  NgbInputDatepickerConfig,
} from '@ng-bootstrap/ng-bootstrap/datepicker';
import { NgbTimepicker, NgbTimepickerConfig } from '@ng-bootstrap/ng-bootstrap/timepicker';
import { LocalizationService } from '@pergola/core';
import { ɵfirstWeekday, ɵusesTwelveHours } from '@pergola/theme-shared/parsing';
import { DateText, readDate } from './picker-culture';
import { ShownWidgets } from './shown-widgets';

/**
 * Gives pickers the culture's first weekday and clock, and brings those on the screen into a new
 * language. ng-bootstrap reads its configs and formats its text only once.
 */
@Injectable({ providedIn: 'root' })
export class LivePickers {
  private readonly widgets = inject(ShownWidgets);
  private readonly localization = inject(LocalizationService);
  /** The culture in which each picker was last drawn. A kept page may miss several switches. */
  private readonly cultures = new WeakMap<Element, string>();

  constructor() {
    this.configure();
    afterEveryRender(() => this.widgets.all().forEach((widget) => this.update(widget)));
  }

  /** A config follows the language until it holds a value that neither we nor ng-bootstrap gave it. */
  private configure(): void {
    let given = { firstDayOfWeek: 1, meridian: false };
    let calendars = [inject(NgbDatepickerConfig), inject(NgbInputDatepickerConfig)];
    let clocks = [inject(NgbTimepickerConfig)];
    this.localization.currentLang$.pipe(takeUntilDestroyed()).subscribe((culture) => {
      calendars = calendars.filter((config) => config.firstDayOfWeek === given.firstDayOfWeek);
      clocks = clocks.filter((config) => config.meridian === given.meridian);
      given = { firstDayOfWeek: ɵfirstWeekday(culture), meridian: ɵusesTwelveHours(culture) };
      for (const config of calendars) config.firstDayOfWeek = given.firstDayOfWeek;
      for (const config of clocks) config.meridian = given.meridian;
    });
  }

  private update(widget: Element): void {
    const culture = this.localization.language();
    const previous = this.cultures.get(widget) ?? culture;
    this.cultures.set(widget, culture);
    // Despite its name, `getDebugNode` is public API that works in production builds.
    const injector = previous !== culture && getDebugNode(widget)?.injector;
    if (injector) REDRAWS[widget.localName]?.(injector, previous, widget);
  }
}

type Redraw = (injector: Injector, previousCulture: string, element: Element) => void;

/** Left as it is, 3/4/2026 would be read as another day at the next keystroke. */
const rewriteText: Redraw = (injector, previous, element) => {
  const picker = injector.get(NgbInputDatepicker, null, { self: true });
  const date = readDate((element as HTMLInputElement).value, previous);
  if (date && injector.get(NgbDateParserFormatter) instanceof DateText) {
    picker?.writeValue(injector.get(NgbDateAdapter).toModel(date));
  }
};

const redrawCalendar: Redraw = (injector, previous) => {
  const picker = injector.get(NgbDatepicker, null, { self: true });
  if (!picker) return;
  const set = <K extends 'firstDayOfWeek' | 'weekdays'>(input: K, value: NgbDatepicker[K]) => {
    const change = new SimpleChange(picker[input], value, false);
    picker[input] = value;
    picker.ngOnChanges({ [input]: change });
  };
  if (picker.firstDayOfWeek === ɵfirstWeekday(previous)) {
    set('firstDayOfWeek', injector.get(NgbDatepickerConfig).firstDayOfWeek);
  }
  // It asks for the names of its days again only when an input changes.
  const { weekdays } = picker;
  set('weekdays', !weekdays);
  set('weekdays', weekdays);
};

const redrawClock: Redraw = (injector, previous) => {
  const picker = injector.get(NgbTimepicker, null, { self: true });
  if (picker?.meridian !== ɵusesTwelveHours(previous)) return;
  picker.meridian = injector.get(NgbTimepickerConfig).meridian;
  injector.get(ChangeDetectorRef).markForCheck();
};

/** How each kind of picker is brought into a new language, by its element's name. */
const REDRAWS: Partial<Record<string, Redraw>> = {
  input: rewriteText,
  'ngb-datepicker': redrawCalendar,
  'ngb-timepicker': redrawClock,
};
