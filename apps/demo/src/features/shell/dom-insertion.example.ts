import { Component, OnDestroy, inject } from '@angular/core';
import { CONTENT_STRATEGY, DomInsertionService } from '@pergola/core';

@Component({
  selector: 'app-dom-insertion-example',
  template: `<button class="btn btn-primary" (click)="toggle()">Toggle square corners</button>`,
})
export class DomInsertionExample implements OnDestroy {
  private readonly dom = inject(DomInsertionService);
  private style?: HTMLStyleElement;

  toggle(): void {
    if (this.style) return this.ngOnDestroy();
    this.style = this.dom.insertContent(
      CONTENT_STRATEGY.AppendStyleToHead(':root { --abp-radius: 0px; }'),
    );
  }

  ngOnDestroy(): void {
    if (this.style) this.dom.removeContent(this.style);
    this.style = undefined;
  }
}
