import { execFileSync } from 'node:child_process';
import { findProgram, onPath } from '../../scripts/programs.mjs';

export function textOfPdf(bytes) {
  const path = findProgram({
    name: 'pdftotext',
    variable: 'PDFTOTEXT_BIN',
    debianPackage: 'poppler-utils',
    places: onPath('pdftotext'),
  });
  return execFileSync(path, ['-layout', '-', '-'], { input: bytes, encoding: 'utf8' });
}
