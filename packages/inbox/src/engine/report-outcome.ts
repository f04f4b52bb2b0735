import type { AttemptResult } from '../api/tracer.js';
import { publish, runObserver } from '../core.js';
import {
  reportDead,
  reportFailedAfterDone,
  reportLeaseLost,
  reportMarkNotCommitted,
  reportRetry,
} from '../report/warnings.js';
import type { Completed, Completion } from '../storage/driver.js';
import { toRecord } from '../storage/rows.js';
import { readText } from '../storage/text.js';
import type { Outcome } from './outcomes.js';
import type { WorkSettings } from './work-settings.js';

/** Tells the application how an attempt ended, once the database has recorded or refused that outcome. */
export function reportOutcome(
  { onError }: WorkSettings,
  { name, error, settlement }: Outcome,
  { claim: { row }, subject, mayBeDone }: Completion,
  { status }: Completed,
): AttemptResult {
  const hasReturned = settlement.state === 'done';
  if (status === 'lost') {
    if (hasReturned) reportLeaseLost(row);
    return { outcome: 'lost', error };
  }
  if (status === 'markedDone' && !hasReturned) {
    reportFailedAfterDone(row, error);
    return { outcome: 'done', error };
  }
  if (hasReturned && mayBeDone && status === 'recorded') reportMarkNotCommitted(row);

  if (name === 'unhandled') {
    const [provider, type] = [row.provider, readText(row.type)];
    publish('sealhook:unhandled', { provider, code: 'unhandled', duration: 0, type });
    return { outcome: 'released' };
  }
  if (name === 'retry' || name === 'dead') {
    const record = toRecord({ ...row, ...settlement, subject });
    if (name === 'dead') reportDead(record);
    if (onError) runObserver('onError', () => onError(error, record));
    else if (name === 'retry') reportRetry(record);
  }
  return { outcome: name, error: name === 'postponed' ? undefined : error };
}
