// A static server on loopback.

import { once } from "node:events";
import { createServer } from "node:http";
import sirv from "sirv";

/**
 * Serves each folder, or each text, of `routes` under its path. `headers` gives those to add to a response.
 * Returns the origin and a function that stops it.
 */
export async function serve(routes, headers = () => ({})) {
  const server = createServer((request, response) => {
    const path = request.url.split("?")[0];
    const prefix = Object.keys(routes).find((prefix) => path.startsWith(prefix));
    const extra = headers(path);
    if (!prefix) return response.writeHead(path === "/favicon.ico" ? 204 : 404).end();
    if (routes[prefix].text !== undefined) {
      const type = path.endsWith(".js") ? "text/javascript" : "text/html; charset=utf-8";
      return response.writeHead(200, { "Content-Type": type, ...extra }).end(routes[prefix].text);
    }
    request.url = request.url.slice(prefix.length - 1);
    sirv(routes[prefix], { dev: true, setHeaders: () => response.setHeaders(new Map(Object.entries(extra))) })(request, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const stop = () => (server.closeAllConnections(), server.close());
  return { origin: `http://127.0.0.1:${server.address().port}`, stop };
}
