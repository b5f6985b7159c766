export function readLibrarySources(projects: string): Record<string, Record<string, string>>;
