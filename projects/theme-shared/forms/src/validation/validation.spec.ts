import { HttpErrorResponse } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, Injector } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormArray, FormControl, FormGroup, Validators } from '@angular/forms';
import { VALIDATION_ERROR_TEMPLATE, comparePasswords } from '@ngx-validate/core';
import { HttpErrorReporterService, SessionStateService } from '@pergola/core';
import { provideAbpTesting } from '@pergola/core/testing';
import {
  ThemeSharedFeature,
  ValidationErrorComponent,
  ValidationModule,
  getPasswordValidators,
  provideAbpThemeShared,
  withValidateOnSubmit,
  withValidationBluePrint,
} from '@pergola/theme-shared';

@Component({
  imports: [ValidationModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form [formGroup]="form" (ngSubmit)="resets && form.reset()">
      <div class="input-group">
        <input id="name" formControlName="name" aria-describedby="hint" /><button>Go</button>
      </div>
      <input id="skipped" formControlName="skipped" skipValidation />
      <input id="repeat" formControlName="repeat" />
      <div formArrayName="lines">
        <div [formGroupName]="0"><input id="city" formControlName="city" /></div>
      </div>
    </form>
    <input id="alone" [formControl]="alone" />
  `,
})
class Host {
  resets = false;
  alone = new FormControl('', Validators.email);
  form = new FormGroup(
    {
      name: new FormControl('', [
        Validators.required,
        Validators.minLength(3),
        ({ value }) => (value?.includes(',') ? { taken: { value } } : null),
      ]),
      skipped: new FormControl('', Validators.required),
      repeat: new FormControl(''),
      lines: new FormArray([new FormGroup({ city: new FormControl('') })]),
    },
    comparePasswords(['name', 'repeat']),
  );
}

async function setUp(features: ThemeSharedFeature[] = [], ...providers: unknown[]) {
  TestBed.configureTestingModule({
    providers: [
      provideAbpTesting({ texts: { '::Taken': '“{0}” is taken' } }),
      provideAbpThemeShared(...features),
      providers,
    ],
  });
  const fixture = TestBed.createComponent(Host);
  await fixture.whenStable();
  const field = (id: string) => document.getElementById(id) as HTMLInputElement;
  const messages = async () => {
    await fixture.whenStable();
    return [...fixture.nativeElement.querySelectorAll('[role=alert]')].map((e) =>
      e.textContent.trim(),
    );
  };
  const type = (id: string, value: string) => {
    Object.assign(field(id), { value }).dispatchEvent(new Event('input', { bubbles: true }));
    return messages();
  };
  const submit = () => (fixture.nativeElement.querySelector('button').click(), messages());
  return { host: fixture.componentInstance, field, messages, type, submit };
}

describe('validation', () => {
  it('puts a message below the input group, tied to its control, until it is mended', async () => {
    const { field, messages, type } = await setUp();
    expect(await messages()).toEqual([]);
    expect(await type('name', 'a')).toEqual(['Use at least 3 characters.']);
    const message = field('name').parentElement!.nextElementSibling!;
    expect(field('name').getAttribute('aria-describedby')).toBe(`hint ${message.id}`);
    expect(field('name').matches('.is-invalid[aria-invalid=true]')).toBe(true);

    TestBed.inject(SessionStateService).setLanguage('de');
    expect(await messages()).toEqual(['Verwenden Sie mindestens 3 Zeichen.']);
    expect(await type('name', 'abc')).toEqual([]);
    expect(field('name').matches(':not(.is-invalid, [aria-invalid])[aria-describedby=hint]')).toBe(
      true,
    );
  });

  it('shows everything on submit, and focuses the first invalid control', async () => {
    const { field, type, submit } = await setUp([withValidateOnSubmit(true)]);
    expect(await type('name', 'a')).toEqual([]);
    expect(await submit()).toHaveLength(1);
    expect(document.activeElement).toBe(field('name'));
  });

  it('leaves no error after a reset in the submit handler', async () => {
    const { host, field, messages, type, submit } = await setUp();
    expect(await submit()).toEqual(['Fill in this field.']);
    await type('name', 'abc');
    host.resets = true;
    expect(await submit()).toEqual([]);
    field('name').dispatchEvent(new Event('blur'));
    expect(await messages()).toEqual([]);
  });

  it('merges messages by key, and keeps values out of the blueprint', async () => {
    const { type } = await setUp([
      withValidationBluePrint({ taken: '::Taken[{{ value }}]' }),
      withValidationBluePrint({ email: 'No {{ none }}mail' }),
    ]);
    expect(await type('name', ',]')).toEqual([
      expect.stringMatching(/3 characters.\s+“,]” is taken$/),
    ]);
    expect((await type('alone', 'x')).at(-1)).toBe('No mail');
  });

  it("shows a group's mismatch at its last field, in a replaced component", async () => {
    @Component({ template: 'Own: {{ abpErrors[0].key }}' })
    class Own extends ValidationErrorComponent {}
    const { type } = await setUp([], { provide: VALIDATION_ERROR_TEMPLATE, useValue: Own });
    await type('name', 'abc');
    expect(await type('repeat', 'abd')).toEqual(['Own: passwordMismatch']);
  });

  it("lands the server's errors on their controls, and shows the rest", async () => {
    const { host, field, messages, type, submit } = await setUp();
    await type('name', 'abc');
    const report = (...members: string[]) => {
      const validationErrors = members.map((member) => ({
        message: `Bad {0} ${member}`,
        members: [member],
      }));
      const error = { error: { message: 'Invalid', validationErrors } };
      TestBed.inject(HttpErrorReporterService).reportError(
        new HttpErrorResponse({ status: 400, error }),
      );
      return messages();
    };
    expect(await report('Name', 'lines[0].City')).toEqual([
      'Bad {0} Name',
      'Bad {0} lines[0].City',
    ]);
    expect([document.querySelector('dialog'), document.activeElement]).toEqual([
      null,
      field('name'),
    ]);
    expect(await type('city', 'x')).toEqual(['Bad {0} Name']);
    expect(await submit()).toEqual([]);
    expect(host.form.value.name).toBe('abc');

    await report('name', 'skipped');
    expect(document.querySelector('dialog')?.textContent).toContain('Bad {0} skipped');
  });
});

it('password rules come from the settings', () => {
  const rules = {
    RequiredLength: '4',
    RequireDigit: 'True',
    RequireUppercase: 'true',
    RequireLowercase: 'False',
    RequiredUniqueChars: '3',
  };
  const settings = Object.fromEntries(
    Object.entries(rules).map(([name, value]) => [`Abp.Identity.Password.${name}`, value]),
  );
  TestBed.configureTestingModule({ providers: [provideAbpTesting({ settings })] });
  const errorsOf = (value: string) =>
    Object.keys(
      new FormControl(value, getPasswordValidators(TestBed.inject(Injector))).errors ?? {},
    );
  expect(errorsOf('aa')).toEqual([
    'minlength',
    'passwordRequiresUpper',
    'passwordRequiresDigit',
    'passwordRequiresUniqueChars',
  ]);
  expect([errorsOf('AB12'), errorsOf('')]).toEqual([[], []]);
});
