import { Component } from '@angular/core';
import { RouterLink } from '@angular/router';

@Component({
  selector: 'app-record-link-example',
  imports: [RouterLink],
  template: `<a class="btn btn-primary" routerLink="/pages/records/S-42">Open a sample record</a>`,
})
export class RecordLinkExample {}
