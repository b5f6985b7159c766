import { Component, Injector, inject } from '@angular/core';
import { FormBuilder } from '@angular/forms';
import { comparePasswords } from '@ngx-validate/core';
import { AbpValidators } from '@pergola/core';
import { ToasterService, ValidationModule, getPasswordValidators } from '@pergola/theme-shared';

@Component({
  selector: 'app-validation-example',
  imports: [ValidationModule],
  template: `
    <form class="vstack gap-3" [formGroup]="form" (ngSubmit)="submit()">
      <div>
        <label class="form-label" for="email">Email</label>
        <div class="input-group">
          <input id="email" class="form-control" formControlName="email" />
          <span class="input-group-text"><i class="fas fa-at" aria-hidden="true"></i></span>
        </div>
      </div>
      <div>
        <label class="form-label" for="password">Password</label>
        <input id="password" type="password" class="form-control" formControlName="password" />
      </div>
      <div>
        <label class="form-label" for="repeat">Repeat it</label>
        <input id="repeat" type="password" class="form-control" formControlName="repeat" />
      </div>
      <button class="btn btn-primary align-self-start">Submit</button>
    </form>
  `,
})
export class ValidationExample {
  private readonly toaster = inject(ToasterService);
  protected readonly form = inject(FormBuilder).group(
    {
      email: ['', [AbpValidators.required(), AbpValidators.emailAddress()]],
      password: ['', [AbpValidators.required(), ...getPasswordValidators(inject(Injector))]],
      repeat: ['', AbpValidators.required()],
    },
    { validators: comparePasswords(['password', 'repeat']) },
  );

  submit(): void {
    if (this.form.invalid) return;
    this.toaster.success('The form is valid.');
    this.form.reset();
  }
}
