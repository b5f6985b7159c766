import type { Toaster } from './toaster/toaster';

/** The icon of a toast or a confirmation that names none. */
export const SEVERITY_ICONS: Record<Toaster.Severity, string> = {
  neutral: 'fas fa-bell',
  info: 'fas fa-circle-info',
  success: 'fas fa-circle-check',
  warning: 'fas fa-triangle-exclamation',
  error: 'fas fa-circle-exclamation',
};
