import { RestService } from '@abp/ng.core';
import type { EntityDto, PagedAndSortedResultRequestDto, PagedResultDto } from '@abp/ng.core';
import { Injectable, inject } from '@angular/core';
import { Observable } from 'rxjs';

export interface BookDto extends EntityDto<string> {
  name: string;
}

@Injectable({ providedIn: 'root' })
export class BookService {
  private readonly rest = inject(RestService);

  getList(input: PagedAndSortedResultRequestDto): Observable<PagedResultDto<BookDto>> {
    return this.rest.request<void, PagedResultDto<BookDto>>(
      { method: 'GET', url: '/api/app/book', params: { ...input } },
      { apiName: 'Default' },
    );
  }
}
