import { standard } from '../../support/signing.js';

export default {
  anthropic: {
    ...standard('webhook'),
    payload: { type: 'event', id: 'evt_1', data: { type: 'agent.created', agent_id: 'agent_7' } },
    type: 'agent.created',
    sdk: {
      name: '@anthropic-ai/sdk',
      verify: ({ default: Anthropic }, { body, headers }, key) =>
        new Anthropic({ apiKey: 'unused' }).beta.webhooks.unwrap(body, { headers, key }),
    },
  },
};
