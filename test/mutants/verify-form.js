// The checks of core's verify form and of the providers built on it.
import { fromTable } from './table.js';

const BY_TESTS = {
  'core/verify-form': [
    ['any result is a proof', '!isObject(proved) || !PROOF_KINDS.includes(proved.proof)', 'false'],
    ['a proof needs no key', 'matched === void 0 && scheme.takesSecret', 'false'],
    ["a proof's key is anyone's", 'object === proved.key', 'proved.key'],
    ['a proof has any age', 'if (proved.time !== void 0) checkFreshness', 'if (false) checkFreshness'],
    [
      'a declared time is left out',
      'proved.time === void 0 ? signsTime :',
      'proved.time === void 0 ? false :',
    ],
    ['a proof has parts of any type', 'typeof id !== "string" || typeof keyId !== "string" ||', ''],
    ['signatures are unbounded', 'if (offered.length > 16) return void 0;', ''],
    [
      'a public key is an HMAC key',
      'type === keyType && verify(object, toMessage',
      'verify(object, toMessage',
    ],
    [
      'unverified JSON has any size',
      'if (!isSmallEnough(body, escapes)) throw tooLarge',
      'if (false) throw tooLarge',
    ],
    ['unverified JSON has any depth', 'if (isDeeperThan(MAX_DEPTH, parsed))', 'if (false)'],
  ],
  'providers/credentials': [
    ['any token matches', 'isSameSecret(token, object.export())', 'true'],
    [
      'Basic has any label',
      'afterScheme(header("authorization"), "Basic")',
      'header("authorization").split(" ").at(-1)',
    ],
    ['a credential is saved', 'declaration.verify && declaration.credential ?', 'false ?'],
    ['a Chargebee id suppresses any body', 'fingerprint: request.body.toString()', 'fingerprint: ""'],
  ],
  'providers/unsigned-parts': [
    ["only Adyen's first item counts", '|| !others.every((item) => signerOf(item) === key)', ''],
    ["Adyen's items mix keys", 'signerOf(item) === key', 'signerOf(item)'],
    ["any of Adyen's fields holds a colon", '!value.includes(":")', 'true'],
    [
      "Adyen's fields have any type",
      'typeof value === "string" && (field ===',
      'typeof value !== "string" || (field ===',
    ],
    [
      "Adyen's value has any type",
      '"amount.value") return Number.isSafeInteger(value)',
      '"amount.value") return true',
    ],
    ["Adyen's amount has any type", '|| !isObject(item.amount ?? {})', ''],
    ["Adyen's body is read twice", 'content: JSON.stringify(body)', 'content: void 0'],
    ["Adyen's id is its reference", 'return reference && `', 'return reference || `'],
    ["Mailgun's token is used again", 'idIsSigned: true,\n\t\ttype: "event"\n', 'type: "event"\n'],
    ["Mailgun's time has any length", '/^\\d{10}$/', '/^\\d+$/'],
    ["Mailgun's token has any type", 'typeof seal.token !== "string" || seal.token.trim() === ""', 'false'],
    ["Mercado Pago's values run together", '`.includes(";")) return void 0', '` === null) return void 0'],
    ["Mercado Pago's body names any id", '.toLowerCase() !== id.toLowerCase()', ' === null'],
    ["Mailgun's token survives an event with no handler", 'isSingleUse ? void 0 : SKIPPED', 'SKIPPED'],
    ["Mercado Pago's signature is used again", 'idIsSigned: true,\n\t\ttype: ["action"', 'type: ["action"'],
  ],
  'providers/several-signatures': [
    ["Wise's event is any customer's", 'if (name === void 0) return matched;', 'return matched;'],
    ["Wise's subscription has any key", '&& object.equals(matched.object)', ''],
    ["Wise's key has no name, and nobody is told", 'if (matched.object.type === "public")', 'if (false)'],
    ["Wise's key is weak", 'modulusLength) >= KEY_BITS', 'modulusLength) >= 0'],
    ["Persona's sets are unbounded", '|| sets.length > MAX_SETS', ''],
    ["Persona's time is another set's", 'time: t * 1e3', 'time: sets[0].t * 1e3'],
    ["DocuSign's headers are unbounded", 'signatures.length < MAX_ACCOUNT_KEYS', 'true'],
    ["DocuSign's id needs no time", 'event.generatedDateTime &&', ''],
    ['Box names any algorithm', '(header(name) ?? value) !== value', 'false'],
    ['Box escapes any body', '|| body.length > MAX_ESCAPED_BYTES', ''],
    [
      "Box's unsigned spelling is parsed",
      'key: signer(content),\n\t\t\ttime,\n\t\t\tcontent',
      'key: signer(content), time',
    ],
    ["Gitea's form has other fields", '&& Object.keys(others).length === 0', ''],
  ],
};

export const mutants = fromTable(BY_TESTS, { label: 'verify form', usualPackage: 'core' });
