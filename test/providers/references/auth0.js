export default {
  auth0: {
    proof: 'sender',
    headers: ({ key }) => ({ authorization: key }),
    payload: { log_id: 'evt_1', data: { type: 's' } },
    type: 's',
  },
};
