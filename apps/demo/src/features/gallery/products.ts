import { Injectable } from '@angular/core';
import { ListQuery, PagedResultDto } from '@pergola/core';
import { Observable, map, timer } from 'rxjs';

export interface Product {
  id: number;
  name: string;
  category: number;
  price: number;
  released: string;
  inStock: boolean;
  extraProperties?: Record<string, unknown>;
}

export const CATEGORIES = ['Beams', 'Posts', 'Roofs', 'Fittings'].map((key, value) => ({
  key,
  value,
}));

/** Ten thousand generated products, served from memory with a server's delay. */
@Injectable({ providedIn: 'root' })
export class Products {
  private lastId = 10_000;
  private all = Array.from({ length: this.lastId }, (_, index): Product => ({
    id: index + 1,
    name: `Sample product ${String(index + 1).padStart(5, '0')}`,
    category: (index * 7) % CATEGORIES.length,
    price: (((index + 1) * 7919) % 48_000) / 100 + 5,
    released: new Date(Date.UTC(2022, 0, 1 + ((index * 37) % 1700))).toISOString().slice(0, 10),
    inStock: index % 5 !== 3,
  }));

  list(query: ListQuery<object>): Observable<PagedResultDto<Product>> {
    const text = query.filter?.toLowerCase() ?? '';
    const [key, order] = (query.sorting?.split(' ') ?? []) as [keyof Product | undefined, string];
    return later(() => {
      const rows = this.all.filter(({ name }) => name.toLowerCase().includes(text));
      const sign = order === 'desc' ? -1 : 1;
      if (key) rows.sort((a, b) => sign * compare(a[key], b[key]));
      const items = rows.slice(query.skipCount, query.skipCount + query.maxResultCount);
      return { items, totalCount: rows.length };
    });
  }

  save(product: Product): Observable<unknown> {
    return later(() => {
      this.all = product.id
        ? this.all.map((other) => (other.id === product.id ? product : other))
        : [{ ...product, id: ++this.lastId }, ...this.all];
    });
  }

  delete(id: number): Observable<unknown> {
    return later(() => (this.all = this.all.filter((product) => product.id !== id)));
  }
}

function later<T>(work: () => T): Observable<T> {
  return timer(150).pipe(map(work));
}

function compare(a: unknown, b: unknown): number {
  return a === b ? 0 : (a as number) < (b as number) ? -1 : 1;
}
