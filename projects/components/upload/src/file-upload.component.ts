import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  ErrorHandler,
  booleanAttribute,
  computed,
  inject,
  input,
  numberAttribute,
  output,
  signal,
} from '@angular/core';
import { ɵisAllowed, ɵreportFault } from '@pergola/components/answers';
import { Awaitable, LocalizationPipe, LocalizationService, Rest } from '@pergola/core';
import { ɵprovideParsedControl } from '@pergola/theme-shared/forms';
import { ɵuniqueId } from '@pergola/theme-shared/shell';
import { formatSize, isAccepted, kindsOf } from './limits';
import { UPLOAD_TEXTS } from './texts/upload-texts';
import { Reason, Upload, UploadedFileInfo, isOnItsWay } from './upload';
import { UploadClient } from './upload-client';
import { UploadControl } from './upload-control';
import { UploadQueue } from './upload-queue';
import { UploadRowComponent } from './upload-row.component';

const limitAttribute = (value: unknown): number => numberAttribute(value, Infinity);

/** Sends the files that the user chooses or drops. Its value is an array of the server's answers. */
@Component({
  selector: 'abp-file-upload',
  imports: [LocalizationPipe, UploadRowComponent],
  providers: ɵprovideParsedControl(() => FileUploadComponent),
  templateUrl: './file-upload.component.html',
  styleUrl: './file-upload.component.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FileUploadComponent<R = unknown> extends UploadControl<R> {
  private readonly host: HTMLElement = inject(ElementRef).nativeElement;
  private readonly client = inject(UploadClient);
  private readonly localization = inject(LocalizationService);
  private readonly errorHandler = inject(ErrorHandler);

  /** Where each file is posted, as a multipart form: a path on the API, or an absolute URL. */
  readonly url = input<string>();
  /** The name of the form's part that holds the file. */
  readonly fieldName = input('file');
  /** Makes the request for a file, in place of `url` and `fieldName`. */
  readonly request = input<(file: File) => Rest.Request<unknown>>();
  /** A key of `environment.apis`. */
  readonly apiName = input<string>();
  /** The types that are taken, as in HTML: `.pdf, image/*`. */
  readonly accept = input('');
  /** The largest size of a file, in bytes. */
  readonly maxSize = input(Infinity, { transform: limitAttribute });
  /** How many files the value may hold. */
  readonly maxFiles = input(Infinity, { transform: limitAttribute });
  /** How an entry of the value shows. By default by its `fileName` or `name`, and its `size`. */
  readonly fileInfo = input<(value: R) => UploadedFileInfo>();
  /** Decides whether an entry leaves the value. Here an app can ask, and delete it on the server. */
  readonly beforeRemove = input<(value: R) => Awaitable<boolean>>();
  /** The id of the file input, for a `<label for>`. */
  readonly inputId = input<string>();
  /** The id of a hint that describes the file input. */
  readonly describedBy = input<string>();
  /** Shows only the list. */
  readonly readonly = input(false, { transform: booleanAttribute });
  /** Tells screen readers that a file is needed; a validator must still enforce it. */
  readonly markRequired = input(false, { transform: booleanAttribute });
  /** The server's answer, as each file arrives. */
  readonly uploaded = output<R>();

  protected readonly id = ɵuniqueId('upload');
  protected readonly isDraggedOver = signal(false);
  protected readonly announcement = signal('');
  protected readonly queue: UploadQueue<R> = new UploadQueue<R>({
    send: (file) => this.client.send(this.requestFor(file), this.apiName()),
    changed: () => this.publish(),
    ended: (upload, error) => this.onEnded(upload, error),
  });
  protected readonly limits = computed(() => {
    const [size, count] = [this.maxSize(), this.maxFiles()];
    const limits = [
      kindsOf(this.accept()).join(', '),
      size < Infinity && this.say(['Pergola::Upload:MaxSize', this.sizeText(size)]),
      count > 1 && count < Infinity && this.say(['Pergola::Upload:MaxFiles', count]),
    ];
    return limits.filter((limit) => !!limit);
  });

  constructor() {
    super();
    this.localization.addLocalization(UPLOAD_TEXTS);
    // A Signal Form's `focusBoundControl()` focuses the host. The server's DOM refuses an assignment.
    const focus = (options?: FocusOptions) => this.host.querySelector('input')?.focus(options);
    Object.defineProperty(this.host, 'focus', { value: focus, configurable: true, writable: true });
  }

  protected isRequired(): boolean {
    return this.markRequired() || !!this.signalBinding?.state().required();
  }

  protected infoOf({ file, status, value }: Upload<R>): UploadedFileInfo {
    const own = status === 'done' ? this.fileInfo()?.(value as R) : undefined;
    const { fileName, name, size } = (value ?? {}) as Partial<
      UploadedFileInfo & { fileName: string }
    >;
    return (
      own ?? { name: fileName ?? name ?? file?.name ?? String(value), size: size ?? file?.size }
    );
  }

  protected choose(picker: HTMLInputElement): void {
    this.add(Array.from(picker.files ?? []));
    // The same file can then be chosen again.
    picker.value = '';
  }

  protected onDragOver(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    // Also while disabled, since the browser would otherwise open the file in place of the app.
    event.preventDefault();
    event.dataTransfer.dropEffect = this.disabled() ? 'none' : 'copy';
    this.isDraggedOver.set(!this.disabled());
  }

  protected onDrop(event: DragEvent): void {
    event.preventDefault();
    this.isDraggedOver.set(false);
    const { files = [], items = [] } = event.dataTransfer ?? {};
    const folders = Array.from(items, (item) => item.webkitGetAsEntry?.())
      .filter((entry) => entry?.isDirectory)
      .map((entry) => entry?.name);
    if (!this.disabled()) this.add(Array.from(files), folders);
  }

  protected retry({ id, status }: Upload<R>): void {
    // Another file may have taken the place of a cancelled one.
    const isFull = status === 'cancelled' && this.room() < 1;
    if (isFull) this.queue.patch(id, { reason: ['Pergola::Upload:TooMany', this.maxFiles()] });
    else this.queue.retry(id);
  }

  protected async remove(upload: Upload<R>): Promise<void> {
    if (upload.status === 'done' && !(await this.mayRemove(upload.value as R))) return;
    if (!this.queue.uploads().some(({ id }) => id === upload.id)) return;
    const { activeElement, body } = this.host.ownerDocument;
    // The button goes with its row.
    if (activeElement === body || this.host.contains(activeElement)) this.host.focus();
    this.announcement.set(this.say(['Pergola::Upload:Removed', this.infoOf(upload).name]));
    this.queue.remove(upload.id);
  }

  private mayRemove(value: R): Promise<boolean> {
    const decide = this.beforeRemove() ?? (() => true);
    return ɵisAllowed(() => decide(value), this.errorHandler);
  }

  private add(files: File[], folders: unknown[] = []): void {
    if (!files.length) return;
    let room = this.room();
    const entries = files.map((file) => {
      const reason = folders.includes(file.name)
        ? (['Pergola::Upload:Folder'] as const)
        : this.objectionTo(file, room);
      if (!reason) room--;
      return { file, reason };
    });
    const refusals = entries.flatMap(({ file, reason }) =>
      reason ? `${file.name}: ${this.say(reason)}` : [],
    );
    this.announcement.set(refusals.join(' ') || this.say(['Pergola::Upload:Started']));
    this.queue.add(entries);
  }

  private objectionTo(file: File, room: number): Reason | undefined {
    if (!isAccepted(file, this.accept())) {
      return ['Pergola::Upload:WrongType', kindsOf(this.accept()).join(', ')];
    }
    if (file.size > this.maxSize())
      return ['Pergola::Upload:TooLarge', this.sizeText(this.maxSize())];
    return room < 1 ? ['Pergola::Upload:TooMany', this.maxFiles()] : undefined;
  }

  /** How many more files fit. A failed one keeps its place, since it must be retried or removed. */
  private room(): number {
    const counts = (it: Upload<R>) => isOnItsWay(it) || ['done', 'failed'].includes(it.status);
    return this.maxFiles() - this.queue.uploads().filter(counts).length;
  }

  private requestFor(file: File): Rest.Request<unknown> {
    const [make, url] = [this.request(), this.url()];
    if (make) return make(file);
    if (!url) throw new Error('Pergola: abp-file-upload needs a "url" or a "request".');
    const body = new FormData();
    body.append(this.fieldName(), file);
    return { method: 'POST', url, body };
  }

  private onEnded(upload: Upload<R>, error: unknown): void {
    const outcome = this.say(upload.reason ?? ['Pergola::Upload:Done']);
    this.announcement.set(`${upload.file?.name}: ${outcome}`);
    if (upload.status === 'done') this.uploaded.emit(upload.value as R);
    else if (error) ɵreportFault(error, this.errorHandler);
  }

  private say([key, ...parameters]: Reason): string {
    return this.localization.instant(key, ...parameters);
  }

  private sizeText(bytes: number): string {
    return formatSize(bytes, this.localization.language());
  }
}
