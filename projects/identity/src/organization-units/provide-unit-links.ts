import { Provider, Type } from '@angular/core';
import { EntityProp, provideExtensiblePage } from '@pergola/components/extensible';
import { AbpValidators, ListService } from '@pergola/core';
import { UnitLinks } from './unit-links';

interface LinksPage<R extends { id: string }> {
  component: () => Type<UnitLinks<R>>;
  permission: string;
  addText: string;
  /** The first one's heading also labels the field in which a record is chosen. */
  columns: EntityProp<R>[];
}

/** The list, field and actions of a `UnitLinks` component. */
export function provideUnitLinks<R extends { id: string }>(
  key: string,
  { component, permission, addText, columns }: LinksPage<R>,
): Provider[] {
  return [
    ListService,
    provideExtensiblePage<R>(key, {
      entityProps: columns,
      formProps: [
        {
          type: 'typeahead',
          name: 'id',
          displayName: columns[0].displayName,
          validators: () => [AbpValidators.required()],
          options: ({ getInjected }, text) => getInjected(component()).search(text),
        },
      ],
      entityActions: [
        {
          text: 'Pergola::Identity:Remove',
          icon: 'fas fa-xmark',
          showOnlyIcon: true,
          permission,
          action: ({ record, getInjected }) => getInjected(component()).remove(record.id),
        },
      ],
      toolbarActions: [
        {
          text: addText,
          icon: 'fas fa-plus',
          btnClass: 'btn btn-sm btn-outline-secondary',
          permission,
          action: ({ getInjected }) => getInjected(component()).add(),
        },
      ],
    }),
  ];
}
