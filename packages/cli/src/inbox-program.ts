import { userInfo } from 'node:os';
import type { EventChange } from '@sealhook/core';
import { LARGEST_PAGE, readDuration, readTime } from '@sealhook/dashboard/internal';
import { Argument, type Command, Option } from 'commander';
import { addEvents } from './commands/inbox-add.js';
import { reencryptInbox, showAudit } from './commands/inbox-care.js';
import { changeEvents } from './commands/inbox-change.js';
import { showHealth } from './commands/inbox-health.js';
import { listEvents } from './commands/inbox-list.js';
import { pauseEvents, resumeEvents } from './commands/inbox-pause.js';
import { listKept, reverifyKept, showKept } from './commands/inbox-quarantine.js';
import { recoverEvents } from './commands/inbox-recover.js';
import { showEvent } from './commands/inbox-show.js';
import { showPage } from './commands/inbox-ui.js';
import { asArgument, FILTER_FIELDS } from './inbox/filters.js';
import {
  DEFAULT_DB_VARIABLE,
  DEFAULT_ENCRYPTION_VARIABLE,
  withInbox,
  withInboxToFill,
  withUncheckedInbox,
} from './inbox/open-inbox.js';
import { DEFAULT_KEY_VARIABLE, SOURCE_NAMES } from './inbox/sources.js';
import {
  collect,
  collectDurations,
  onlyOnce,
  toDuration,
  toPort,
  toText,
  toUrl,
  wholeNumber,
} from './lib/arguments.js';
import { withProvider } from './lib/provider-command.js';

const DEFAULT_PAGE_PORT = 7326;

export function addInboxCommands(program: Command): void {
  const inbox = program
    .command('inbox')
    .description('look at stored events, and replay, erase or recover them');

  withPaging(withFilters(placeCommand(inbox, 'list')))
    .description('list events, newest first')
    .action((place, command) => withInbox(place, (open) => listEvents(open, command.optsWithGlobals())));

  placeCommand(inbox, 'show')
    .description("show one event's attempts and payload")
    .argument('<id>', 'an id from inbox list', toText)
    .option('--payload', 'print only the payload, in the form that send --body takes')
    .action((id, place, command) =>
      withInbox(place, (open) => showEvent(open, id, command.optsWithGlobals())),
    );

  changeCommand(inbox, 'replay')
    .description("have your app's worker handle events again")
    .option('--reset-versions', "forget their subjects' versions, after a wrong version function");
  changeCommand(inbox, 'remove').description('delete events for good');
  changeCommand(inbox, 'erase').description("delete events' data, and remember only that they came");

  placeCommand(inbox, 'health')
    .description('report problems, and exit with 1 if one is an error')
    .option('--max-wait <time>', 'how long an event may be due (default: 5m)', onlyOnce(toDuration))
    .option('--max-failing <time>', 'how long an event may keep failing (default: 15m)', onlyOnce(toDuration))
    .option(
      '--max-silence <provider=time>',
      'how long a provider may send nothing; repeatable',
      collectDurations,
    )
    .action((place, command) =>
      withUncheckedInbox(place, (open) => showHealth(open, command.optsWithGlobals())),
    );

  placeCommand(inbox, 'recover')
    .description("find the events that never came, in the vendor's own list")
    .addArgument(new Argument('<provider>', 'whose list to read').choices(SOURCE_NAMES))
    .requiredOption(
      '--endpoint <id>',
      "the vendor's id for your endpoint; for github, the hook's path",
      toText,
    )
    .option('--key-env <name>', "the variable that holds the vendor's API key", DEFAULT_KEY_VARIABLE)
    .option('--base-url <url>', "the vendor's API, if it is not the usual one", toUrl)
    .option('--since <time>', 'how far back to look: 30m, 2h, 7d or a date', onlyOnce(asArgument(readTime)))
    .option('--scope <scope>', "the route's scope", onlyOnce(toText))
    .option('--account <id>', 'a connected account, for a Stripe Connect endpoint; repeatable', collect)
    .option('--any-api-version', "run Stripe events whose API version is not the endpoint's")
    .option('--yes', 'go ahead; without it, missed events are only counted')
    .action((provider, place, command) =>
      withInboxToFill(place, (open) => recoverEvents(open, provider, command.optsWithGlobals())),
    );

  addPauseCommands(inbox);
  addQuarantineCommands(inbox);

  auditedCommand(inbox, 'add')
    .description('store events that you vouch for; no signature is checked')
    .argument('<provider>', "a provider's name, or a module that exports one", toText)
    .argument('<file>', 'JSON with one payload or an array of them, or - for standard input', toText)
    .option('--scope <scope>', "the route's scope", onlyOnce(toText))
    .option('--id <id>', "the event's id, if it is not in the payload", onlyOnce(toText))
    .option('--type <type>', "the events' type, if it is not in the payload", onlyOnce(toText))
    .action((provider, file, place, command) =>
      withInboxToFill(place, (open) => addEvents(open, provider, file, command.optsWithGlobals())),
    );

  withPaging(placeCommand(inbox, 'audit'))
    .description('list who changed what, newest first')
    .action((place, command) => withInbox(place, (open) => showAudit(open, command.optsWithGlobals())));

  placeCommand(inbox, 'reencrypt')
    .description('rewrite with the first key all that is in clear or under another')
    .action((place, command) => {
      const withKey = { encryptionKeyEnv: DEFAULT_ENCRYPTION_VARIABLE, ...place };
      return withInbox(withKey, (open) => reencryptInbox(open, command.optsWithGlobals()));
    });

  auditedCommand(inbox, 'ui')
    .description('serve a page on this machine to browse and replay events')
    .option('--port <port>', 'the port on 127.0.0.1; 0 takes any free one', toPort, DEFAULT_PAGE_PORT)
    .action((place, command) => withInbox(place, (open) => showPage(open, command.optsWithGlobals())));
}

