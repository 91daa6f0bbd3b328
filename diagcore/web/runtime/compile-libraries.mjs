// Writes stdlib.zip and workbooks.zip as bytecode, without docstrings. Runs once for each toolchain.
import { startCompiler } from "./compiler.mjs";

const python = await startCompiler({ env: { PYTHONOPTIMIZE: "2" } });
python.runPython(`
import shutil, zipfile

shutil.copyfile("/tools/node_modules/pyodide/python_stdlib.zip", "/tools/stdlib.zip")
with zipfile.ZipFile("/tools/stdlib.zip", "a") as stdlib:
    stdlib.write("/tools/unpack_bundle.py", "unpack_bundle.py")
shutil.make_archive("/tools/workbooks", "zip", "/tools/workbooks")
py_compile("/tools/stdlib.zip")
py_compile("/tools/workbooks.zip")
`);
