// Pyodide under Node, with pyodide-build's py-compile command ready to call.
import { loadPyodide } from "pyodide";

/**
 * Starts Pyodide with the toolchain mounted at /tools and `py_compile(path)` defined.
 * @param {Parameters<typeof loadPyodide>[0]} options
 */
export async function startCompiler(options) {
  const python = await loadPyodide(options);
  python.mountNodeFS("/tools", ".");
  python.runPython(`
import sys
sys.path.append("/tools/compiler")
from pyodide_build.cli.py_compile import main

def py_compile(path):
    main([path, "--silent", "--compression-level", "0"], standalone_mode=False)
`);
  return python;
}
