import { ChangeDetectionStrategy, Component, effect, inject, signal } from '@angular/core';
import { rxResource } from '@angular/core/rxjs-interop';
import { ConfigStateService, LocalizationPipe } from '@pergola/core';
import { ToasterService, UserMenuService } from '@pergola/theme-shared';
import { AccountService } from '../account.service';

const MAX_BYTES = 1024 * 1024;
const TYPES = ['image/png', 'image/jpeg', 'image/webp'];

/** The user's picture. It shows nothing where the server keeps none. */
@Component({
  selector: 'abp-profile-picture',
  imports: [LocalizationPipe],
  template: `
    @if (picture.hasValue()) {
      @if (url(); as url) {
        <img [src]="url" [alt]="'AbpUi::ProfilePicture' | abpLocalization" />
      } @else {
        <span class="abp-avatar" aria-hidden="true" [attr.data-initials]="initials()"></span>
      }
      <div>
        <input #picker type="file" hidden [accept]="types" (change)="upload(picker)" />
        <button type="button" class="btn btn-sm btn-outline-secondary" (click)="picker.click()">
          {{ 'Pergola::Account:ChoosePicture' | abpLocalization }}
        </button>
        @if (url()) {
          <button type="button" class="btn btn-sm btn-outline-secondary ms-2" (click)="store(null)">
            {{ 'AbpUi::Delete' | abpLocalization }}
          </button>
        }
        <div class="form-text">{{ 'Pergola::Account:PictureRule' | abpLocalization }}</div>
      </div>
    }
  `,
  styleUrl: './profile-picture.component.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ProfilePictureComponent {
  private readonly account = inject(AccountService);
  private readonly toaster = inject(ToasterService);
  private readonly userId = inject(ConfigStateService).currentUser().id ?? '';

  protected readonly types = TYPES.join();
  protected readonly initials = inject(UserMenuService).initials;
  protected readonly url = signal('');
  // Fetched rather than linked, so that it works with a bearer token too.
  protected readonly picture = rxResource({ stream: () => this.account.getPicture(this.userId) });

  constructor() {
    effect((onCleanup) => {
      const blob = this.picture.hasValue() ? this.picture.value().body : null;
      const url = blob?.size ? URL.createObjectURL(blob) : '';
      this.url.set(url);
      onCleanup(() => url && URL.revokeObjectURL(url));
    });
  }

  protected upload(picker: HTMLInputElement): void {
    const file = picker.files?.[0];
    picker.value = '';
    if (!file) return;
    if (file.size <= MAX_BYTES && TYPES.includes(file.type)) this.store(file);
    else this.toaster.error('Pergola::Account:PictureRule', `_::${file.name}`);
  }

  protected store(file: Blob | null): void {
    // RestService shows a failure.
    this.account
      .setPicture(file)
      .subscribe({ next: () => this.picture.reload(), error: () => undefined });
  }
}
