import { Injectable, afterEveryRender, inject } from '@angular/core';
import { LocalizationService } from '@pergola/core';
import { ShownWidgets } from './shown-widgets';

/** The elements that ng-bootstrap labels. An app's content inside a widget is not among them. */
const LABELLED = `
  ngb-datepicker-navigation :is(button, select),
  ngb-timepicker :is(input, button),
  ngb-pagination a[aria-label],
  ngb-alert > button,
  ngb-toast > div > button,
  ngb-carousel > button`;

/** The key of our text for each of ng-bootstrap's English labels. */
const KEYS: Partial<Record<string, string>> = {
  'Previous month': 'Pergola::Widget:PreviousMonth',
  'Next month': 'Pergola::Widget:NextMonth',
  'Select month': 'Pergola::Widget:Month',
  'Select year': 'Pergola::Widget:Year',
  Hours: 'Pergola::Widget:Hours',
  Minutes: 'Pergola::Widget:Minutes',
  Seconds: 'Pergola::Widget:Seconds',
  'Increment hours': 'Pergola::Widget:Hours:Up',
  'Decrement hours': 'Pergola::Widget:Hours:Down',
  'Increment minutes': 'Pergola::Widget:Minutes:Up',
  'Decrement minutes': 'Pergola::Widget:Minutes:Down',
  'Increment seconds': 'Pergola::Widget:Seconds:Up',
  'Decrement seconds': 'Pergola::Widget:Seconds:Down',
  First: 'Pergola::Widget:First',
  Previous: 'Pergola::Widget:Previous',
  Next: 'Pergola::Widget:Next',
  Last: 'Pergola::Widget:Last',
  Close: 'AbpUi::Close',
};

/**
 * Keeps the widgets' labels in the language that shows. ng-bootstrap takes them from `$localize`,
 * which translates a text once for the life of the page, so they are set after rendering. A label
 * that the app has translated through `$localize` stays.
 */
@Injectable({ providedIn: 'root' })
export class WidgetLabels {
  private readonly widgets = inject(ShownWidgets);
  private readonly localization = inject(LocalizationService);
  private readonly originals = new WeakMap<Element, string>();

  constructor() {
    afterEveryRender({
      write: () => {
        for (const widget of this.widgets.all()) {
          widget.querySelectorAll(LABELLED).forEach((each) => this.label(each));
        }
      },
    });
  }

  private label(element: Element): void {
    const current = element.getAttribute('aria-label') ?? element.textContent?.trim() ?? '';
    if (!this.originals.has(element)) this.originals.set(element, current);
    const key = KEYS[this.originals.get(element) ?? ''];
    const label = key && this.localization.instant(key);
    if (!label || label === current) return;
    element.setAttribute('aria-label', label);
    if (element.hasAttribute('title')) element.setAttribute('title', label);
  }
}
