import { describeError, warnSparingly } from '@sealhook/core/portable';
import { ENDPOINTS } from '../api/endpoints.js';
import { createServices, type ServiceOptions, type Viewer } from '../api/services.js';
import { BadRequest } from '../lib/bad-request.js';
import { type Answer, answerWith } from './answer.js';
import { FILES } from './files.js';
import { isReading, type Visit } from './visit.js';

const OUR_ERROR = /^sealhook: /;

export type Router = (visit: Pick<Visit, 'method' | 'name' | 'query'>, viewer: Viewer) => Promise<Answer>;

/** Answers requests that a guard has let in. */
export function createRouter(options: ServiceOptions): Router {
  const services = createServices(options);

  return async ({ method, name, query }, viewer) => {
    if (!isReading(method) && !viewer.canChange)
      return answerWith(403, 'You may look, but not change anything.');
    const parameters = new URLSearchParams(query);
    // The page asks for its files by `?file=`, which works whether or not its address ends in a slash.
    const file = FILES.get(name === '' ? (parameters.get('file') ?? '') : name);
    if (isReading(method) && file !== undefined) return answerWith(200, file.text, file.type);

    const endpoint = ENDPOINTS.get(name);
    if (endpoint?.method !== (isReading(method) ? 'GET' : method))
      return answerWith(404, 'There is nothing here.');
    try {
      const result = await endpoint.run(services, onceEach(parameters), viewer);
      return answerWith(200, JSON.stringify(result), 'application/json');
    } catch (error) {
      return answerToFailure(error, services.isMasked);
    }
  };
}

function onceEach(parameters: URLSearchParams): Record<string, string> {
  const query = Object.fromEntries(parameters);
  if (Object.keys(query).length < [...parameters].length) throw new BadRequest('Give each filter only once.');
  return query;
}

function answerToFailure(error: unknown, isMasked: boolean): Answer {
  // Node tries each address of a name such as localhost, and gathers the failures.
  const cause = error instanceof AggregateError ? error.errors[0] : error;
  const message = String(cause?.message);
  const isBadOption = cause?.name === 'TypeError' && OUR_ERROR.test(message);
  if (cause instanceof BadRequest || isBadOption) return answerWith(400, message.replace(OUR_ERROR, ''));
  if (!isMasked) return answerWith(503, message.replace(OUR_ERROR, ''));
  // A database's or a parser's error can quote what is stored.
  warnSparingly(
    'SEALHOOK_DASHBOARD_FAILED',
    `The dashboard could not use the inbox: ${describeError(cause)}`,
  );
  return answerWith(503, "The inbox could not be reached. The app's log says why.");
}
