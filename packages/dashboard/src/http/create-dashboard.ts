import { describeError, warnSparingly } from '@sealhook/core/portable';
import { ENDPOINTS } from '../api/endpoints.js';
import { checkOptions, type DashboardOptions } from '../options.js';
import { type Answer, answerWith } from './answer.js';
import { createRouter } from './routes.js';
import { isFromOwnPage, isReading, type Visit } from './visit.js';

const NOT_ALLOWED = 'You are not allowed to see this. Are you signed in?';
const NOBODY_NAMED =
  "Nothing was changed, because the app could not say who you are. The app's log says why.";
const FROM_ELSEWHERE =
  'This request did not come from the dashboard itself. Behind a proxy, use HTTPS or pass on the Host header.';

/** The dashboard inside an app. Every adapter sends every request through this one guard. */
export function createDashboard<Request>(
  options: DashboardOptions<Request>,
  adaptersOptions: string[] = [],
): (request: Request, visit: Visit) => Promise<Answer> {
  checkOptions(options, adaptersOptions);
  const { authorize, actor } = options;
  const route = createRouter(options);

  async function accessOf(request: Request): Promise<unknown> {
    try {
      return await authorize(request);
    } catch (error) {
      warnSparingly(
        'SEALHOOK_AUTHORIZE_FAILED',
        `The dashboard refused a request, because "authorize" failed: ${describeError(error)}`,
      );
      return false;
    }
  }

  return async (request, visit) => {
    const access = await accessOf(request);
    if (access !== true && access !== 'read') return answerWith(403, NOT_ALLOWED);
    // The page's files hold no data, and a link from any site may open them.
    if (ENDPOINTS.has(visit.name) && !isFromOwnPage(visit)) return answerWith(403, FROM_ELSEWHERE);
    const canChange = access === true;
    if (!canChange || isReading(visit.method)) return route(visit, { canChange });
    try {
      return route(visit, { canChange, actor: await actor?.(request) });
    } catch (error) {
      warnSparingly(
        'SEALHOOK_AUTHORIZE_FAILED',
        `The dashboard refused a change, because "actor" failed: ${describeError(error)}`,
      );
      return answerWith(403, NOBODY_NAMED);
    }
  };
}
