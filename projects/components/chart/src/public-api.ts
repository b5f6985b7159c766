export * from './chart.component';
export * from './chart.module';
