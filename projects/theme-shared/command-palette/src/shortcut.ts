/** Whether this is Ctrl+K or Cmd+K, on any keyboard layout. */
export function isShortcut(event: KeyboardEvent): boolean {
  if (!(event.ctrlKey || event.metaKey) || event.shiftKey || event.altKey) return false;
  // A layout in another script has no K, so the key in its usual place stands for it.
  return /^[ -~]$/.test(event.key) ? event.key.toLowerCase() === 'k' : event.code === 'KeyK';
}
