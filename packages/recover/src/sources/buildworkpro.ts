import type { ListedEvent, RecoverySource } from '@sealhook/core';
import { checkForm, checkToken, DAY, sourceSettings } from '../lib/options.js';
import { pace } from '../lib/pace.js';
import { type Field, parseKeepingDigits } from '../lib/reply.js';
import { type ApiOptions, type HttpVendor, vendorApi } from '../lib/vendor-api.js';

export interface BuildWorkProDeliveriesOptions extends ApiOptions {
  /** It needs `webhooks:manage`. */
  readonly apiKey: string;
  /** The id of the webhook endpoint. */
  readonly endpoint: number | string;
}

const BUILDWORKPRO: HttpVendor = {
  name: 'BuildWorkPro',
  baseUrl: 'https://app.buildworkpro.com/api/v1',
  permission: 'the scope webhooks:manage',
  whenNotFound: 'Check "endpoint", and that the key is of the same tenant',
  parse: parseKeepingDigits,
};

/** Finds the deliveries to a BuildWorkPro endpoint that never got through, and asks for their replay. */
export function buildWorkProDeliveries(options: BuildWorkProDeliveriesOptions): RecoverySource {
  const { every, timeout } = sourceSettings(options, ['apiKey', 'endpoint', 'baseUrl', 'fetch']);
  const apiKey = checkToken('apiKey', options.apiKey);
  const endpointId = checkForm(
    'endpoint',
    `${options.endpoint}`,
    /^[1-9]\d*$/,
    "the endpoint's id, a whole number",
  );
  const api = vendorApi(BUILDWORKPRO, { ...options, timeout }, () => apiKey);
  // A key may make 60 requests a minute.
  const withinAllowance = pace(1200);

  return {
    provider: 'buildworkpro',
    name: endpointId,
    // BuildWorkPro does not say how long it keeps deliveries.
    window: 30 * DAY,
    every,
    // Twenty failures in a row disable the endpoint.
    maxUnanswered: 5,

    async endpoint({ signal }) {
      const { body } = await api.get(`/webhook-endpoints/${endpointId}`, {}, signal);
      return { isDisabled: !body.get('data').get('isActive').boolean() };
    },

    async list({ since, until, cursor, signal }) {
      const query = {
        endpointId,
        dateFrom: since.toISOString(),
        dateTo: until.toISOString(),
        limit: '100',
        cursor,
      };
      const { body } = await api.get('/webhook-deliveries', query, signal);
      const deliveries = body.get('data').items();
      const pagination = body.get('meta').get('pagination');
      return {
        events: deliveries
          .filter((delivery) => delivery.get('endpointId').digits() === endpointId)
          .map(toListed),
        // The list's order is not documented, so it is read to its end.
        cursor: pagination.get('has_more').boolean() ? pagination.get('cursor').text() : undefined,
      };
    },

    // With no Idempotency-Key, which would make a later replay of the same delivery do nothing.
    redeliver: ({ deliveryId }, { signal }) =>
      withinAllowance(signal, () => api.post(`/webhook-deliveries/${deliveryId}/replay`, signal)),
  };
}

function toListed(delivery: Field): ListedEvent {
  return {
    id: delivery.get('eventId').text(),
    at: delivery.get('createdAt').isoTime(),
    deliveryId: delivery.get('id').digits(),
    isDelivered: delivery.get('status').text() === 'succeeded',
  };
}
