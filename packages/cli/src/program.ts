import { Command, Option } from 'commander';
import { check } from './commands/check.js';
import { listen } from './commands/listen.js';
import { listProviders } from './commands/providers.js';
import { send } from './commands/send.js';
import { verify } from './commands/verify.js';
import { addInboxCommands } from './inbox-program.js';
import { collect, toPort, toSeconds, toText, toUrl } from './lib/arguments.js';
import { withProvider } from './lib/provider-command.js';
import { loadProvider } from './provider/load-provider.js';

const DEFAULT_TIMEOUT_SECONDS = 10;
const DEFAULT_FORWARD_TIMEOUT_SECONDS = 60;
const DEFAULT_LISTEN_PORT = 7325;

const FOOTER = `
A provider's secret is read from SEALHOOK_SECRET, or from the variable named by --secret-env.
Exit codes: 0 for success, 1 for a failed check, 2 for misuse.`;

export function createProgram(): Command {
  const program = new Command('sealhook')
    .description('Send, receive, check and diagnose signed webhooks, and look inside an inbox.')
    .option('--json', 'print the result as JSON')
    .addHelpText('afterAll', FOOTER)
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({ outputError() {} })
    .exitOverride();

  sendingCommand(program, 'send')
    .description('sign one delivery and post it')
    .option('--id <id>', 'the delivery id, where that is a header')
    .addOption(new Option('--new-id', 'give each event of --body or --request a new id').conflicts('id'))
    .addOption(new Option('--request <file>', 'a saved raw HTTP request, to sign afresh').conflicts('body'))
    .action(async (name, url, _options, command) =>
      send(await loadProvider(name), url, command.optsWithGlobals()),
    );

  sendingCommand(program, 'check')
    .description('test your own running endpoint with genuine and forged deliveries')
    .option('--tolerance <seconds>', "the endpoint's freshness window (default: the provider's)", toSeconds)
    .action(async (name, url, _options, command) =>
      check(await loadProvider(name), url, command.optsWithGlobals()),
    );

  withProvider(program.command('verify'))
    .description('say whether a saved request is authentic, and if not, why')
    .addOption(headerOption())
    .option('--body <file>', 'the body; - for standard input')
    .addOption(
      new Option('--request <file>', 'a saved raw HTTP request; - for standard input').conflicts('body'),
    )
    .option('--url <url>', 'the URL that was called, where that is signed', toUrl)
    .option('--method <method>', 'the method, where that is signed (default: POST)')
    .option('--tolerance <seconds>', "the freshness window (default: the provider's)", toSeconds)
    .action(async (name, _options, command) => verify(await loadProvider(name), command.optsWithGlobals()));

  withProvider(program.command('listen'))
    .description('receive real webhooks on this machine, and show the verdict on each')
    .option('--port <port>', 'the port on 127.0.0.1; 0 takes any free one', toPort, DEFAULT_LISTEN_PORT)
    .option('--save <folder>', 'write each request there, for verify --request and send --request', toText)
    .option('--forward <url>', 'pass each request on unchanged, and return the answer', toUrl)
    .option('--public-url <url>', "the tunnel's address, where the URL is signed", toUrl)
    .option('--tolerance <seconds>', "the freshness window (default: the provider's)", toSeconds)
    .option(
      '--timeout <seconds>',
      'how long to wait for --forward',
      toSeconds,
      DEFAULT_FORWARD_TIMEOUT_SECONDS,
    )
    .action(async (name, _options, command) => listen(await loadProvider(name), command.optsWithGlobals()));

  addInboxCommands(program);

  program
    .command('providers')
    .description('list the built-in providers, or describe those given')
    .argument('[providers...]', 'names, or paths of modules')
    .action((named) => listProviders(named, program.opts()));
  return program;
}

function sendingCommand(program: Command, name: string): Command {
  return withProvider(program.command(name))
    .argument('<url>', 'where to post', toUrl)
    .option('--body <file>', 'the body; - for standard input (default: a sample event)')
    .option('--event <type>', "the event's type", toText)
    .addOption(headerOption())
    .option('--key-id <id>', 'the key id, where the scheme has one')
    .option('--public-url <url>', 'the URL to sign, if the endpoint knows itself by another', toUrl)
    .option('--timeout <seconds>', 'how long to wait for an answer', toSeconds, DEFAULT_TIMEOUT_SECONDS);
}

function headerOption(): Option {
  return new Option('-H, --header <header>', "a header, as 'Name: value'; may be repeated").argParser(
    collect,
  );
}
