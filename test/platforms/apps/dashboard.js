import pg from 'pg';
import { fetchDashboard } from 'sealhook/dashboard';
import { postgresInbox } from 'sealhook/postgres';

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });

export const dashboard = fetchDashboard({
  inbox: postgresInbox({ pool, table: process.env.TABLE, create: false }),
  authorize: (request) => request.headers.get('cookie') === 'user=admin',
  mask: ({ reason, ...rest }) => rest,
});

export default { fetch: dashboard };
