import { type Command, Option } from 'commander';
import { misuse } from './failure.js';

/** Gives a command the argument and the options by which it finds a provider and its secret. */
export function withProvider(command: Command): Command {
  return command
    .argument('<provider>', 'a name from `sealhook providers`, or the path of a module such as ./acme.mjs')
    .option('--secret-env <name>', 'the variable that holds the secret', 'SEALHOOK_SECRET')
    .addOption(new Option('--secret <value>').hideHelp().argParser(refuseSecret));
}

// Left unknown, `--secret=…` would be echoed in the parser's own message.
function refuseSecret(): never {
  throw misuse('a secret on the command line ends up in shell history; set SEALHOOK_SECRET instead');
}
