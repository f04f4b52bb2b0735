import type { InboxFilter } from '@sealhook/core';
import { readState, readTime, STATES } from '@sealhook/dashboard/internal';
import { InvalidArgumentError } from 'commander';
import { toText } from '../lib/arguments.js';

interface FilterField {
  readonly flag: string;
  readonly help: string;
  /** Left out for a flag that takes no value. */
  read?(text: string): string | Date;
}

export const FILTER_FIELDS: { readonly [Name in keyof InboxFilter]: FilterField } = {
  state: {
    flag: '--state <state>',
    help: `only events in this state: ${STATES.join(', ')}`,
    read: asArgument(readState),
  },
  provider: { flag: '--provider <name>', help: "only this provider's events", read: toText },
  scope: { flag: '--scope <scope>', help: 'only events of this scope', read: toText },
  type: { flag: '--type <type>', help: 'only events of exactly this type', read: toText },
  eventId: { flag: '--event-id <id>', help: 'only events that their provider gave this id', read: toText },
  subject: { flag: '--subject <subject>', help: 'only events about exactly this object', read: toText },
  search: {
    flag: '--search <text>',
    help: 'only events with this id or subject, or with this text in their payload',
    read: toText,
  },
  since: {
    flag: '--since <time>',
    help: 'only events received since then: 30m, 2h, 7d or a date',
    read: asArgument(readTypedTime),
  },
  until: {
    flag: '--until <time>',
    help: 'only events received before then',
    read: asArgument(readTypedTime),
  },
  isFailing: { flag: '--is-failing', help: 'only events that wait for a retry, or are having one' },
};

const typedTimes = new WeakMap<Date, string>();

function readTypedTime(text: string): Date {
  const time = readTime(text);
  typedTimes.set(time, text);
  return time;
}

/** A filter's fields as they were typed. An age such as `2h` is then the same at each run, though its time is not. */
export function asTyped(filter: InboxFilter): string[] {
  return Object.entries(filter).map(([name, value]) => `${name}=${typedTimes.get(value) ?? value}`);
}

/** The filter among a command's options. */
export function pickFilter(options: InboxFilter): InboxFilter {
  return Object.fromEntries(Object.entries(options).filter(([name]) => Object.hasOwn(FILTER_FIELDS, name)));
}

/** Commander names the flag in an error of its own class. */
export function asArgument<Value>(read: (text: string) => Value): (text: string) => Value {
  return (text) => {
    try {
      return read(text);
    } catch (error) {
      throw new InvalidArgumentError((error as Error).message);
    }
  };
}
