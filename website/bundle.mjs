// Bundles the theme's script and styles into the folder given.
import { build } from "esbuild";

await build({
  entryPoints: ["website/assets/site.js", "website/assets/site.css"],
  outdir: process.argv[2],
  bundle: true,
  splitting: true,
  minify: true,
  format: "esm",
  loader: { ".woff2": "file" },
  assetNames: "[name]",
});
