export { dashboard as GET, dashboard as POST } from '../../../../../dashboard.js';
