import type { Dialect } from '@sealhook/core/inbox';

const ofPayload = (expression: (text: string) => string): string =>
  `CASE WHEN event.payload = '' THEN (SELECT ${expression('body')} FROM payloads WHERE payloads.id = event.id)
    ELSE ${expression('event.payload')} END`;

const payload = ofPayload((text) => text);

export const DIALECT: Dialect = {
  events: 'events',
  table: (name) => name,
  // SQLite has no statistics here to choose by.
  hint: (index) => `INDEXED BY events_${index}`,
  payload,
  payloadSize: ofPayload((text) => `octet_length(${text})`),
  payloadHas: `instr(${payload}, ?) > 0`,
  newPayload: '?',
  // A transaction has the whole file to itself.
  forUpdate: '',
  attemptStart: 'event.started_at',
  leaseEnd: 'event.due_at',
  counts: 'counts',
  openCounts: 'counts',
};
