import { hmac } from '../../support/signing.js';

function signedText(url, body) {
  const form = new URLSearchParams(body);
  return [...form.keys()].sort().reduce((text, name) => text + name + form.get(name), url);
}

export default {
  mandrill: {
    signs: ['url'],
    headers: ({ key, url, body }) => ({
      'x-mandrill-signature': hmac(key, signedText(url, body), 'base64', 'sha1'),
    }),
    seal: ({ body }) => (body.startsWith('[') ? `${new URLSearchParams({ mandrill_events: body })}` : body),
    noted: (body, note) => [{ event: 'open', note, was: body }],
    payload: [{ event: 'open', _id: 'mail_1', msg: { subject: 'für 5 €' } }],
    id: undefined,
    type: 'open',
  },
};
