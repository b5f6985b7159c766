import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { capitalized } from '../names/words';
import { bundle } from '../packages/bundle';
import { VENDOR_IGNORE_FILE, ownRelease, tarballName, vendorPath } from '../packages/tarballs';
import { AppName } from './app-name';
import { WorkspaceManifest, printManifest, withServer } from './manifest';
import { readTemplate } from './templates';

/** What a new workspace is to be. */
export interface WorkspacePlan {
  name: AppName;
  theme: string;
  hasServer: boolean;
  /** The tarball of this package, which gives the workspace its `pergola` command. */
  ownTarball: Buffer;
}

/** Every file of a new workspace, by its path. The server's files replace the app's of the same path. */
export function workspaceFiles(plan: WorkspacePlan): Map<string, string | Buffer> {
  const { name, theme } = plan;
  const values = {
    name: name.id,
    title: name.title,
    initial: name.title[0],
    theme,
    Theme: capitalized(theme),
  };
  const app = readTemplate('app', values);
  const server = plan.hasServer ? readTemplate('server', values) : undefined;
  const files = new Map<string, string | Buffer>([...app, ...(server ?? [])]);

  const own = ownRelease();
  const vendor = (packageName: string): string => {
    const release = { name: packageName, version: own.version };
    const isOwn = packageName === own.name;
    const content = isOwn
      ? plan.ownTarball
      : readFileSync(join(bundle.tarballs, tarballName(release)));
    const path = vendorPath(release, content);
    files.set(path, content);
    return `file:${path}`;
  };
  const manifest = server ? withServer(manifestOf(app), manifestOf(server)) : manifestOf(app);
  files.set('package.json', printManifest(manifest, vendor));
  files.set(VENDOR_IGNORE_FILE.path, VENDOR_IGNORE_FILE.content);
  return files;
}

function manifestOf(template: ReadonlyMap<string, string>): WorkspaceManifest {
  return JSON.parse(template.get('package.json') ?? '') as WorkspaceManifest;
}
