// Serves build/site on this machine only, on PORT or the next free port.
import { preview } from "vite";

const server = await preview({
  configFile: false,
  appType: "mpa",
  build: { outDir: "build/site" },
  preview: { host: "127.0.0.1", port: Number(process.env.PORT ?? 8080) },
});
console.log(`denkidai is at http://localhost:${server.httpServer.address().port}/ (Ctrl+C stops it)`);
