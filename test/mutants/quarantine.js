import { fromTable } from './table.js';

const BY_TEST_FILE = {
  'hardening/quarantine': [
    [
      'a request that fails its check gets in',
      '.catch(unlessUndecided)',
      '.catch(() => ({ kind: "body", rawBody: body, content: body, message: [body], fingerprint: [body] }))',
    ],
    [
      'freshness is not judged',
      'const { tolerance, limit } = isOwn ? settings : head',
      'const { limit } = head, tolerance = 1e9',
    ],
    ['an unsigned header is lost', '...scheme.unsigned.flatMap(([, names]) => names)', '...[]'],
    ['a fixed token is kept', 'place === void 0 || !canBeKept(scheme)', 'place === void 0'],
  ],
  'inbox/wrong-secret': [
    ['a forged copy replaces a good one', 'const all = [...heads, head]', 'const all = [head]'],
    ['a forged copy keeps a good one out', 'withoutTime(one) === withoutTime(head)', 'true'],
    ['a route does not try at its start', 'this.#keepLooking(retry, 1);', ''],
  ],
  'inbox/quarantine.test': [
    [
      'a secret is tried on every scope',
      '"provider = ? AND event_group = ?"',
      '"provider = ? AND event_group <> ? || \'!\'"',
    ],
    [
      'freshness is judged by the present',
      'now: () => head.at,\n\t\tpublicUrl,',
      'now: Date.now, publicUrl,',
    ],
    [
      "one key id's secret is tried on another's",
      'keyId === lookedUp.keyId || isRecord && keyId !== void 0',
      'true',
    ],
    [
      'a route tries its secret on another scope',
      'event_group = ? AND serial > ?',
      "event_group <> ? || '!' AND serial > ?",
    ],
    ["a route's eventId is left out", 'if (checker.route === void 0) checkNeedsNoRoute(row, head);', ''],
    ["a route's schema is left out", 'checker.route === void 0 && readers.includes("schema")', 'false'],
    ['an event with no key runs twice', 'key: arrival.key ?? `q:', 'key: arrival.key, unused: `q:'],
    ['a secret is tried without end', 'return raiseMark(driver, mark, newest);', 'return;'],
    ['an undeclared token is kept', 'read.has("TOKEN")', 'false'],
    ["a proxy's credential is kept", 'isUsualCredential(name) || MAY_BE_CREDENTIAL.test(name)', 'false'],
    ['a header that was left out is not missed', 'checkNothingMissed(row, head, read);', ''],
    ['an erased request comes back', 'left.some(({ id }) => Number(id) === Number(row.id))', 'true'],
    ['it grows without bound', 'Number(atMost?.value) > settings.maxBytes', 'false'],
    ['made-up scopes push out a real one', 'ORDER BY standing, held DESC, id', 'ORDER BY held DESC, id'],
    [
      "made-up scopes use up a real one's writes",
      'if (!await this.#known.has(group)) return',
      'if (true) return',
    ],
  ],
  'inbox/tenants': [
    [
      'a pause is ignored by claims on SQLite',
      'turn NOT IN (SELECT value FROM json_each(?))',
      '? IS NOT NULL',
      'sqlite',
    ],
    ['scopes take no turns on PostgreSQL', 'sql.schema.level.indexedThrough >= 3 &&', 'false &&', 'postgres'],
    [
      'an event that is handed a key ignores a pause',
      '!this.#hasSlot || pauses.covers(this.#row)',
      '!this.#hasSlot',
    ],
    ['lines for keys keep every slot', '&& !this.#isKeptFromClaiming()', ''],
  ],
  'inbox/health': [
    ['failing is never an error', 'secondsSince(failedSince) <= maxFailing', 'true'],
    ["another tenant's delivery ends a refusal", 'own(refusing).filter(({ has_ended }) => !has_ended)', '[]'],
    ['a failed write is not noted', 'this.#writeFailures.noteFailure();', ''],
  ],
};

export const quarantineMutants = fromTable(BY_TEST_FILE, { label: 'tenants', usualPackage: 'core' });
