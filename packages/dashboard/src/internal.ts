/** The parts that the `sealhook inbox` commands share with the dashboard. Applications import `@sealhook/dashboard`. */
export { readDuration, readState, readTime, STATES } from './api/filters.js';
export {
  describeLeftOut,
  detailsForJson,
  noSuchEvent,
  PAST_TENSE,
  recordForJson,
  whySkipped,
} from './api/records.js';
export { LARGEST_PAGE, type Tally, tally } from './api/tally.js';
export { optionsFor } from './api/view.js';
export { type Answer, answerWith } from './http/answer.js';
export { createRouter } from './http/routes.js';
export { toJson } from './lib/json.js';
