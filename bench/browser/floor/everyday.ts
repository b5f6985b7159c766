// The least that runs the everyday page: ngx-datatable, Angular's forms and the browser's dialogs.
import { NgTemplateOutlet } from '@angular/common';
import { HttpClient } from '@angular/common/http';
import {
  Component,
  Directive,
  Injectable,
  Pipe,
  PipeTransform,
  TemplateRef,
  contentChild,
  inject,
  input,
  model,
} from '@angular/core';
import { BehaviorSubject, Observable, of, switchMap } from 'rxjs';

export * from '@swimlane/ngx-datatable';
export { PageComponent } from './shell';

type Query = Record<'maxResultCount', number>;

@Injectable()
export class ListService {
  private readonly query = new BehaviorSubject<Query>({ maxResultCount: 10 });

  set maxResultCount(maxResultCount: number) {
    this.query.next({ maxResultCount });
  }

  hookToQuery<T>(source: (query: Query) => Observable<T>): Observable<T> {
    return this.query.pipe(switchMap(source));
  }
}

@Injectable({ providedIn: 'root' })
export class RestService {
  private readonly http = inject(HttpClient);

  request<Body, R>(request: {
    method: string;
    url: string;
    params: Query;
    body?: Body;
  }): Observable<R> {
    return this.http.request<R>(request.method, request.url, request);
  }
}

@Injectable({ providedIn: 'root' })
export class ConfirmationService {
  warn(message: string, title: string): Observable<string> {
    return of(confirm(`${title}\n${message}`) ? 'confirm' : 'reject');
  }
}

@Injectable({ providedIn: 'root' })
export class ToasterService {
  success(message: string): void {
    alert(message);
  }
}

@Pipe({ name: 'abpLocalization' })
export class LocalizationPipe implements PipeTransform {
  transform(key: string): string {
    return key.replace(/.*::/, '');
  }
}

@Component({
  selector: 'abp-modal',
  imports: [NgTemplateOutlet],
  template: `
    @if (visible()) {
      <dialog open>
        <ng-container *ngTemplateOutlet="body()" />
        <ng-container *ngTemplateOutlet="footer()" />
      </dialog>
    }
  `,
})
export class ModalComponent {
  readonly visible = model(false);
  protected readonly body = contentChild.required<TemplateRef<unknown>>('abpBody');
  protected readonly footer = contentChild.required<TemplateRef<unknown>>('abpFooter');
}

@Directive({ selector: '[abpClose]', host: { '(click)': 'modal.visible.set(false)' } })
export class ModalCloseDirective {
  protected readonly modal = inject(ModalComponent);
}

@Component({
  selector: 'abp-button',
  template: '<button [attr.form]="formName()"><ng-content /></button>',
})
export class ButtonComponent {
  readonly formName = input('');
}

@Directive({ selector: 'ngx-datatable[default]' })
export class NgxDatatableDefaultDirective {}

@Directive({ selector: 'ngx-datatable[list]' })
export class NgxDatatableListDirective {
  readonly list = input.required<ListService>();
}
