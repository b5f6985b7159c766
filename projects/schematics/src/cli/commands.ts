import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';

const FOLDER = join(__dirname, '../..');

/** The schematics that the commands run. */
export const COLLECTION = join(FOLDER, 'collection.json');

interface Option {
  type: 'string' | 'boolean';
  description: string;
}

/** A schematic, as the command line offers it. */
export interface Command {
  name: string;
  description: string;
  /** The option that is given without a flag. */
  argument?: string;
  options: Record<string, Option>;
}

/** What a command line asks for. */
export interface Invocation {
  help: boolean;
  dryRun: boolean;
  options: Record<string, unknown>;
}

const COMMON: Record<string, Option> = {
  dryRun: { type: 'boolean', description: 'List the changes, and make none.' },
  help: { type: 'boolean', description: 'Show this help.' },
};

/** One command for each schematic. */
export function readCommands(): Command[] {
  type Entry = { aliases?: string[]; description: string; schema: string; hidden?: boolean };
  const { schematics } = readJson<{ schematics: Record<string, Entry> }>('collection.json');
  const offered = Object.entries(schematics).filter(([, entry]) => !entry.hidden);
  return offered.map(([name, { aliases, description, schema }]) => {
    const { properties, required } = readJson<{
      properties: Command['options'];
      required?: string[];
    }>(schema);
    const options = { ...properties, ...COMMON };
    return { name: aliases?.[0] ?? name, description, argument: required?.[0], options };
  });
}

/** This package's version. */
export function version(): string {
  return readJson<{ version: string }>('package.json').version;
}

/** Reads a command's arguments, and throws on any that it does not take. */
export function parseInvocation(command: Command, args: string[]): Invocation {
  const flags = flagsOf(command);
  const config = {
    args: args.map((arg) => (arg === '-h' ? '--help' : arg)),
    options: Object.fromEntries(flags.map(({ flag, type }) => [flag, { type }])),
  };
  // Node's own message names no alternatives, and advises passing the option as an argument.
  for (const token of parseArgs({ ...config, strict: false, tokens: true }).tokens) {
    if (token.kind !== 'option' || flags.some(({ flag }) => flag === token.name)) continue;
    const known = flags.map(({ flag }) => `--${flag}`).join(', ');
    throw new Error(`pergola ${command.name} has no option ${token.rawName}. It has: ${known}.`);
  }
  const { values, positionals } = parseArgs({ ...config, allowPositionals: !!command.argument });
  const given = flags
    .filter(({ flag }) => flag in values)
    .map(({ key, flag }) => [key, values[flag]]);
  const { help, dryRun, ...options } = Object.fromEntries(given) as Record<string, unknown>;
  if (command.argument && !help) {
    if (positionals.length !== 1)
      throw new Error(`Name one ${command.argument}: ${usageOf(command)}`);
    options[command.argument] = positionals[0];
  }
  return { help: !!help, dryRun: !!dryRun, options };
}

/** A command's options, each with its spelling on the command line. */
export function flagsOf({
  options,
  argument,
}: Command): (Option & { key: string; flag: string })[] {
  return Object.entries(options)
    .filter(([key]) => key !== argument)
    .map(([key, option]) => ({ ...option, key, flag: key.replace(/[A-Z]/g, '-$&').toLowerCase() }));
}

/** How a command is called, without its options. */
export function usageOf({ name, argument }: Command): string {
  return argument ? `pergola ${name} <${argument}>` : `pergola ${name}`;
}

function readJson<T>(path: string): T {
  return JSON.parse(readFileSync(join(FOLDER, path), 'utf8')) as T;
}
