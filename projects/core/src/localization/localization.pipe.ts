import { Pipe, PipeTransform, inject } from '@angular/core';
import { LocalizationService } from './localization.service';
import { LocalizationParam, TextParameter } from '../cultures/texts';

/** `{{ 'Shop::Greeting' | abpLocalization: name }}`. It follows the language. */
@Pipe({ name: 'abpLocalization', pure: false })
export class LocalizationPipe implements PipeTransform {
  readonly #localization = inject(LocalizationService);

  /** The text for a key, with the parameters in place of `{0}`, `{1}` and so on. */
  transform(
    key: LocalizationParam | null | undefined,
    ...parameters: (TextParameter | readonly TextParameter[])[]
  ): string {
    // A lone `undefined` is an absent list of parameters, rather than an empty parameter.
    const given = parameters.length === 1 && parameters[0] === undefined ? [] : parameters.flat();
    return this.#localization.instant(key, ...given);
  }
}
