export default {
  'microsoft-graph': {
    proof: 'sender',
    seal({ key, body }) {
      const { value, ...rest } = JSON.parse(body);
      return JSON.stringify({ value: value.map((item) => ({ ...item, clientState: key })), ...rest });
    },
    kept: (body) => body.replaceAll(/,"clientState":"[^"]*"/g, ''),
    payload: { value: [{ id: 'evt_1', changeType: 'created', resource: 'users/7/messages/8' }] },
    type: 'created',
  },
};
