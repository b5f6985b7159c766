// Serves the sample app on loopback. Arguments go to `ng serve`, for example `--port 4300`.
import { ng, node } from './run.mjs';

node('tools/bootstrap-css.mjs');
ng('serve', 'demo', ...process.argv.slice(2));
