// The checks that keep an authentic event from being lost, or from reaching a handler unchecked.
import { fromTable } from './table.js';

const BY_TESTS = {
  'core/bad-entries': [
    [
      'a bad entry reaches its handler',
      'claims?.events ?? ofUsable(reading.events, reading.faults)',
      'claims?.events ?? reading.events',
    ],
    ['a bad entry is acknowledged', 'if (reading.faults?.first) throw reading.faults.first;', ''],
  ],
  'adapters/retries': [['a wait hides a failure', 'failure.errors.every(', 'failure.errors.some(']],
  'providers/event-ids': [
    ["an Adyen payment's id has unsigned parts", 'RECURRING_CODES.includes(item.eventCode)', 'true'],
  ],
  'providers/ordering': [['the parts of a subject run together', '/[%/]/g, encodeURIComponent', '"", ""']],
};

export const mutants = fromTable(BY_TESTS, { label: 'events', usualPackage: 'core' });
