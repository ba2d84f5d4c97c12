const { randomBytes } = require('node:crypto');
const http = require('node:http');
const path = require('node:path');
const { buildSync } = require('esbuild');

const { PORT = '3000', NODE_ENV = 'development' } = process.env;

const options = {
  absWorkingDir: __dirname,
  bundle: true,
  define: { 'process.env.NODE_ENV': JSON.stringify(NODE_ENV) },
};

const [client] = buildSync({
  ...options,
  entryPoints: ['client.tsx'],
  minify: NODE_ENV === 'production',
  write: false,
}).outputFiles;

const outfile = path.join(__dirname, 'dist', `page.${NODE_ENV}.js`);
buildSync({
  ...options,
  entryPoints: ['page.tsx'],
  platform: 'node',
  external: ['react', 'react-dom'],
  outfile,
});
const { renderPage } = require(outfile);

const server = http.createServer((request, response) => {
  const [pathname] = request.url.split('?');
  if (pathname === '/') {
    const nonce = randomBytes(16).toString('base64');
    const html = renderPage(nonce);
    response.writeHead(200, {
      'content-type': 'text/html; charset=utf-8',
      'content-security-policy': `default-src 'none'; img-src data:; script-src 'nonce-${nonce}'; style-src 'nonce-${nonce}'`,
    });
    response.end(html);
  } else if (pathname === '/client.js') {
    response.writeHead(200, { 'content-type': 'text/javascript; charset=utf-8' });
    response.end(client.contents);
  } else {
    response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found');
  }
});

server.on('error', (error) => {
  if (error.code !== 'EADDRINUSE') throw error;
  console.error(`Port ${PORT} is in use. Set PORT to another one.`);
  process.exitCode = 1;
});

server.listen(Number(PORT), '127.0.0.1', () => {
  console.log(`The gallery is at http://127.0.0.1:${server.address().port}/`);
});
