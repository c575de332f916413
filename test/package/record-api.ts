// Adds what is new in the public API to the list of promises. It never takes a line away.
// Usage: npm run build && npx tsx test/package/record-api.ts
import fs from 'node:fs';
import { promisedLines, PROMISES_FILE, publicShape } from './api-shape.js';

const lines = new Set([...promisedLines(), ...(await publicShape())]);
fs.writeFileSync(PROMISES_FILE, `${[...lines].sort().join('\n')}\n`);
