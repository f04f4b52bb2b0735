import { createHash, createPrivateKey, type KeyObject } from 'node:crypto';

// The PKCS #8 wrapping of a 32-byte Ed25519 seed (RFC 8410).
const SEED_HEADER = Buffer.from('302e020100300506032b657004220420', 'hex');

/** For tests: the Ed25519 key that goes with any private key, so that one stand-in serves every vendor. */
export function ed25519StandIn(key: KeyObject): KeyObject {
  if (key.asymmetricKeyType === 'ed25519') return key;
  const seed = createHash('sha256')
    .update(key.export({ format: 'der', type: 'pkcs8' }))
    .digest();
  return createPrivateKey({ key: Buffer.concat([SEED_HEADER, seed]), format: 'der', type: 'pkcs8' });
}
