import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Invocation } from '../cli/commands';
import { Output, reportChanges } from '../cli/output';
import { VENDOR_FOLDER } from '../packages/tarballs';
import { parseAppName } from './app-name';
import { checkFolder, fillFolder } from './new-folder';
import { npm } from './npm';
import { readOwnTarball } from './own-tarball';
import { workspaceFiles } from './workspace-files';

const THEMES = ['basic', 'sidebar'];

/** The options of `pergola new`. */
interface NewOptions {
  name?: string;
  theme?: string;
  server?: boolean;
  skipInstall?: boolean;
}

/**
 * Makes a workspace in a new folder, and installs it. This runs before Angular's tools are there,
 * so it is no schematic, and must import nothing that needs them.
 */
export async function createWorkspace(
  { options, dryRun }: Invocation,
  output: Output,
  signal: AbortSignal,
): Promise<void> {
  const { name = '', theme = 'sidebar', server = false, skipInstall }: NewOptions = options;
  try {
    const appName = parseAppName(name);
    if (!THEMES.includes(theme)) {
      throw new Error(`There is no theme "${theme}". Choose one of: ${THEMES.join(', ')}.`);
    }
    const folder = join(process.cwd(), name);
    const ownTarball = await readOwnTarball(signal);
    checkFolder(folder);
    const files = workspaceFiles({ name: appName, theme, hasServer: server, ownTarball });
    if (dryRun) {
      const changes = [...files.keys()].sort().map((path) => `CREATE ${name}/${path}`);
      return reportChanges(output, changes, [], true);
    }

    await fillFolder(folder, async () => {
      writeToDisk(folder, files);
      output.log(`Wrote ${files.size} files to ${folder}.`);
      if (!skipInstall) await install(folder, output, signal);
    });
  } catch (error) {
    throw new Error(`${(error as Error).message}\nNothing was changed.`, { cause: error });
  }
  output.log(nextSteps(name, !!skipInstall));
}

function writeToDisk(folder: string, files: ReadonlyMap<string, string | Buffer>): void {
  for (const [path, content] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content, { flag: 'wx' });
  }
}

async function install(folder: string, output: Output, signal: AbortSignal): Promise<void> {
  output.log('Installing the packages, which can take a few minutes…');
  const start = Date.now();
  const elapsed = (): number => Math.round((Date.now() - start) / 1000);
  const ticker = setInterval(() => output.log(`Still installing, after ${elapsed()} s…`), 15_000);
  try {
    // The prefix keeps a package.json further up from taking the app for one of its npm workspaces.
    const flags = ['--prefix=.', '--include=dev', '--no-audit', '--no-fund', '--loglevel=error'];
    await npm(['install', ...flags], folder, signal);
  } finally {
    clearInterval(ticker);
  }
}

function nextSteps(folder: string, needsInstall: boolean): string {
  const commands = [`cd ${folder}`, ...(needsInstall ? ['npm install'] : []), 'npm start'];
  return [
    '\nThe app is ready. Start it with:\n',
    ...commands.map((command) => `  ${command}`),
    `\nREADME.md says what comes next. Commit ${VENDOR_FOLDER} with the app: its packages install from there.`,
  ].join('\n');
}
