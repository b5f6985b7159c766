/** The static role that holds every permission. */
export const ADMIN_ROLE = 'admin';

/** The form in which names and addresses are compared. */
export function normalize(name: string): string {
  return name.normalize('NFKC').toUpperCase();
}
