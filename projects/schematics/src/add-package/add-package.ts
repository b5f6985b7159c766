import { Rule, SchematicsException } from '@angular-devkit/schematics';
import { findCore } from '../add/core';
import { useTheme } from '../add/theme';
import { packageNamed } from '../packages/catalog';
import { Dependencies } from '../packages/dependencies';
import { allThemes } from '../packages/themes';
import { Application } from '../workspace/application';
import { copyWithDependents } from './copy-package';
import { useFeatureModule } from './feature-module';
import { explainOAuth } from './oauth';

/** The options of `pergola add-package`. */
export interface AddPackageOptions {
  package: string;
  withSourceCode?: boolean;
  project?: string;
  skipInstall?: boolean;
}

/** Adds a package, installed or as source. A theme or a feature module is also set up. */
export function addPackage(options: AddPackageOptions): Rule {
  return (tree, context) => {
    const wanted = packageNamed(options.package);
    const dependencies = new Dependencies(tree);
    const app = new Application(tree, options.project);
    if (!findCore(app)) {
      throw new SchematicsException(
        `"${app.project.name}" does not use Pergola yet. Run "pergola add" first.`,
      );
    }

    const copied = options.withSourceCode
      ? copyWithDependents(app, wanted, dependencies, context.logger)
      : [];
    dependencies.add([wanted, ...copied]);
    const theme = allThemes().find((item) => item.package.id === wanted.id);
    if (theme) useTheme(app, theme);
    else if (wanted.id === 'oauth') explainOAuth(app, context.logger);
    else useFeatureModule(app, wanted, context.logger);
    if (!options.skipInstall) dependencies.install(context);
  };
}
