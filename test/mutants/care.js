import { fromTable } from './table.js';

const BY_TEST_FILE = {
  'inbox/encryption': [
    ['the tag is not checked', 'decipher.final()', 'Buffer.alloc(0)'],
    ['stray characters are passed over', ' || bytes.toString("base64") !== encoded', ''],
    ['a payload is not tied to its key', 'key ?? Number(row.id),', ''],
    ['an event with no key can be swapped', 'clear.event_key === null', 'false'],
    [
      'a payload in clear may replace an encrypted one',
      'row.key_id || isEncrypted(text)',
      'isEncrypted(text)',
    ],
    ['errors are stored in clear', 'encryptErrors(driver.keyring, this.#row, settlement)', 'settlement'],
    [
      'a kept body is stored in clear',
      'keyring.firstId ? keyring.encrypt(body,',
      'false ? keyring.encrypt(body,',
    ],
    ['an unset key means no key', '"encryptionKey" in options', 'options.encryptionKey'],
    [
      'an event from a line is run without its key',
      'if (lackedKeyId(driver.keyring, this.#row))',
      'if (false)',
    ],
    ['erase changes some before it refuses', 'await checkSearchable(driver, filter)', ''],
    [
      'a missing key is not noted',
      'if (remaining > 0) await noteLackedKeys',
      'if (false) await noteLackedKeys',
    ],
    [
      'reencrypt leaves errors under the old key',
      'keyIdsOfErrors(row).every((id) => id === keyring.firstId)',
      'true',
    ],
  ],
  'inbox/mending': [
    ['the trail keeps a search', 'HIDDEN_FIELDS.includes(name)', 'false'],
    ['each step makes an entry', 'if (existing > 0) {', 'if (false) {'],
    ['a dead payload goes by its arrival', 'lastActiveAt(row) <= cutoff', 'true'],
    ['a reset lets an older event win', 'Number(event.id) < Number(newest.get(key)?.id ?? Infinity)', 'true'],
    ['an added event has no key', 'id === void 0 ? void 0 : keyOfSignedId(id)', 'void 0'],
  ],
};

export const mutants = fromTable(BY_TEST_FILE, { label: 'care', usualPackage: 'core' });
