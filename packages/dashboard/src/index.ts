export { expressDashboard } from './adapters/express.js';
export { fastifyDashboard } from './adapters/fastify.js';
export { fetchDashboard } from './adapters/fetch.js';
export { koaDashboard } from './adapters/koa.js';
export type { DashboardAccess, DashboardOptions } from './options.js';
