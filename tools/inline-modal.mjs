// Ships ng-bootstrap's modal inside theme-shared. Each ng-bootstrap version accepts one Angular
// version, and npm tries only the newest, so as a peer it fails a plain install into Angular 21.
import { buildSync } from 'esbuild';
import { readFileSync, writeFileSync } from 'node:fs';
import { root } from './packages.mjs';

const SPECIFIER = '@ng-bootstrap/ng-bootstrap/modal';
const folder = `${root}dist/theme-shared/fesm2022`;
const modal = `${folder}/ng-bootstrap-modal.mjs`;
const licence = readFileSync(`${root}node_modules/@ng-bootstrap/ng-bootstrap/LICENSE`, 'utf8');

buildSync({
  stdin: { contents: `export { NgbModal } from '${SPECIFIER}';`, resolveDir: root },
  outfile: modal,
  bundle: true,
  format: 'esm',
  // Angular's linker looks for the text "ɵɵngDeclare", and skips a file that has it escaped.
  charset: 'utf8',
  external: ['@angular/*', 'rxjs', 'rxjs/*'],
  banner: { js: `/*! ng-bootstrap\n${licence}*/` },
});

function replaceIn(file, from, to) {
  const source = readFileSync(file, 'utf8');
  if (!source.includes(from)) throw new Error(`${file} does not contain ${from}.`);
  writeFileSync(file, source.replaceAll(from, to));
}

// A strict content security policy blocks the backdrop's style attribute, but not a binding.
replaceIn(modal, ' }, styleAttribute: "z-index: 1055"', ', "style.z-index": "1055" }');
// An app or a test may end while a modal fades out, and take its element along.
replaceIn(modal, 'nativeElement.parentNode.removeChild(nativeElement)', 'nativeElement.remove()');
replaceIn(
  `${folder}/pergola-theme-shared-modal.mjs`,
  `'${SPECIFIER}'`,
  "'./ng-bootstrap-modal.mjs'",
);
