// The checks of the dashboard inside an app.
import { fromTable } from './table.js';

const BY_TESTS = {
  'dashboard/access': [
    ['anyone is let in', 'access !== true && access !== "read"', 'false'],
    ['any truthy answer lets a user in', 'access !== true && access !== "read"', '!access'],
    ['a throw lets a user in', '`);\n\t\t\treturn false;', '`);\nreturn true;'],
    ['a read-only user can change', 'canChange = access === true', 'canChange = true'],
    ['a GET can change', 'endpoint?.method !== (isReading(method) ? "GET" : method)', '!endpoint'],
    ['any origin is let in', '!isFromOwnPage(visit)', 'false'],
    ['the same site is let in', 'site === "same-origin"', 'site.startsWith("same-")'],
    [
      'a change needs no Origin',
      'if (origin === void 0) return isReading(method);',
      'if (!origin) return true;',
    ],
    ['Express trusts any proxy', 'req.app.get("trust proxy fn")(req.socket.remoteAddress, 0)', 'true'],
  ],
  'dashboard/mask': [
    ['the inbox is asked about hidden values', '...open,', '...filter,'],
    [
      'a hidden value can be counted',
      'if (!asksOfContents(filter)) return plain.tally',
      'return plain.tally',
    ],
    [
      'a hidden value chooses a change',
      'if (!asksOfContents(filter)) return plain.change',
      'return plain.change',
    ],
    [
      'a hidden value can be planned for',
      'if (!asksOfContents(filter)) return plain.plan',
      'return plain.plan',
    ],
    ['the audit trail shows a hidden id', 'page.entries.map(withoutEventId)', 'page.entries'],
    ['a kept id shows a hidden value', 'values.identifyIn(name)', 'false'],
    ['an error shows a hidden value', 'error: event.error && "[hidden]"', 'error: event.error'],
    ["an attempt's causes show a hidden value", 'causes.map(maskCause)', 'causes'],
    [
      'a subject may be a hash of a hidden value',
      'values.mayBeBehind(subject, around)',
      'values.showIn(subject)',
    ],
    ['an id shows a hidden value', 'ifSafe(event.eventId)', 'event.eventId'],
    ['a header shows a hidden value', 'ifSafe(text) ?? "[hidden]"', 'text'],
    ['a failed mask hides nothing', '...withOnly(whole, () => false)', '...whole'],
    ['a body kept as text gets past the mask', 'if (isRawBody(payload) &&', 'if (false &&'],
    ["the inbox's errors are shown despite a mask", 'if (!isMasked) return', 'return'],
  ],
  'slow/page/changes': [
    ['a change takes what was not counted', 'part === void 0 ? void 0 : [part]', 'void 0'],
    ['a mask shows a kept request', 'request && withoutBody(request)', 'request'],
  ],
};

export const mutants = fromTable(BY_TESTS, { label: 'dashboard', usualPackage: 'dashboard' });
