// The checks of the command line and of the inbox's page.
import { fromTable } from './table.js';

const BY_TESTS = {
  'cli/inbox-ui': [
    ['the page needs no token', '!await tokens.accepts(token, request.socket)', 'false'],
    ['any token of the right length opens the page', 'timingSafeEqual(givenBytes, tokenBytes)', 'true'],
    ['the token is the same each time', 'randomBytes(RANDOM_DIGITS / 2)', 'Buffer.alloc(8)'],
    ['an earlier token opens another inbox', 'tokensFor(identity)', 'tokensFor("")'],
    ['another user can use an earlier token', '&& isFromThisUser(socket)', ''],
    ['the page answers to any Host', '!hasOwnHost(request)', 'false'],
    ['the page answers to any Origin', '!hasOwnOrigin(request)', 'false'],
    ['a replay needs no Origin', 'return method === "GET";', 'return true;'],
    ['the page has no policy', '"content-security-policy"', '"x-unknown"', 'dashboard'],
  ],
  'slow/page/browsing': [
    ['the policy lets text become markup', `"require-trusted-types-for 'script'",`, '', 'dashboard'],
    ['the page lets text reorder itself', String.raw`\\p{Bidi_Control}`, '', 'dashboard'],
  ],
  'cli/inbox.test': [
    ['a filter needs no --yes', 'if (!options.yes)', 'if (false)'],
    ['a mistyped path or table makes an inbox', 'create: false,', ''],
    ['an error shows a password', 'line = withoutPasswords(', 'line = String('],
    ['text drives the terminal', 'gu, unicodeEscape)', 'gu, String)'],
  ],
  'cli/inbox-count': [['--yes takes what was not counted', 'planned: last?.parts', '']],
  'inbox/plans': [
    ['a part can be sent twice', '!hasMarks || (yield* isFirstUse(part))', 'true', 'core'],
    [
      'a plan takes an event that has come into a risky state',
      'const isHarmless = `',
      'const isHarmless = `true OR ',
      'core',
    ],
    ["a replay's plan can erase", 'action !== change', '!action', 'core'],
    [
      'a plan reaches beyond its filter',
      'eventsOf(change, part), ...stillHolds',
      'eventsOf(change, part)',
      'core',
    ],
    [
      'an erasure takes a kept request that was not counted',
      ' && parts === void 0 ? which',
      ' ? which',
      'core',
    ],
  ],
  'cli/listen': [
    ["a provider's credential is saved", 'if (credentialHeaders.includes(name)) return true;', ''],
    ["a proxy's credential is saved", 'isUsualCredential(name)', 'false'],
    ["an event's type chooses a path", '.replace(/[^\\w-]+/g, "-")', ''],
    ['an event that was not saved is acknowledged', 'problems.length > 0', 'false'],
  ],
};

export const mutants = fromTable(BY_TESTS, { label: 'cli', usualPackage: 'cli' });
