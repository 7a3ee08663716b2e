import { serve } from './server.mjs';

const { origin } = await serve(Number(process.env.PORT ?? 8000)).catch((error) => {
  if (error.code !== 'EADDRINUSE' || process.env.PORT) throw error;
  return serve();
});
console.log(`\nThe demo is at ${origin}/demo/\nPress Ctrl+C to stop.`);
