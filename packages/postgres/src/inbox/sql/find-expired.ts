import { CLOCK } from './fragments.js';

/** Running events of the providers `$1` and scopes `$2` whose leases have ended, other than the tickets `$3`. */
export const findExpired = (): string => `
  SELECT id, provider, ticket, ${CLOCK} AS now FROM {events} AS event
  WHERE state = 'running' AND ({leaseEnd} < ${CLOCK} AND ticket <> ALL($3::uuid[]) AND EXISTS (
    SELECT FROM unnest($1::text[], $2::text[]) AS source (provider, scope)
    WHERE source.provider = event.provider AND (source.scope IS NULL OR source.scope = event.scope))) IS TRUE`;
