import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { Readable } from 'node:stream';
import { render, themeScript } from './dist/server/render.js';

const read = (name) => fs.readFileSync(new URL(`dist/${name}`, import.meta.url), 'utf8');
const assets = new Set(fs.readdirSync(new URL('dist/assets', import.meta.url)));
const [top, bottom] = read('index.html')
  .replace('<!--head-->', `<script>${themeScript}</script>`)
  .split('<!--app-->');

async function* page() {
  yield top;
  yield* render();
  yield bottom;
}

const server = http.createServer((request, response) => {
  const name = path.posix.basename(request.url);
  if (request.url === '/') {
    Readable.from(page()).pipe(response.writeHead(200, { 'content-type': 'text/html' }));
  } else if (assets.has(name)) {
    const type = name.endsWith('.css') ? 'text/css' : 'text/javascript';
    response.writeHead(200, { 'content-type': type }).end(read(`assets/${name}`));
  } else {
    response.writeHead(404).end();
  }
});

server.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', () => {
  console.log(`The example is at http://127.0.0.1:${server.address().port}/`);
});
