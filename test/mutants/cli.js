// The checks of the command line and of the inbox's page.
import { fromTable } from './table.js';

const BY_TESTS = {
  'cli/inbox-ui': [
    ['the page needs no token', '!isSameToken(givenToken, token)', 'false'],
    ['any token of the right length opens the page', 'timingSafeEqual(givenBytes, tokenBytes)', 'true'],
    ['the token is the same each time', 'randomBytes(24)', 'Buffer.alloc(24)'],
    ['the page answers to any Host', '!hasOwnHost(request)', 'false'],
    ['the page answers to any Origin', '!hasOwnOrigin(request)', 'false'],
    ['a replay needs no Origin', 'return method === "GET";', 'return true;'],
    ['the page has no policy', '"content-security-policy"', '"x-unknown"', 'dashboard'],
  ],
  'slow/page/browsing': [
    ['the policy lets text become markup', `"require-trusted-types-for 'script'",`, '', 'dashboard'],
    ['the page writes text as markup', 'node.textContent = text', 'node.innerHTML = text', 'dashboard'],
    ['the page lets text reorder itself', 'visible(String(value))', 'String(value)', 'dashboard'],
  ],
  'cli/inbox.test': [
    ['a filter needs no --yes', 'if (!options.yes)', 'if (false)'],
    ['a mistyped path or table makes an inbox', 'create: false,', ''],
    ['an error shows a password', 'line = withoutPasswords(', 'line = String('],
    ['text drives the terminal', 'gu, unicodeEscape)', 'gu, String)'],
  ],
  'cli/listen': [
    ["a provider's credential is saved", 'if (credentialHeaders.includes(name)) return true;', ''],
    ["a proxy's credential is saved", 'isUsualCredential(name)', 'false'],
    ["an event's type chooses a path", '.replace(/[^\\w-]+/g, "-")', ''],
    ['an event that was not saved is acknowledged', 'problems.length > 0', 'false'],
  ],
};

export const mutants = fromTable(BY_TESTS, { label: 'cli', usualPackage: 'cli' });
