import json
import subprocess
import sys

import pytest

from scripts.environment import ROOT


@pytest.mark.parametrize("script", ["serve.py", "check.py", "build_site.py", "bench.py"])
def test_a_missing_node_gets_one_line(script, tmp_path):
    arguments = ["--port", "0"] if script == "serve.py" else []
    command = [sys.executable, ROOT / "scripts" / script, *arguments]
    done = subprocess.run(command, env={"PATH": str(tmp_path)}, capture_output=True, text=True)
    assert done.returncode == 1
    assert done.stderr.count("\n") == 1
    assert "Node.js" in done.stderr


def test_types_are_checked_against_the_versions_that_ship():
    checked = json.loads((ROOT / "package.json").read_text())["devDependencies"]
    shipped = json.loads((ROOT / "diagcore/web/runtime/package.json").read_text())["dependencies"]
    assert [checked[name] for name in ("pyodide", "morphdom")] == [shipped["pyodide"], shipped["morphdom"]]
