// In the folder given: compiles diagcore.zip in place, and lists in imports.json what it imports.
import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { loadPyodide } from "pyodide";
import { startCompiler } from "./compiler.mjs";

const work = process.argv[2];

const compiler = await startCompiler({ stdLibURL: resolve("stdlib.zip") });
compiler.mountNodeFS("/bundle", work);
compiler.runPython('py_compile("/bundle/diagcore.zip")');

// A fresh interpreter, so that the compiler's own imports are not counted.
const python = await loadPyodide({ stdLibURL: resolve("browser-stdlib.zip") });
python.mountNodeFS("/bundle", work);
python.mountNodeFS("/tools", ".");
python.runPython('import sys; sys.dont_write_bytecode = True; sys.path.append("/")');
writeFileSync(resolve(work, "imports.json"), python.pyimport("tools.trace_imports").report());
