// Bundles the page's script, the worker and the stylesheet from one folder into another.
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { build } from "esbuild";

const [source, outdir] = process.argv.slice(2);
await build({
  entryPoints: ["page.js", "worker.js", "page.css"].map((name) => join(source, name)),
  outdir,
  bundle: true,
  minify: true,
  format: "esm",
  nodePaths: [resolve("node_modules")],
  external: ["*.woff2"],
  define: { MANIFEST: readFileSync(join(source, "manifest.json"), "utf8") },
});
