import { HttpException } from '@nestjs/common';
import { fillPlaceholders } from '../internal/text';

/** The status and English text of each error that the library raises. */
const catalogue = {
  'Pergola:Validation': [400, 'The request is not valid.'],
  'Pergola:BodyTooDeep': [400, 'The request body is nested more than {limit} levels deep.'],
  'Pergola:InvalidText': [400, 'The request holds a NUL character or an unpaired surrogate.'],
  'Pergola:AntiForgery': [400, 'The RequestVerificationToken header must repeat its cookie.'],
  'Pergola:InvalidBlobName': [400, 'The BLOB name is not valid: {reason}.'],
  'Pergola:Unauthenticated': [401, 'Sign in to continue.'],
  'Pergola:Forbidden': [403, 'The permission {permission} is required.'],
  'Pergola:EntityNotFound': [404, 'There is no {entity} with the id {id}.'],
  'Pergola:TenantNotFound': [404, 'The tenant does not exist or is not active.'],
  'Pergola:BlobNotFound': [404, 'There is no BLOB named {name}.'],
  'Pergola:Concurrency': [409, 'Someone else has changed this record. Reload it and try again.'],
  'Pergola:Duplicate': [409, 'A record with the same unique value exists already.'],
  'Pergola:BlobAlreadyExists': [409, 'A BLOB named {name} exists already.'],
  'Pergola:BlobNameConflict': [409, 'The name {name} would be both a BLOB and a folder.'],
  'Pergola:BlobTooLarge': [413, 'The content is larger than the limit of {limit} bytes.'],
  'Pergola:TooManyRequests': [429, 'The limit of {limit} requests a minute has been reached.'],
  'Pergola:Internal': [500, 'The server could not complete the request.'],
  'Pergola:DatabaseBusy': [503, 'The database is busy. Try again shortly.'],
  'Pergola:SignInUnavailable': [503, 'The sign-in cannot be checked now. Try again shortly.'],
  'Pergola:Timeout': [503, 'The work took longer than {timeout} ms and was cancelled.'],
} as const;

/** The codes of the errors that the library raises. */
export type PergolaErrorCode = keyof typeof catalogue;

/** What a {@link BusinessError} tells the client. */
export interface BusinessErrorOptions {
  /** Values for the `{name}` placeholders of the localized text. They reach the client. */
  data?: Record<string, unknown>;
  /** A longer explanation for the user. */
  details?: string;
  /** The HTTP status. Default: 403. */
  status?: number;
  /** The underlying error. It never reaches the client. */
  cause?: unknown;
}

/** A broken business rule. Its text is the key `code` of the resource that the code begins with. */
export class BusinessError extends HttpException {
  /** Values for the placeholders of the localized text. */
  readonly data: Record<string, unknown>;
  /** A longer explanation for the user. */
  readonly details: string | null;

  /** @param code - `Resource:Id`, such as `Orders:AlreadyShipped`. */
  constructor(
    readonly code: string,
    options: BusinessErrorOptions = {},
  ) {
    super(code, options.status ?? 403, { cause: options.cause });
    this.data = options.data ?? {};
    this.details = options.details ?? null;
  }

  /** The body that Nest sends in an app without Pergola's error envelope. */
  override getResponse(): object {
    return { statusCode: this.getStatus(), code: this.code, message: this.message };
  }
}

/** A broken business rule whose message is shown to the user as it is. */
export class UserFriendlyError extends BusinessError {
  constructor(message: string, options: BusinessErrorOptions & { code?: string } = {}) {
    super(options.code ?? '', options);
    this.message = message;
  }
}

/** An error that the library raises. Tell them apart by `code`. */
export class PergolaError extends BusinessError {
  declare readonly code: PergolaErrorCode;

  constructor(code: PergolaErrorCode, data: Record<string, unknown> = {}, cause?: unknown) {
    const [status, text] = catalogue[code];
    super(code, { status, data, cause });
    this.message = fillPlaceholders(text, data);
  }
}

/** One thing wrong with an input. */
export interface ValidationFailure {
  message: string;
  /** The fields concerned. */
  members: string[];
}

/** Invalid input, answered with 400 and `validationErrors`. */
export class ValidationError extends PergolaError {
  constructor(readonly validationErrors: readonly ValidationFailure[]) {
    super('Pergola:Validation');
  }

  override getResponse(): object {
    return { ...super.getResponse(), validationErrors: this.validationErrors };
  }
}