function addPauseCommands(inbox: Command): void {
  const pauseCommand = (name: string): Command =>
    auditedCommand(inbox, name)
      .argument('<provider>', "the provider's name", toText)
      .option('--scope <scope>', 'only for this scope', onlyOnce(toText));

  pauseCommand('pause')
    .description('start no more handlers for a provider or a scope')
    .option(
      '--until <time>',
      'end by itself after 30m, 2h or 7d, or at a time',
      onlyOnce(asArgument(readLaterTime)),
    )
    .action((provider, place, command) =>
      withInbox(place, (open) => pauseEvents(open, provider, command.optsWithGlobals())),
    );

  pauseCommand('resume')
    .description('end a pause')
    .action((provider, place, command) =>
      withInbox(place, (open) => resumeEvents(open, provider, command.optsWithGlobals())),
    );
}

/** A length of time counts forwards from now. */
function readLaterTime(text: string): Date {
  const seconds = readDuration(text);
  return Number.isNaN(seconds) ? readTime(text) : new Date(Date.now() + seconds * 1000);
}

function addQuarantineCommands(inbox: Command): void {
  withPaging(placeCommand(inbox, 'quarantine'))
    .description('list the refused requests that are kept, or show one; none is verified')
    .argument('[id]', 'an id from this list', toText)
    .option('--provider <name>', "only this provider's requests", onlyOnce(toText))
    .option('--scope <scope>', 'only requests for this scope', onlyOnce(toText))
    .action((id, place, command) =>
      withInbox(place, (open) =>
        id ? showKept(open, id, command.optsWithGlobals()) : listKept(open, command.optsWithGlobals()),
      ),
    );

  withProvider(auditedCommand(inbox, 'reverify'))
    .description('verify kept requests with the right secret, and make events of the authentic ones')
    .option('--scope <scope>', 'whose requests to try (default: those with no scope)', onlyOnce(toText))
    .action((provider, place, command) =>
      withInboxToFill(place, (open) => reverifyKept(open, provider, command.optsWithGlobals())),
    );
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
    .option('--table <name>', 'the table in PostgreSQL (default: sealhook_inbox)', toText)
    .option(
      '--encryption-key-env <name>',
      `the variable that holds its keys (default: ${DEFAULT_ENCRYPTION_VARIABLE})`,
      toText,
    );
}

function auditedCommand(inbox: Command, name: string): Command {
  return placeCommand(inbox, name)
    .option('--actor <name>', "who does this, for the audit trail (default: the system's user)", toText)
    .hook('preAction', (command) => {
      command.setOptionValue('actor', command.getOptionValue('actor') ?? systemUser());
    });
}

function systemUser(): string {
  try {
    return userInfo().username;
  } catch {
    // A container often runs as a user that has no name.
    return `uid ${process.getuid?.()}`;
  }
}

function withPaging(command: Command): Command {
  return command
    .option('--limit <count>', 'how many to list (default: 50)', wholeNumber(1, LARGEST_PAGE))
    .option('--cursor <cursor>', 'go on from where an earlier list ended', toText);
}

function withFilters(command: Command): Command {
  for (const { flag, help, read } of Object.values(FILTER_FIELDS)) {
    const option = new Option(flag, help);
    command.addOption(read ? option.argParser(onlyOnce(read)) : option);
  }
  return command;
}

function changeCommand(inbox: Command, change: EventChange): Command {
  const withoutYes =
    change === 'erase' ? 'events are only counted' : 'filters and --all only count what they match';
  return withFilters(auditedCommand(inbox, change))
    .argument('[ids...]', 'ids from inbox list')
    .option('--all', 'every event')
    .option('--yes', `go ahead; without it, ${withoutYes}`)
    .action((ids, place, command) =>
      withInbox(place, (open) => changeEvents(open, change, ids, command.optsWithGlobals())),
    );
}
