import { inbox } from '../inbox';

export async function GET(request: Request) {
  const { CRON_SECRET } = process.env;
  if (!CRON_SECRET || request.headers.get('authorization') !== `Bearer ${CRON_SECRET}`) {
    return new Response(null, { status: 401 });
  }
  const counts = await inbox.workOnce({
    provider: 'hopae',
    within: 25,
    on: { 'verification.completed': (event) => console.log('handled', event.id) },
  });
  return Response.json(counts);
}
