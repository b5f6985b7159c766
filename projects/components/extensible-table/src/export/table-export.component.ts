import {
  ChangeDetectionStrategy,
  Component,
  DOCUMENT,
  DestroyRef,
  ElementRef,
  ErrorHandler,
  Injector,
  TemplateRef,
  ViewEncapsulation,
  inject,
  signal,
  viewChild,
} from '@angular/core';
import {
  LocalizationPipe,
  LocalizationService,
  TimezoneService,
  ɵrequireCount,
} from '@pergola/core';
import { DropdownDirective, PopupDirective, ɵAnchoredDirective } from '@pergola/theme-shared';
import { GRID_CONTEXT, GridPart } from '../parts/grid-context';
import { TABLE_EXPORT_OPTIONS } from './export-options';
import { MomentReader } from './moments';
import { ExportRefusal } from './sheet';
import { ExportFormat, TableExport } from './table-export';
import { EXPORT_TEXTS } from './texts/export-texts';

/** The "Export" button of an `exportable` table, and the strip that shows how the export stands. */
@Component({
  selector: 'abp-table-export',
  imports: [DropdownDirective, LocalizationPipe, PopupDirective, ɵAnchoredDirective],
  templateUrl: './table-export.component.html',
  styleUrls: ['../table-tools/table-tool.css', './table-export.component.css'],
  host: { class: 'abp-table-tool' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class TableExportComponent implements GridPart {
  private readonly injector = inject(Injector);
  private readonly document = inject(DOCUMENT);
  private readonly localization = inject(LocalizationService);
  private readonly options = inject(TABLE_EXPORT_OPTIONS, { optional: true }) ?? {};
  private readonly batchSize = ɵrequireCount('export batchSize', this.options.batchSize ?? 1000, 1);
  private readonly toggle = viewChild.required<ElementRef<HTMLElement>>('toggle');
  private readonly bar = viewChild<ElementRef<HTMLElement>>('bar');
  private fileUrl = '';

  /** The progress of an export, or why it has stopped. */
  readonly strip = viewChild<TemplateRef<unknown>>('strip');

  protected readonly grid = inject(GRID_CONTEXT);
  protected readonly limit = ɵrequireCount('export limit', this.options.limit ?? 100_000, 1);
  protected readonly running = signal<TableExport | undefined>(undefined);
  /** What only a screen reader needs to be told. */
  protected readonly announcement = signal('');
  protected readonly problem = signal('');

  constructor() {
    this.localization.addLocalization(EXPORT_TEXTS);
    inject(DestroyRef).onDestroy(() => {
      this.running()?.cancel();
      this.releaseFile();
    });
  }

  protected async export(format: ExportFormat): Promise<void> {
    const name = this.name();
    const job = new TableExport(this.injector, {
      format,
      name,
      list: this.grid.list(),
      props: this.grid.shownColumns().map(({ prop }) => prop),
      limit: this.limit,
      batchSize: this.batchSize,
    });
    this.problem.set('');
    this.announcement.set(this.text('Running'));
    this.running.set(job);
    try {
      this.download(await job.run(), name, format);
      const { done } = job.progress();
      if (job.unsteady) this.finish('', this.text('Unsteady', done));
      else this.finish(this.text('Done', done));
    } catch (error) {
      if (job.cancelled) return;
      // Other resolvers may still be waiting.
      job.cancel();
      this.finish('', this.explain(error));
    }
  }

  protected cancel(): void {
    this.running()?.cancel();
    this.finish(this.text('Cancelled'));
  }

  /** Takes the strip away, or leaves it with a problem. Focus that was in it goes to the button. */
  protected finish(announcement = '', problem = ''): void {
    const hadFocus = this.bar()?.nativeElement.contains(this.document.activeElement);
    if (hadFocus) this.toggle().nativeElement.focus();
    this.running.set(undefined);
    this.announcement.set(announcement);
    this.problem.set(problem);
  }

  protected text(key: string, ...parameters: readonly (string | number)[]): string {
    const language = this.localization.language();
    const texts = parameters.map((parameter) => parameter.toLocaleString(language));
    return this.localization.instant(`Pergola::Export:${key}`, ...texts);
  }

  private explain(error: unknown): string {
    if (error instanceof ExportRefusal) return this.text(error.reason, ...error.parameters);
    const failure = new Error('Pergola: a table could not be exported.', { cause: error });
    this.injector.get(ErrorHandler).handleError(failure);
    return this.text('Failed');
  }

  private name(): string {
    const name = this.localization.instant(this.options.fileName) || this.grid.pageHeading();
    return name || this.document.title || this.text('Title');
  }

  private download(file: Blob, name: string, format: ExportFormat): void {
    const moments = new MomentReader(this.injector.get(TimezoneService).timezone);
    this.releaseFile();
    const link = this.document.createElement('a');
    link.href = this.fileUrl = URL.createObjectURL(file);
    // The browser replaces the signs that its file system does not allow.
    link.download = `${name} ${moments.read(new Date(), 'date')?.text}.${format}`;
    link.click();
  }

  /** Not right after the click: Safari reads the file only once the user has allowed the download. */
  private releaseFile(): void {
    if (this.fileUrl) URL.revokeObjectURL(this.fileUrl);
    this.fileUrl = '';
  }
}
