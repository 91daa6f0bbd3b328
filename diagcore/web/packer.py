"""Packs what the browser runs. Folders are named by their content, so no two versions can mix."""

import json
import shutil
import zipfile
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from diagcore.charts.palette import TONES
from diagcore.web.runtime.stages import stage_of
from diagcore.web.toolchain import cached, call, digest, toolchain

_PACKAGE = Path(__file__).parent.parent
_ASSETS = _PACKAGE / "web" / "assets"
_PYODIDE_FILES = ("pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm")
_MATH_FONT = "@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff2"
_CPYTHON_ONLY = ("diagcore/web/", "diagcore/library/", "diagcore/running.py", "diagcore/py.typed")
_KEPT_BUILDS = 12


@dataclass(frozen=True)
class Runtime:
    """The folders that a site serves side by side, and the paths of the two files that a page links."""

    build: str
    folders: list[Path]
    script: str
    stylesheet: str


def packed_runtime() -> Runtime:
    """The runtime for this copy of diagcore, packed only if the cache does not have it yet."""
    tools = toolchain()
    sources = [file for file in _PACKAGE.rglob("*") if file.is_file() and "__pycache__" not in file.parts]
    build = digest(sources, _PACKAGE)
    folder = cached(f"runtime-{build}", lambda draft: _pack(draft, tools, build, sources))
    folder.touch()
    for stale in sorted(folder.parent.glob("runtime-*"), key=lambda each: -each.stat().st_mtime)[
        _KEPT_BUILDS:
    ]:
        shutil.rmtree(stale, ignore_errors=True)
    return Runtime(build, sorted(folder.iterdir()), f"{build}/page.js", f"{build}/page.css")


def _pack(draft: Path, tools: Path, build: str, sources: list[Path]) -> None:
    work, ours = draft / "work", draft / build
    vendor = draft / f"pyodide-{tools.name.removeprefix('tools-')}"
    for folder in (work, ours, vendor):
        folder.mkdir()
    for name in _PYODIDE_FILES:
        shutil.copy(tools / "node_modules/pyodide" / name, vendor)
    shutil.copy(tools / "node_modules" / _MATH_FONT, vendor / "math.woff2")

    _write_zip(work / "diagcore.zip", _listed(browser_sources(sources)))
    call("node", "compile-package.mjs", work, cwd=tools)
    for name, members in _bundles(work, tools).items():
        _write_zip(ours / f"{name}.zip", members)

    files = {
        file.name: {"path": f"../{file.parent.name}/{file.name}", "size": file.stat().st_size}
        for file in (*ours.iterdir(), *vendor.iterdir())
    }
    # No packages are ever loaded, so Pyodide gets the head of its lock file alone.
    lock = json.loads((tools / "node_modules/pyodide/pyodide-lock.json").read_text()) | {"packages": {}}
    manifest = {"build": build, "files": files, "lock": json.dumps(lock)}
    shutil.copytree(_ASSETS, work, dirs_exist_ok=True)
    (work / "manifest.json").write_text(json.dumps(manifest, sort_keys=True))
    (work / "generated.css").write_text(_generated_css(f"../{vendor.name}/math.woff2"))
    call("node", "bundle.mjs", work, ours, cwd=tools)
    shutil.rmtree(work)


def browser_sources(sources: list[Path]) -> dict[str, bytes]:
    """The package's files that run in the browser, by their path in an archive."""
    named = {file.relative_to(_PACKAGE.parent).as_posix(): file for file in sources}
    members = {name: file.read_bytes() for name, file in named.items() if not name.startswith(_CPYTHON_ONLY)}
    # Without the public names, the browser imports each module only when it needs it.
    return members | {"diagcore/__init__.py": b""}


def _listed(members: dict[str, bytes]) -> dict[str, bytes]:
    """`members` with a list of their names, which zipimport has no public way to give."""
    return members | {"CONTENTS": "\n".join(members).encode()}


def _bundles(work: Path, tools: Path) -> dict[str, dict[str, bytes]]:
    """The members of each archive: the standard library that start-up needs, then one for each stage."""
    compiled = _read_zip(work / "diagcore.zip")
    del compiled["CONTENTS"]
    libraries = _read_zip(tools / "browser-stdlib.zip") | _read_zip(tools / "workbooks.zip")
    stages: dict[str, list[str]] = json.loads((work / "imports.json").read_text())
    # The data stage is traced after the exercises but can be fetched without them.
    startup_packages = {name.split("/")[0] for name in stages["core"] + stages["exercises"]}
    bundles: dict[str, dict[str, bytes]] = {"stdlib": {}, **{stage: {} for stage in stages}}
    for stage, names in stages.items():
        for name in names:
            # A package cannot be split over two places, so its late modules join its early ones.
            bundles["stdlib" if name.split("/")[0] in startup_packages else stage][name] = libraries[name]
    for name, data in compiled.items():
        bundles[stage_of(name)][name] = data
    return bundles | {stage: _listed(bundles[stage]) for stage in stages}


def _generated_css(math_font: str) -> str:
    def colours(scheme: int) -> Iterable[str]:
        return (f"--dc-{tone}:{pair[scheme]};" for tone, pair in TONES.items())

    return (
        f'@font-face{{font-family:"STIX Two Math";font-display:swap;src:url("{math_font}")}}'
        f":root{{{''.join(colours(0))}}}"
        f'@media screen{{[data-md-color-scheme="slate"]{{{"".join(colours(1))}}}}}'
        + "".join(f".dc-{tone}{{color:var(--dc-{tone})}}" for tone in TONES)
    )


def _read_zip(path: Path) -> dict[str, bytes]:
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist() if not name.endswith("/")}


def _write_zip(path: Path, members: dict[str, bytes]) -> None:
    with zipfile.ZipFile(path, "w") as archive:
        for name, data in sorted(members.items()):
            archive.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED, 9)
