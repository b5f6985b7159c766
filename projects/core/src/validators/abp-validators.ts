/** A form validator. The core states it structurally, so that it needs no `@angular/forms`. */
export type ValueValidator = (control: { value: unknown }) => Record<string, unknown> | null;

/** Leaves empty values to `required`. */
function rule<T = string>(check: (value: T) => Record<string, unknown> | false): ValueValidator {
  return ({ value }) => (value == null || value === '' ? null : check(value as T) || null);
}

function passesLuhn(digits: string): boolean {
  const weighted = [...digits].reverse().map((digit, at) => Number(digit) * (1 + (at % 2)));
  return weighted.reduce((sum, value) => sum + (value > 9 ? value - 9 : value), 0) % 10 === 0;
}

function isWebUrl(text: string): boolean {
  try {
    return /^(https?|ftp):\/\/\S+$/i.test(text) && !!new URL(text).hostname;
  } catch {
    return false;
  }
}

/** Validators that match the attributes of ABP's servers. */
export const AbpValidators = {
  /** Unlike Angular's, refuses text that is only white space. `false` and `0` are values. */
  required:
    ({ allowEmptyStrings = false }: { allowEmptyStrings?: boolean } = {}): ValueValidator =>
    ({ value }) => {
      const blank = typeof value === 'string' && !allowEmptyStrings && !value.trim();
      const none = value == null || (Array.isArray(value) && !value.length);
      return blank || none ? { required: true } : null;
    },

  stringLength: ({
    minimumLength = 0,
    maximumLength = Infinity,
  }: { minimumLength?: number; maximumLength?: number } = {}): ValueValidator =>
    rule((value) => {
      const { length } = String(value);
      if (length < minimumLength) return { minlength: { requiredLength: minimumLength } };
      return length > maximumLength && { maxlength: { requiredLength: maximumLength } };
    }),

  range: ({
    minimum = 0,
    maximum = Infinity,
    minimumIsExclusive = false,
    maximumIsExclusive = false,
  }: {
    minimum?: number;
    maximum?: number;
    minimumIsExclusive?: boolean;
    maximumIsExclusive?: boolean;
  } = {}): ValueValidator =>
    rule<unknown>((given) => {
      const [value, min, max] = [given, minimum, maximum].map(Number);
      if (minimumIsExclusive && value <= min) return { greaterThan: { min } };
      if (maximumIsExclusive && value >= max) return { lessThan: { max } };
      if (value >= min && value <= max) return false;
      return max === Infinity ? { min: { min } } : { range: { min, max } };
    }),

  emailAddress: (): ValueValidator =>
    rule((value) => !/^[^\s@]+@[^\s@]+$/.test(value) && { email: true }),

  url: (): ValueValidator => rule((value) => !isWebUrl(value) && { url: true }),

  creditCard: (): ValueValidator =>
    rule((value) => {
      const digits = String(value).replace(/[ -]/g, '');
      return !(/^\d{12,19}$/.test(digits) && passesLuhn(digits)) && { creditCard: true };
    }),

  /** For a date of birth, as `YYYY-MM-DD` or a `Date`. */
  minAge: ({ age = 18 }: { age?: number } = {}): ValueValidator =>
    rule<string | Date>((value) => {
      const born = typeof value === 'string' ? new Date(`${value.slice(0, 10)}T00:00`) : value;
      const birthday = new Date(born.getFullYear() + age, born.getMonth(), born.getDate());
      return !(birthday <= new Date()) && { minAge: { age } };
    }),

  username: ({ pattern = /^[\w.@+-]+$/ }: { pattern?: RegExp } = {}): ValueValidator =>
    rule((value) => String(value).search(pattern) < 0 && { usernamePattern: true }),

  /** No character may occur twice. */
  uniqueCharacter: (): ValueValidator =>
    rule((value) => new Set(value).size < [...value].length && { uniqueCharacter: true }),
};
