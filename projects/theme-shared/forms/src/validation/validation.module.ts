import { NgModule } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { ValidationFormDirective } from './validation-form.directive';
import { ValidationDirective } from './validation.directive';

/** Reactive forms whose controls show their own errors. Import it in place of `ReactiveFormsModule`. */
@NgModule({
  imports: [ValidationDirective, ValidationFormDirective],
  exports: [ReactiveFormsModule, ValidationDirective, ValidationFormDirective],
})
export class ValidationModule {}
