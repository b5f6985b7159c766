import { NgModule } from '@angular/core';
import { ChartComponent } from './chart.component';

/** `abp-chart`, for apps that use `NgModule`s. */
@NgModule({ imports: [ChartComponent], exports: [ChartComponent] })
export class ChartModule {}
