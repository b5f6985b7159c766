// Ships ng-bootstrap's modal inside theme-shared. Each ng-bootstrap version accepts one Angular
// version, and npm tries only the newest, so as a peer it fails a plain install into Angular 21.
import { buildSync } from 'esbuild';
import { readFileSync, writeFileSync } from 'node:fs';
import { root } from './packages.mjs';

const SPECIFIER = '@ng-bootstrap/ng-bootstrap/modal';
const folder = `${root}dist/theme-shared/fesm2022`;
const licence = readFileSync(`${root}node_modules/@ng-bootstrap/ng-bootstrap/LICENSE`, 'utf8');

buildSync({
  stdin: { contents: `export { NgbModal } from '${SPECIFIER}';`, resolveDir: root },
  outfile: `${folder}/ng-bootstrap-modal.mjs`,
  bundle: true,
  format: 'esm',
  // Angular's linker looks for the text "ɵɵngDeclare", and skips a file that has it escaped.
  charset: 'utf8',
  external: ['@angular/*', 'rxjs', 'rxjs/*'],
  banner: { js: `/*! ng-bootstrap\n${licence}*/` },
});

const entry = `${folder}/pergola-theme-shared-modal.mjs`;
const source = readFileSync(entry, 'utf8');
if (!source.includes(`'${SPECIFIER}'`)) throw new Error(`${entry} does not import ${SPECIFIER}.`);
writeFileSync(entry, source.replace(`'${SPECIFIER}'`, "'./ng-bootstrap-modal.mjs'"));
