import { LARGEST_PAGE } from '@sealhook/dashboard/internal';
import { type Command, Option } from 'commander';
import { type Change, changeEvents } from './commands/inbox-change.js';
import { listEvents } from './commands/inbox-list.js';
import { showEvent } from './commands/inbox-show.js';
import { showPage } from './commands/inbox-ui.js';
import { FILTER_FIELDS } from './inbox/filters.js';
import { DEFAULT_DB_VARIABLE, withInbox } from './inbox/open-inbox.js';
import { onlyOnce, toPort, toText, wholeNumber } from './lib/arguments.js';

const DEFAULT_PAGE_PORT = 7326;

export function addInboxCommands(program: Command): void {
  const inbox = program.command('inbox').description('look at stored events, and replay or remove them');

  withFilters(placeCommand(inbox, 'list'))
    .description('list events, newest first')
    .option('--limit <count>', 'how many to list (default: 50)', wholeNumber(1, LARGEST_PAGE))
    .option('--cursor <cursor>', 'go on from where an earlier list ended', toText)
    .action((place, command) => withInbox(place, (open) => listEvents(open, command.optsWithGlobals())));

  placeCommand(inbox, 'show')
    .description("show one event's attempts and payload")
    .argument('<id>', 'an id from inbox list', toText)
    .action((id, place, command) =>
      withInbox(place, (open) => showEvent(open, id, command.optsWithGlobals())),
    );

  changeCommand(inbox, 'replay').description("have your app's worker handle events again");
  changeCommand(inbox, 'remove').description('delete events for good');

  placeCommand(inbox, 'ui')
    .description('serve a page on this machine to browse and replay events')
    .option('--port <port>', 'the port on 127.0.0.1; 0 takes any free one', toPort, DEFAULT_PAGE_PORT)
    .action((place, command) => withInbox(place, (open) => showPage(open, command.optsWithGlobals())));
}

function placeCommand(inbox: Command, name: string): Command {
  return inbox
    .command(name)
    .addOption(
      new Option('--db <file or url>', 'a SQLite file, or a postgres:// URL')
        .argParser(toText)
        .conflicts('dbEnv'),
    )
    .option('--db-env <name>', 'the variable that holds that file or URL', DEFAULT_DB_VARIABLE)
    .option('--table <name>', 'the table in PostgreSQL (default: sealhook_inbox)', toText);
}

function withFilters(command: Command): Command {
  for (const { flag, help, read } of Object.values(FILTER_FIELDS)) command.option(flag, help, onlyOnce(read));
  return command;
}

function changeCommand(inbox: Command, change: Change): Command {
  return withFilters(placeCommand(inbox, change))
    .argument('[ids...]', 'ids from inbox list')
    .option('--all', 'every event')
    .option('--yes', 'go ahead; without it, filters and --all only count what they match')
    .action((ids, place, command) =>
      withInbox(place, (open) => changeEvents(open, change, ids, command.optsWithGlobals())),
    );
}
