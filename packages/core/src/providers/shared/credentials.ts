import { badOption } from '../../lib/check-options.js';
import { decode } from '../../lib/encodings.js';
import { withoutParameter } from '../../lib/url.js';
import type { VerifyDeclaration } from '../../scheme/verify-declaration.js';

type CredentialScheme = Pick<
  VerifyDeclaration,
  'header' | 'credential' | 'credentialParameter' | 'verify' | 'sign'
>;

export const TOKEN_IN_WORDS =
  'Nothing is signed, so whoever sees one request can send any event. Use HTTPS, and keep the header out of your logs.';

/** A sender that puts the secret itself in a header: as its whole value, or after a `scheme` such as Bearer. */
export function tokenIn(name: string, scheme?: string): CredentialScheme {
  return {
    header: name,
    credential: true,
    verify: ({ header, keyEqualTo }) => ({
      proof: 'sender',
      key: keyEqualTo(scheme === undefined ? header(name) : afterScheme(header(name), scheme)),
    }),
    sign: ({ key }) => ({
      headers: { [name]: `${scheme === undefined ? '' : `${scheme} `}${key.export()}` },
    }),
  };
}

/** A sender that calls a URL with the secret in its query. */
export function tokenInQuery(name: string): CredentialScheme {
  return {
    credentialParameter: name,
    verify({ query, keyEqualTo }) {
      const token = query.get(name) ?? '';
      // A base64 token that was pasted into the URL has its plus signs read as spaces.
      return { proof: 'sender', key: keyEqualTo(token) ?? keyEqualTo(token.replaceAll(' ', '+')) };
    },
    sign({ key, url }) {
      if (url === undefined) throw badOption('url', 'must be given, because the token goes in its query');
      const bare = withoutParameter(url, name);
      const field = new URLSearchParams({ [name]: key.export().toString() });
      return { url: `${bare}${bare.includes('?') ? '&' : '?'}${field}` };
    },
  };
}

// A scheme's name is the same in any case (RFC 9110).
function afterScheme(value: string | undefined, scheme: string): string | undefined {
  const [, given, token] = /^(\S+) +(\S.*)$/.exec(value ?? '') ?? [];
  return given?.toLowerCase() === scheme.toLowerCase() ? token : undefined;
}

/** The whole value of `authorization`, as the customer typed it. */
export const AUTHORIZATION_VALUE: CredentialScheme & Pick<VerifyDeclaration, 'hints'> = {
  ...tokenIn('authorization'),
  hints: {
    missing_header:
      'Give the webhook an authorization header value, and check that no proxy drops the header.',
    signature_mismatch: "The secret is the header's whole value, with any 'Bearer ' that you typed.",
  },
};

/** Basic authentication, where the secret is `user:password`. */
export const BASIC_AUTHENTICATION: CredentialScheme & Pick<VerifyDeclaration, 'hints'> = {
  header: 'authorization',
  credential: true,
  verify({ header, keyEqualTo }) {
    const credential = decode(afterScheme(header('authorization'), 'Basic') ?? '', 'base64');
    // A lone colon is what an empty user name and an empty password make, and so no secret.
    return `${credential}` !== ':' && { proof: 'sender', key: keyEqualTo(credential) };
  },
  sign: ({ key }) => ({ headers: { authorization: `Basic ${key.export().toString('base64')}` } }),
  hints: {
    missing_header: 'Give the webhook a user name and a password, and check that no proxy drops the header.',
    signature_mismatch: "The secret is the user name, a colon and the password, as in 'user:password'.",
  },
};
