#!/usr/bin/env node
import fs from 'node:fs';
import path from 'node:path';
import type { Argv } from 'yargs';
import { checkCommand } from './commands/check';
import { migrateCommand, tidyCommand } from './commands/migrate';
import { observeCommand } from './commands/observe';
import { planCommand } from './commands/plan';
import { whyCommand } from './commands/why';
import { reportFailure } from './failure';
import { withDefaultReach } from './options';
import { checkValues, usageError } from './usage';

/** A name that is younger than the first release stays a path wherever it is one. */
function commandsFor(args: string[]): ((parser: Argv) => Argv)[] {
  const rest = args.includes('--') ? args.slice(args.indexOf('--') + 1) : [];
  const observes = !['observe', ...rest].every((name) => fs.existsSync(name));
  return [
    migrateCommand,
    planCommand,
    checkCommand,
    whyCommand,
    ...(fs.existsSync('tidy') ? [] : [tidyCommand]),
    ...(observes ? [(parser: Argv) => observeCommand(parser, rest)] : []),
  ];
}

async function main(args: string[]): Promise<void> {
  const { default: yargs } = await import('yargs');
  const { version } = JSON.parse(fs.readFileSync(path.join(__dirname, '../../package.json'), 'utf8')) as {
    version: string;
  };
  const parser = yargs(args)
    .scriptName('strictify')
    .locale('en')
    .parserConfiguration({ 'parse-positional-numbers': false, 'dot-notation': false })
    .version(version)
    .alias('help', 'h')
    .strict()
    .exitProcess(false);
  parser
    .wrap(Math.min(100, process.stdout.columns || 100))
    .check((parsed) => checkValues(parsed, parser, args))
    .fail((message, error) => {
      throw error && error.name !== 'YError' ? error : usageError(message, parser, args);
    });
  for (const addCommand of commandsFor(args)) addCommand(parser);
  await parser.parseAsync();
}

main(withDefaultReach(process.argv.slice(2))).catch(reportFailure);
