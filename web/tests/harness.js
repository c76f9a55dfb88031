// What the browser tests and the benchmark share: a browser, and a static host on loopback.
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const repo = fileURLToPath(new URL("../..", import.meta.url));

export const onPath = (name) =>
  process.env.PATH.split(path.delimiter)
    .map((dir) => path.join(dir, name))
    .find(existsSync);

export const launchOptions = {
  executablePath: process.env.CHROMIUM || ["chromium", "chromium-browser", "google-chrome"].map(onPath).find(Boolean),
  args: ["--use-angle=swiftshader", "--enable-unsafe-swiftshader"],
};

const types = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

// Serves folders under prefixes as the plainest host would: no compression, no
// CORS, and text/plain for whatever it does not know. Tests add entries to pages.
export async function serve(folders) {
  const pages = {};
  const server = createServer(async (request, response) => {
    const name = new URL(request.url, "http://localhost").pathname;
    const prefix = Object.keys(folders).find((p) => name.startsWith(p));
    const file = prefix && path.join(repo, folders[prefix], name.slice(prefix.length));
    const body = pages[name] ?? (await readFile(file).catch(() => null));
    response.writeHead(body ? 200 : 404, { "Content-Type": types[path.extname(name)] ?? "text/plain" }).end(body ?? "");
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  return { port: server.address().port, pages, close };
}
