import { ConfigStateService } from '@pergola/core';

/** Whether a setting that is on by default is on. */
export function isEnabled(config: ConfigStateService, setting: string): boolean {
  return config.getSetting(setting)?.toLowerCase() !== 'false';
}
