/** Where one HTTP API lives. */
export interface ApiConfig {
  /** An absolute URL, or a path on the app's own origin such as `/`. */
  url: string;
  [key: string]: string | undefined;
}

/** The app's APIs by name. A name that is not listed falls back to `default`. */
export interface Apis {
  default?: ApiConfig;
  [name: string]: Partial<ApiConfig> | undefined;
}

/** How the app presents itself. */
export interface ApplicationInfo {
  name: string;
  /** The app's address. `{0}` marks the part of the host name that is the tenant's name. */
  baseUrl?: string;
  logoUrl?: string;
}

/** Settings that differ between deployments. Further keys are kept as they are. */
export interface Environment {
  production?: boolean;
  application?: ApplicationInfo;
  /** With `default.url`, configuration and texts come from that server. */
  apis?: Apis;
  localization?: { defaultResourceName?: string };
  [key: string]: unknown;
}
