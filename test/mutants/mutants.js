import { mutants as adapters } from './adapters.js';
import { mutants as care } from './care.js';
import { mutants as cli } from './cli.js';
import { mutants as configured } from './configured.js';
import { mutants as dashboard } from './dashboard.js';
import { mutants as events } from './events.js';
import { inboxMutants } from './inbox.js';
import { quarantineMutants } from './quarantine.js';
import { mutants as queues } from './queues.js';
import { mutants as recover } from './recover.js';
import { mutants as senders } from './senders.js';
import { mutants as tx } from './tx.js';
import { mutants as verifyForm } from './verify-form.js';

const SIGNATURES = ['providers/common-table', 'providers/founding-five', 'providers/signature-lists'];
const STORES = ['stores/contract'];
const BODIES = ['adapters/raw-bytes'];
const CLAIMS = ['core/duplicates', 'adapters/duplicates'];

/** Each replaces text in one built package. `tests` are the files that are expected to notice. */
const mutant = (name, inPackage, find, replace, tests) => ({ name, inPackage, find, replace, tests });

const HMAC = 'timingSafeEqual(signature, expected)';
const FRESH = 'age <= tolerance && age >= -tolerance';

export const mutants = [
  ...inboxMutants,
  ...quarantineMutants,
  ...adapters,
  ...care,
  ...queues,
  ...cli,
  ...configured,
  ...dashboard,
  ...events,
  ...recover,
  ...tx,
  ...senders,
  ...verifyForm,
  mutant('any HMAC matches', 'core', HMAC, 'true', SIGNATURES),
  mutant(
    'an HMAC is compared without its first byte',
    'core',
    HMAC,
    'timingSafeEqual(signature.subarray(1), expected.subarray(1))',
    ['core/verifier'],
  ),
  mutant(
    'an HMAC is compared without its last byte',
    'core',
    HMAC,
    'timingSafeEqual(signature.subarray(0, -1), expected.subarray(0, -1))',
    ['core/verifier'],
  ),
  mutant(
    'any public-key signature matches',
    'core',
    'verify(hash, data, key, signature)',
    'true',
    SIGNATURES,
  ),
  mutant("any body matches a signed URL's hash", 'core', 'claimed === sha256([body], "hex")', 'true', [
    'providers/twilio',
  ]),
  mutant('any verify token matches', 'core', 'timingSafeEqual(digest(given), digest(expected))', 'true', [
    'providers/handshakes',
  ]),
  mutant('any key serves any key id', 'core', 'id === void 0 || id === keyId', 'true', ['core/secrets']),

  mutant('old is fresh', 'core', FRESH, 'age >= -tolerance', SIGNATURES),
  mutant('the future is fresh', 'core', FRESH, 'age <= tolerance', SIGNATURES),
  mutant('the old bound is left out', 'core', FRESH, 'age < tolerance && age >= -tolerance', SIGNATURES),
  mutant('the future bound is left out', 'core', FRESH, 'age <= tolerance && age > -tolerance', SIGNATURES),
  mutant(
    'a time in the body is not checked',
    'core',
    'checkFreshness(time, scheme.timestampFormat, settings);',
    '',
    SIGNATURES,
  ),

  mutant(
    'any algorithm is allowed',
    'core',
    'scheme.allowedAlgorithms.get(name)',
    'scheme.allowedAlgorithms.get(name) ?? scheme.algorithm',
    SIGNATURES,
  ),
  mutant(
    'any version is allowed',
    'core',
    'scheme.versions.has(label)',
    'label !== scheme.timestampSource?.field',
    SIGNATURES,
  ),

  mutant('a declared length has no limit', 'core', 'declared > limits.limit', 'false', BODIES),
  mutant('a stream has no limit', 'core', '{ limit: this.#limit }', '{}', BODIES),
  mutant('a given body has no limit', 'core', 'raw.bytes.length > settings.limit', 'false', [
    'core/verifier',
  ]),
  mutant('an inflated body has no limit', 'core', '{ maxOutputLength: limit }', '{}', BODIES),
  mutant('signatures have no limit', 'core', 'offered.length > 16) throw', 'false) throw', SIGNATURES),
  mutant('form fields have no limit', 'core', '.length > MAX_FORM_FIELDS', '.length < 0', [
    'providers/twilio',
  ]),

  mutant(
    'any status commits',
    'core',
    'outcome !== "threw" && isSuccess(outcome)',
    'outcome !== "threw"',
    CLAIMS,
  ),
  mutant(
    'a throw commits',
    'core',
    'outcome !== "threw" && isSuccess(outcome)',
    'outcome === "threw" || isSuccess(outcome)',
    CLAIMS,
  ),
  mutant('all attempts share one owner', 'core', 'owner = randomUUID()', 'owner = "same"', CLAIMS),
  mutant('memory: anyone releases', 'core', 'claims.get(id)?.owner === owner', 'true', STORES),
  mutant('memory: anyone renews', 'core', 'claim?.owner === owner', 'claim', STORES),
  mutant(
    'Redis: anyone releases',
    'redis',
    "== ARGV[2] then redis.call('DEL'",
    "~= 'done' then redis.call('DEL'",
    STORES,
  ),
  mutant(
    'Redis: anyone renews',
    'redis',
    "== ARGV[2] then redis.call('PEXPIRE'",
    "~= 'done' then redis.call('PEXPIRE'",
    STORES,
  ),
  mutant(
    'PostgreSQL: anyone releases or renews',
    'postgres',
    'AND owner = $3',
    'AND (owner = $3 OR owner IS NOT NULL)',
    STORES,
  ),
];
