import { HttpErrorResponse, HttpEvent, HttpEventType } from '@angular/common/http';
import { signal } from '@angular/core';
import { ɵserverReasonOf } from '@pergola/components/answers';
import { Observable, Subscription, defer } from 'rxjs';
import { Reason, Upload } from './upload';

/** Browsers open six connections to a server, and the page needs some of them. */
const AT_ONCE = 3;

const REASONS: Record<number, string> = {
  0: 'NoConnection',
  401: 'NotAllowed',
  403: 'NotAllowed',
  413: 'TooLargeForServer',
};

/** What a queue needs of its owner. */
export interface QueueOwner<R> {
  send(file: File): Observable<HttpEvent<R>>;
  /** An entry has come, has gone, or has another status. */
  changed(): void;
  /** The server has answered for a file, or the request has failed with `error`. */
  ended(upload: Upload<R>, error?: unknown): void;
}

/** The entries of an upload control, and the requests that send them a few at a time. */
export class UploadQueue<R> {
  private readonly requests = new Map<number, Subscription>();
  private lastId = 0;

  readonly uploads = signal<readonly Upload<R>[]>([]);

  constructor(private readonly owner: QueueOwner<R>) {}

  /** Drops every entry and request, and starts again with files that are on the server. */
  reset(values: readonly R[]): void {
    [...this.requests.keys()].forEach((id) => this.abort(id));
    this.uploads.set(values.map((value) => ({ id: ++this.lastId, status: 'done', value })));
  }

  /** Lists files in place of those that were refused last time. One with a reason is not sent. */
  add(files: readonly { file: File; reason?: Reason }[]): void {
    const added = files.map((entry): Upload<R> => ({
      ...entry,
      id: ++this.lastId,
      status: entry.reason ? 'refused' : 'waiting',
    }));
    this.uploads.update((all) => [...all.filter(({ status }) => status !== 'refused'), ...added]);
    this.advance();
  }

  cancel(id: number): void {
    this.abort(id);
    this.patch(id, { status: 'cancelled', reason: ['Pergola::Upload:Cancelled'] });
    this.advance();
  }

  retry(id: number): void {
    this.patch(id, { status: 'waiting', reason: undefined, progress: undefined });
    this.advance();
  }

  remove(id: number): void {
    this.abort(id);
    this.uploads.update((all) => all.filter((upload) => upload.id !== id));
    this.advance();
  }

  patch(id: number, change: Partial<Upload<R>>): void {
    this.uploads.update((all) => all.map((it) => (it.id === id ? { ...it, ...change } : it)));
  }

  private advance(): void {
    const next = () => this.uploads().find(({ status }) => status === 'waiting');
    for (let it = next(); it?.file && this.requests.size < AT_ONCE; it = next()) {
      this.start(it, it.file);
    }
    this.owner.changed();
  }

  private start(upload: Upload<R>, file: File): void {
    const { id } = upload;
    // Made first, since an interceptor may answer before `subscribe` returns.
    const request = new Subscription();
    this.requests.set(id, request);
    this.patch(id, { status: 'uploading' });
    const end = (outcome: Partial<Upload<R>>, error?: unknown) => {
      if (request.closed) return;
      this.abort(id);
      this.patch(id, outcome);
      this.advance();
      this.owner.ended({ ...upload, ...outcome }, error);
    };
    const fail = (error?: unknown) => end({ status: 'failed', reason: reasonOf(error) }, error);
    const next = (event: HttpEvent<R>) => {
      if (event.type === HttpEventType.UploadProgress && event.total) {
        this.patch(id, { progress: event.loaded / event.total });
      } else if (event.type === HttpEventType.Response) {
        end({
          status: 'done',
          value: event.body ?? ({ fileName: file.name, size: file.size } as R),
        });
      }
    };
    // An interceptor that swallows a failure ends the request without an answer.
    request.add(
      defer(() => this.owner.send(file)).subscribe({ next, error: fail, complete: fail }),
    );
  }

  private abort(id: number): void {
    this.requests.get(id)?.unsubscribe();
    this.requests.delete(id);
  }
}

function reasonOf(error: unknown): Reason {
  const given = ɵserverReasonOf(error);
  if (given) return ['_::{0}', given];
  const known = error instanceof HttpErrorResponse && REASONS[error.status];
  return [`Pergola::Upload:${known || 'Failed'}`];
}
