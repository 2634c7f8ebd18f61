import { execFile } from 'node:child_process';
import { ROOT } from '../../scripts/run.mjs';

const COMMAND = `${ROOT}dist/ngx-model-forms/bin/ngx-model-forms.mjs`;

/** Runs the built command without blocking, so that a server in this process can answer it. */
export function command(args, { input = '', cwd = ROOT, nodeFlags = [] } = {}) {
  return new Promise((resolve) => {
    const child = execFile(
      process.execPath,
      [...nodeFlags, COMMAND, ...args],
      { cwd, timeout: 120_000 },
      (error, stdout, stderr) =>
        resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
    // It may refuse before it has read all of its input.
    child.stdin.on('error', () => undefined).end(input);
  });
}
