/** The longest name of a record or a field. PostgreSQL cuts the name of an index at 63 characters. */
export const MAX_NAME_LENGTH = 30;

/** Why a text cannot name a record or a field, if it cannot. */
export function faultOfName(text: string): string | undefined {
  if (!text) return 'it is empty';
  if (text.length > MAX_NAME_LENGTH) return `it is longer than ${MAX_NAME_LENGTH} characters`;
  const [stranger] = /[^\w -]/u.exec(text) ?? [];
  if (stranger) {
    return `it holds ${JSON.stringify(stranger)}. Use a to z and digits here, and any wording in the page's texts`;
  }
  return /^[a-z]/i.test(text) ? undefined : 'it does not start with a letter';
}
