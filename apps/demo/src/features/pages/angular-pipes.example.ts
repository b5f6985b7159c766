import { DatePipe, DecimalPipe } from '@angular/common';
import { Component } from '@angular/core';

@Component({
  selector: 'app-angular-pipes-example',
  imports: [DatePipe, DecimalPipe],
  template: `<p>{{ '2026-07-01' | date: 'longDate' }} · {{ 9876.5 | number }}</p>`,
})
export class AngularPipesExample {}
