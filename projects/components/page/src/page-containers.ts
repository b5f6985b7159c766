import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  Injectable,
  inject,
  signal,
} from '@angular/core';
import { PageParts } from './page-render-strategy';

/** The containers inside one `abp-page`. Content queries would add 2 kB to every app. */
@Injectable()
export class PageContainers {
  readonly present = signal<readonly { part: PageParts }[]>([]);

  has(part: PageParts): boolean {
    return this.present().some((container) => container.part === part);
  }
}

function announce(part: PageParts): void {
  const present = inject(PageContainers, { optional: true })?.present;
  const container = { part };
  present?.update((all) => [...all, container]);
  inject(DestroyRef).onDestroy(() => present?.update((all) => all.filter((c) => c !== container)));
}

/** Inside `abp-page`, takes the place of the title. */
@Component({
  selector: 'abp-page-title-container',
  template: '<ng-content />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PageTitleContainerComponent {
  constructor() {
    announce(PageParts.title);
  }
}

/** Inside `abp-page`, takes the place of the breadcrumb. ABP's docs spell it without the `d`. */
@Component({
  selector: 'abp-page-breadcrumb-container, abp-page-breacrumb-container',
  template: '<ng-content />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PageBreadcrumbContainerComponent {
  constructor() {
    announce(PageParts.breadcrumb);
  }
}

/** Inside `abp-page`, takes the place of the toolbar. */
@Component({
  selector: 'abp-page-toolbar-container',
  template: '<ng-content />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PageToolbarContainerComponent {
  constructor() {
    announce(PageParts.toolbar);
  }
}
