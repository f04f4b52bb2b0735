export type { DashboardAccess } from './options.js';
