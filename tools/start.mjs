// Serves the built site.
import { serve } from './server.mjs';

const { origin } = await serve(Number(process.env.PORT ?? 8000), '_site').catch((error) => {
  if (error.code !== 'EADDRINUSE' || process.env.PORT) throw error;
  return serve(0, '_site');
});
console.log(`\nThe site is at ${origin}/\nPress Ctrl+C to stop.`);
