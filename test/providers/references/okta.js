export default {
  okta: {
    proof: 'sender',
    headers: ({ key }) => ({ authorization: key }),
    payload: {
      eventType: 'com.okta.event_hook',
      data: { events: [{ uuid: 'evt_1', eventType: 'user.session.start' }] },
    },
    type: 'user.session.start',
  },
};
