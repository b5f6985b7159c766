// npm runs this after an install in the checkout, and also before it packs the checkout for an app
// that installs it from git. Only that app needs the build: there, npm's project is another folder.
import { realpathSync } from 'node:fs';
import { root } from './packages.mjs';
import { node } from './run.mjs';

const project = process.env.npm_config_local_prefix;
if (project && realpathSync(project) !== realpathSync(root)) node('tools/pack.mjs', 'schematics');
