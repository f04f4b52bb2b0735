import { Pool } from 'pg';
import { PgBoss } from 'pg-boss';
import { postgresInbox } from 'sealhook/postgres';

// Nothing connects until it is used, so the build needs no database.
const pool = new Pool({ connectionString: process.env.DATABASE_URL });
const boss = new PgBoss({
  db: { executeSql: (text, values) => pool.query(text, values) },
  supervise: false,
  schedule: false,
});

export const inbox = postgresInbox({ pool, boss });
