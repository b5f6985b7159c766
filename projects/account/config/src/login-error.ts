/** The server's answer to a sign-in. */
export enum LoginResultType {
  Success = 1,
  InvalidUserNameOrPassword = 2,
  NotAllowed = 3,
  LockedOut = 4,
  RequiresTwoFactor = 5,
}

/** The server has refused a sign-in. */
export class LoginError extends Error {
  override readonly name = 'LoginError';

  constructor(readonly result: LoginResultType) {
    super(`The sign-in was refused: ${LoginResultType[result] ?? result}.`);
  }
}
