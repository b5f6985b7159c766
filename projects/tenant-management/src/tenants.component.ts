import { Component, inject, viewChild } from '@angular/core';
import { ɵignoreFailure, ɵinjectNewestOnly } from '@pergola/components/answers';
import {
  ExtensibleModalComponent,
  ExtensibleTableComponent,
  provideExtensiblePage,
} from '@pergola/components/extensible';
import { PageComponent } from '@pergola/components/page';
import { ListService, LocalizationPipe, PagedResultDto, RestService } from '@pergola/core';
import { ɵFeatureDialogComponent } from '@pergola/feature-management/dialog';
import { eTenantManagementPolicyNames as Policies } from '@pergola/tenant-management/config';
import { ConfirmationService, ToasterService } from '@pergola/theme-shared';
import { Observable, of, switchMap } from 'rxjs';
import { TenantDto } from './tenant-dtos';
import { eTenantManagementComponents } from './tenant-management-components';
import { NEW_TENANT_FIELDS, TENANT_COLUMNS, TENANT_FIELDS } from './tenant-props';

/** The tenants page. */
@Component({
  selector: 'abp-tenants',
  imports: [
    ExtensibleModalComponent,
    ExtensibleTableComponent,
    LocalizationPipe,
    PageComponent,
    ɵFeatureDialogComponent,
  ],
  providers: [
    ListService,
    provideExtensiblePage<TenantDto>(eTenantManagementComponents.Tenants, {
      entity: { module: 'TenantManagement', name: 'Tenant', resource: 'AbpTenantManagement' },
      entityProps: TENANT_COLUMNS,
      createFormProps: NEW_TENANT_FIELDS,
      editFormProps: TENANT_FIELDS,
      entityActions: [
        {
          text: 'AbpUi::Edit',
          icon: 'fas fa-pen',
          permission: `${Policies.Tenants}.Update`,
          action: (d) => d.getInjected(TenantsComponent).editTenant(d.record.id),
        },
        {
          text: 'Pergola::Tenants:Features',
          icon: 'fas fa-toggle-on',
          permission: `${Policies.Tenants}.ManageFeatures`,
          action: (d) =>
            d.getInjected(TenantsComponent).openFeaturesModal(d.record.id, d.record.name),
        },
        {
          text: 'AbpUi::Delete',
          icon: 'fas fa-trash-can',
          permission: `${Policies.Tenants}.Delete`,
          action: (d) => d.getInjected(TenantsComponent).delete(d.record.id, d.record.name),
        },
      ],
      toolbarActions: [
        {
          text: 'AbpTenantManagement::NewTenant',
          icon: 'fas fa-plus',
          permission: `${Policies.Tenants}.Create`,
          action: (d) => d.getInjected(TenantsComponent).addTenant(),
        },
      ],
    }),
  ],
  template: `
    <abp-page [title]="'AbpTenantManagement::Tenants' | abpLocalization" [toolbar]="list.items()">
      <abp-extensible-table searchable [list]="list" />
    </abp-page>
    <abp-extensible-modal
      createTitle="AbpTenantManagement::NewTenant"
      [save]="save"
      (saved)="list.getWithoutPageReset()"
    />
    <abp-feature-dialog />
  `,
})
export class TenantsComponent {
  private readonly rest = inject(RestService);
  private readonly confirmation = inject(ConfirmationService);
  private readonly toaster = inject(ToasterService);
  private readonly modal = viewChild.required(ExtensibleModalComponent);
  private readonly features = viewChild.required(ɵFeatureDialogComponent);
  private readonly newestOnly = ɵinjectNewestOnly();

  /** The page's query and its tenants. */
  readonly list: ListService<object, TenantDto> = inject(ListService);

  protected readonly save = (body: TenantDto): Observable<unknown> =>
    this.send(body.id ? 'PUT' : 'POST', body.id, { body });

  constructor() {
    this.list.syncWithUrl();
    this.list.hookToQuery((params) =>
      this.send<PagedResultDto<TenantDto>>('GET', undefined, { params }),
    );
  }

  /** Opens the form for a new tenant and its first administrator. */
  addTenant(): void {
    this.newestOnly(of(null)).subscribe(() => this.modal().open());
  }

  /** Loads a tenant, and opens its form. */
  editTenant(id: string): void {
    this.newestOnly(this.send<TenantDto>('GET', id)).subscribe((tenant) =>
      this.modal().open(tenant),
    );
  }

  /** Opens the feature dialog. `providerKey` is the tenant's id. */
  openFeaturesModal(providerKey: string, name?: string): void {
    this.features().open(providerKey, name);
  }

  /** Deletes a tenant, after asking. */
  delete(id: string, name: string): void {
    this.confirmation
      .confirmDelete(name)
      .pipe(
        switchMap(() => this.send('DELETE', id)),
        ɵignoreFailure(),
      )
      .subscribe(() => {
        this.toaster.success('AbpUi::DeletedSuccessfully');
        this.list.getWithoutPageReset();
      });
  }

  private send<R>(
    method: string,
    id?: string,
    options?: { params?: object; body?: object },
  ): Observable<R> {
    const url = `/api/multi-tenancy/tenants${id ? `/${encodeURIComponent(id)}` : ''}`;
    return this.rest.request({ method, url, ...options }, { apiName: 'AbpTenantManagement' });
  }
}
