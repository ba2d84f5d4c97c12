const { randomBytes } = require('node:crypto');
const http = require('node:http');
const { buildGallery } = require('./build');

const { PORT = '3000', NODE_ENV = 'development' } = process.env;
const CSS_FILE = '/atoms.css';

function serve({ renderPage, files }) {
  const server = http.createServer((request, response) => {
    const [pathname] = request.url.split('?');
    if (pathname === '/') {
      const nonce = randomBytes(16).toString('base64');
      const html = renderPage(nonce, files.has(CSS_FILE) ? CSS_FILE : undefined);
      response.writeHead(200, {
        'content-type': 'text/html; charset=utf-8',
        'content-security-policy': `default-src 'none'; img-src data:; script-src 'nonce-${nonce}'; style-src 'nonce-${nonce}'`,
      });
      response.end(html);
    } else if (files.has(pathname)) {
      const type = pathname === CSS_FILE ? 'text/css' : 'text/javascript';
      response.writeHead(200, { 'content-type': `${type}; charset=utf-8` });
      response.end(files.get(pathname));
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
}

buildGallery(NODE_ENV).then(serve);
