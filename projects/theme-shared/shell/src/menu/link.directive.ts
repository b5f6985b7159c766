import { LocationStrategy } from '@angular/common';
import { Directive, computed, inject, input } from '@angular/core';
import { Router } from '@angular/router';
import { isExternalUrl } from '@pergola/core';

/** For themes: links to a menu path, which is a URL in the app, query and all, or one outside it. */
@Directive({
  selector: 'a[abpLink]',
  host: { '[attr.href]': 'href()', '(click)': 'follow($event)' },
})
export class LinkDirective {
  readonly #router = inject(Router);
  readonly #location = inject(LocationStrategy);

  /** The path or URL to link to. */
  readonly abpLink = input.required<string>();

  protected readonly href = computed(() => {
    const path = this.abpLink();
    return isExternalUrl(path)
      ? path
      : this.#location.prepareExternalUrl(path.replace(/^\/?/, '/'));
  });

  protected follow(event: MouseEvent): void {
    const { target } = event.currentTarget as HTMLAnchorElement;
    const modified =
      event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
    if (modified || (target && target !== '_self') || isExternalUrl(this.abpLink())) return;
    event.preventDefault();
    // After a refused first page the router believes that it is at home already.
    const onSameUrlNavigation = this.#router.lastSuccessfulNavigation() ? undefined : 'reload';
    void this.#router.navigateByUrl(this.abpLink(), { onSameUrlNavigation });
  }
}
