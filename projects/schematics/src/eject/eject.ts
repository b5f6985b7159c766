import { Rule, SchematicsException } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { specifierOf } from '../files/imports';
import { place } from '../files/syntax';
import { createFile } from '../files/text-file';
import { sourceFolderOf } from '../packages/source-copies';
import { themeOf } from '../packages/themes';
import { Application } from '../workspace/application';
import { addRootProvider } from '../workspace/bootstrap';
import { copyPart } from './copy-part';
import { Part, partNamed } from './parts';

/** The options of `pergola eject`. */
export interface EjectOptions {
  part: string;
  project?: string;
}

/** Copies one part of the app's theme into the app, and registers it as the replacement. */
export function eject(options: EjectOptions): Rule {
  return (tree, { logger }) => {
    const app = new Application(tree, options.project);
    const theme = themeOf(app);
    if (!theme) {
      throw new SchematicsException(
        `"${app.project.name}" provides no Pergola theme. Run "pergola add" first.`,
      );
    }
    const part = partNamed(theme, options.part);
    const provider = `provide${part.key}Replacement`;
    const registered = app.findCall(provider);
    if (registered) return logger.info(`${place(registered)}: ${part.id} is already ejected.`);
    const source = sourceFolderOf(tree, part.owner);
    if (source) {
      throw new SchematicsException(
        `The workspace has this part's source already. Edit ${source}/${part.file}.`,
      );
    }

    const folder = app.pathTo('theme', part.id);
    const file = `${folder}/provide-${part.id}.ts`;
    copyPart(app, part, folder);
    createFile(tree, file, providerSource(part, provider));
    addRootProvider(app, (use, config) => `${use(provider, specifierOf(config, file))}()`);
    logger.info(
      `Edit ${folder}/${posix.basename(part.file)}. Its styles stay in the theme's stylesheet.`,
    );
  };
}

function providerSource({ key, className, file }: Part, provider: string): string {
  return `import { EnvironmentProviders, inject, provideEnvironmentInitializer } from '@angular/core';
import { ReplaceableComponentsService } from '@pergola/core';
import { eThemeComponents } from '@pergola/theme-shared';
import { ${className} } from './${posix.basename(file, '.ts')}';

/** Shows this app's ${className} in place of the theme's. */
export function ${provider}(): EnvironmentProviders {
  return provideEnvironmentInitializer(() =>
    inject(ReplaceableComponentsService).add({
      key: eThemeComponents.${key},
      component: ${className},
    }),
  );
}
`;
}
