import { Injectable, Signal, inject, untracked } from '@angular/core';
import { LocalizationParam, TextParameter, ɵStateFactory } from '@pergola/core';
import { Observable } from 'rxjs';

/** A message above the page. Its texts and parameters show as text, never as markup. */
export interface PageAlert {
  type: 'primary' | 'secondary' | 'success' | 'danger' | 'warning' | 'info' | 'light' | 'dark';
  message: LocalizationParam;
  title?: LocalizationParam;
  /** True by default. */
  dismissible?: boolean;
  messageLocalizationParams?: TextParameter[];
  titleLocalizationParams?: TextParameter[];
}

/** The alerts above the page, newest first. They stay across navigation until they are removed. */
@Injectable({ providedIn: 'root' })
export class PageAlertService {
  private readonly state = inject(ɵStateFactory).create<readonly PageAlert[]>([]);

  readonly alerts: Signal<readonly PageAlert[]> = this.state;
  readonly alerts$: Observable<readonly PageAlert[]> = inject(ɵStateFactory).observe(this.state);

  show(alert: PageAlert): void {
    this.state.set([
      { ...alert, dismissible: alert.dismissible ?? true },
      ...untracked(this.state),
    ]);
  }

  remove(index: number): void {
    this.state.set(untracked(this.state).filter((_, at) => at !== index));
  }

  clear(): void {
    this.state.set([]);
  }
}
