import { LocalizationParam, TextParameter } from '@pergola/core';
import type { Toaster } from '../toaster/toaster';

/** The types of `ConfirmationService`. */
// eslint-disable-next-line @typescript-eslint/no-namespace -- ABP's docs use Confirmation.Status as a value.
export namespace Confirmation {
  export enum Status {
    confirm = 'confirm',
    reject = 'reject',
    dismiss = 'dismiss',
  }

  export type Severity = Toaster.Severity;

  export interface Options {
    /** Whether Escape dismisses it; true by default. */
    dismissible?: boolean;
    hideCancelBtn?: boolean;
    hideYesBtn?: boolean;
    cancelText?: LocalizationParam;
    yesText?: LocalizationParam;
    icon?: string;
    messageLocalizationParams?: TextParameter[];
    titleLocalizationParams?: TextParameter[];
  }

  export interface DialogData {
    message: LocalizationParam;
    title?: LocalizationParam;
    severity: Severity;
    options: Options;
  }
}
