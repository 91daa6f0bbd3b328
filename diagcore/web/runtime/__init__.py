"""The recipes of the toolchain, and the programs that run inside Pyodide to pack and unpack."""
