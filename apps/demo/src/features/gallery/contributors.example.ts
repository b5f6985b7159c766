import { Component, OnDestroy, inject } from '@angular/core';
import { ExtensionsService } from '@pergola/components/extensible';
import { ToasterService } from '@pergola/theme-shared';
import { Product } from './products';

const PAGE = 'Sample.Products';

@Component({
  selector: 'app-contributors-example',
  template: `<button class="btn btn-primary" (click)="extend()">Extend the page above</button>`,
})
export class ContributorsExample implements OnDestroy {
  private readonly extensions = inject(ExtensionsService<Product>);
  private undo: (() => void)[] = [];

  extend(): void {
    this.ngOnDestroy();
    const note = { type: 'string', name: 'Note', isExtra: true } as const;
    this.undo = [
      this.extensions.entityProps
        .get(PAGE)
        .addContributor((columns) => columns.addAfter(note, 'name', (c, name) => c.name === name)),
      this.extensions.editFormProps.get(PAGE).addContributor((fields) => fields.addTail(note)),
      this.extensions.entityActions.get(PAGE).addContributor((actions) =>
        actions.addHead({
          text: 'Reorder',
          visible: ({ record }) => !record.inStock,
          action: ({ record, getInjected }) => getInjected(ToasterService).info(record.name),
        }),
      ),
    ];
  }

  ngOnDestroy(): void {
    this.undo.forEach((undo) => undo());
  }
}
