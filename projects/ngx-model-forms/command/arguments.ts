import { parseArgs } from 'node:util';
import { CHOICES, SchemaPolicies } from '../schema/options';
import { Failure } from './failure';

export interface Request {
  /** A path, a URL, or `-` for standard input. */
  readonly input: string;
  readonly out?: string;
  readonly only?: string[];
  readonly root?: string;
  readonly check: boolean;
  readonly plain: boolean;
  readonly quiet: boolean;
  readonly policies: SchemaPolicies;
}

const OPTIONS = {
  out: { type: 'string', short: 'o' },
  only: { type: 'string', multiple: true },
  root: { type: 'string' },
  check: { type: 'boolean', default: false },
  plain: { type: 'boolean', default: false },
  quiet: { type: 'boolean', short: 'q', default: false },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

function flagOf(policy: string): string {
  return policy.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

function misuse(problem: string): Failure {
  return new Failure('ngx-model-forms', `${problem} See --help.`, 2);
}

function policiesIn(values: Readonly<Record<string, unknown>>): SchemaPolicies {
  const given = Object.entries(CHOICES).map(([policy, choices]) => {
    const value = values[flagOf(policy)];
    if (value === undefined || choices.includes(String(value))) return [policy, value];
    throw misuse(`--${flagOf(policy)} cannot be "${value}". Use ${choices.join(', ')}.`);
  });
  return Object.fromEntries(given);
}

function parse(
  args: string[],
): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  const policies = Object.keys(CHOICES).map((policy) => [flagOf(policy), { type: 'string' }]);
  const options: typeof OPTIONS = { ...OPTIONS, ...Object.fromEntries(policies) };
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw misuse(`${String(Object(error).message).split(/\.\s/)[0]}.`);
  }
}

export function requestIn(args: string[]): Request | 'help' | 'version' {
  const { values, positionals } = parse(args);
  const [command, input = process.stdin.isTTY ? undefined : '-', surplus] = positionals;
  if (values.version) return 'version';
  if (values.help || !args.length || command === 'help') return 'help';
  if (command !== 'generate') throw misuse('The one command is "generate".');
  if (!input) throw misuse('Name a file, a URL, or - for standard input.');
  if (surplus) throw misuse(`It takes one document, and "${surplus}" is a second.`);
  const { out, root, check, plain, quiet } = values;
  if (check && !out) throw misuse('--check needs --out, the file to compare with.');
  const only = values.only
    ?.flatMap((names) => names.split(','))
    .map((name) => name.trim())
    .filter(Boolean);
  if (only && !only.length) throw misuse('--only needs the name of a schema.');
  return { input, out, only, root, check, plain, quiet, policies: policiesIn(values) };
}
