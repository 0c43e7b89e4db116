#!/usr/bin/env node
import fs from 'node:fs';
import path from 'node:path';
import { checkCommand } from './commands/check';
import { migrateCommand } from './commands/migrate';
import { planCommand } from './commands/plan';
import { whyCommand } from './commands/why';
import { reportFailure } from './failure';
import { withDefaultReach } from './options';
import { checkValues, usageError } from './usage';

const COMMANDS = [migrateCommand, planCommand, checkCommand, whyCommand];

async function main(args: string[]): Promise<void> {
  const { default: yargs } = await import('yargs');
  const { version } = JSON.parse(fs.readFileSync(path.join(__dirname, '../../package.json'), 'utf8')) as { version: string };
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
  for (const addCommand of COMMANDS) addCommand(parser);
  await parser.parseAsync();
}

main(withDefaultReach(process.argv.slice(2))).catch(reportFailure);
