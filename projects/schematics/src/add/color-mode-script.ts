import { SchematicContext } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { indentAt } from '../files/lists';
import { blankComments } from '../files/markup';
import { Edit, editText, isFile, readText } from '../files/text-file';
import { Application } from '../workspace/application';
import { normalizePath } from '../workspace/workspace';

const SCRIPT = `<script>
  try {
    const mode = localStorage.getItem('abpColorMode');
    if (mode === 'light' || mode === 'dark') {
      document.documentElement.dataset.bsTheme = mode;
      document.documentElement.style.setProperty('--abp-initial-mode', mode);
    }
  } catch {}
</script>`;

/** Gives each index page the script that applies the stored colour mode before the first paint. */
export function addColorModeScript(app: Application, logger: SchematicContext['logger']): void {
  for (const path of indexPagesOf(app)) {
    const text = readText(app.tree, path);
    const markup = blankComments(text);
    if (markup.includes('abpColorMode')) continue;
    const end = markup.search(/<\/head\s*>|<body[\s>]/i);
    // Angular's build copies ngCspNonce to every script.
    const getsNonce = /\sngCspNonce\s*=/i.test(markup);
    const hasPolicy = /http-equiv\s*=\s*["']?Content-Security-Policy|\snonce\s*=/i.test(markup);

    if (end < 0 || (hasPolicy && !getsNonce)) {
      const cause = end < 0 ? 'has no <head>' : 'has a content security policy';
      logger.warn(
        `${path} ${cause}, so it did not get the inline script that prevents a flash of the wrong colour mode. See "Colour mode" in Pergola's docs/themes.md.`,
      );
      continue;
    }
    editText(app.tree, path, [scriptBefore(end, text)]);
    if (!getsNonce) {
      logger.info(
        `${path} has a new inline script for the colour mode. If your server sends a content security policy, allow the script or remove it.`,
      );
    }
  }
}

function indexPagesOf(app: Application): string[] {
  const usual = posix.join(app.project.sourceRoot, 'index.html');
  const paths = app.buildOptions.flatMap(({ isBase, options }) => {
    const index = options.index ?? (isBase && usual);
    const input = typeof index === 'object' ? index.input : index;
    return typeof input === 'string' ? normalizePath(input) : [];
  });
  return [...new Set(paths)].filter((path) => isFile(app.tree, path));
}

/** Indents the script one level deeper than the tag at `position`. */
function scriptBefore(position: number, text: string): Edit {
  const outer = indentAt(text, position);
  const step = /^\t/m.test(text) ? '\t' : '  ';
  const script = SCRIPT.replaceAll('  ', step).replaceAll('\n', `\n${outer}${step}`);
  return { start: position, text: `${step}${script}\n${outer}` };
}
