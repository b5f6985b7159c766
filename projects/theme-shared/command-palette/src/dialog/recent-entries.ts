import { Injectable, inject } from '@angular/core';
import { AbpLocalStorageService, ConfigStateService } from '@pergola/core';

const STORAGE_KEY = 'abpRecentCommands';
const KEPT = 5;

/** The keys of what the user chose last, newest first. Another user of the browser starts afresh. */
@Injectable({ providedIn: 'root' })
export class RecentEntries {
  private readonly storage = inject(AbpLocalStorageService);
  private readonly config = inject(ConfigStateService);

  read(): string[] {
    try {
      const { owner, keys } = JSON.parse(this.storage.getItem(STORAGE_KEY) ?? '{}');
      return owner === this.owner() && Array.isArray(keys) ? keys : [];
    } catch {
      // Damaged storage costs only the order of the list.
      return [];
    }
  }

  add(key: string): void {
    const keys = [...new Set([key, ...this.read()])].slice(0, KEPT);
    this.storage.setItem(STORAGE_KEY, JSON.stringify({ owner: this.owner(), keys }));
  }

  private owner(): string {
    const { id, userName } = this.config.currentUser();
    return [this.config.getOne('currentTenant').id, id ?? userName].join('/');
  }
}
