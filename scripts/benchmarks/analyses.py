"""The data tools in the browser, beside native R, and how they grow with the rows."""

import math
import random
import subprocess
from pathlib import Path
from statistics import median

from playwright.sync_api import Page

from scripts.benchmarks.oversized import write_oversized
from scripts.benchmarks.rig import Rig

_IN_PYODIDE = """async ([source, analysis, text]) => {
  const { loadPyodide } = await import("./pyodide/pyodide.mjs");
  const python = await loadPyodide();
  python.unpackArchive(await (await fetch("analyses.zip")).arrayBuffer(), "zip");
  python.runPython(source);
  return python.globals.get("milliseconds")(analysis, text);
}"""


def measure(rig: Rig) -> None:
    small, large, wide = (
        _write(rig.folder, *shape) for shape in ((100_000, 1), (1_000_000, 1), (10_000, 10))
    )
    risks = _write(rig.folder, 100_000, 0)
    runs = [
        (
            *_opened(rig, "roc", small),
            _ours(rig, "roc", small),
            _peer("roc", small),
            *_fit(rig, wide),
            _ours(rig, "fit", wide),
            _peer("fit", wide),
            _opened(rig, "decision-curve", risks)[0],
        )
        for _round in range(rig.rounds)
    ]
    roc_page, memory, roc, proc, opening, fit_page, fit, glm, curve = map(median, zip(*runs, strict=True))
    for title, ours, page, peer in (
        ("reading 100,000 rows, ROC and interval", roc, roc_page, proc),
        ("fitting 10,000 x 10", fit, opening + fit_page, glm),
    ):
        print(f"{title}: {ours:.0f} ms against R's {peer:.0f} ms, ratio {ours / peer:.2f}")
        print(f"  the whole page, first time: {page:.0f} ms, ratio {page / peer:.2f}")
    print(f"  of that, from naming the predictors: {fit_page:.0f} ms, ratio {fit_page / glm:.2f}")
    print(f"the decision curve of 100,000 rows: {curve:.0f} ms, {curve / roc_page:.2f} of the ROC page")
    larger = (_opened(rig, "roc", large) for _round in range(min(3, rig.rounds)))
    time, peak = map(median, zip(*larger, strict=True))
    print(f"the ROC page with 1,000,000 rows: {time:.0f} ms, ratio {time / roc_page:.1f}")
    print(f"  peak memory added {peak:.0f} MB against {memory:.0f} MB, ratio {peak / memory:.1f}")
    for file in write_oversized(rig.folder):
        time, peak = _opened(rig, "roc", file, "[data-state=error]")
        print(f"refusing {file.name}: {time:.0f} ms, peak memory added {peak:.0f} MB")


def measure_review(rig: Rig) -> None:
    """The whole page for 50 studies, beside one fit of glmer."""
    dice, file = random.Random(1), rig.folder / "review.csv"
    with file.open("w") as lines:
        print("study,tp,fp,fn,tn", file=lines)
        for study in range(1, 51):
            shift, ill, well = dice.gauss(0, 0.4), dice.randint(15, 120), dice.randint(40, 400)
            tp, tn = (
                sum(dice.random() < share for _person in range(people))
                for people, logit in ((ill, 1.5 + shift), (well, 2 - shift))
                for share in [1 / (1 + math.exp(-dice.gauss(logit, 0.5)))]
            )
            print(study, tp, well - tn, ill - tp, tn, sep=",", file=lines)
    last = "[data-state=ready] [data-check]"
    runs = [
        (_opened(rig, "meta-analysis", file, last)[0], _peer("review", file)) for _round in range(rig.rounds)
    ]
    page, glmer = map(median, zip(*runs, strict=True))
    print(f"the page for 50 studies: {page:.0f} ms against glmer's {glmer:.0f} ms, ratio {page / glmer:.2f}")


def _write(folder: Path, rows: int, predictors: int) -> Path:
    """Without `predictors`, the file holds the true risks of a model that has one."""
    dice, path, size = random.Random(1), folder / f"{rows}.{predictors}.csv", max(predictors, 1)
    with path.open("w") as file:
        print("outcome", *(f"x{n}" for n in range(1, size + 1)), sep=",", file=file)
        for _row in range(rows):
            values = [dice.gauss(0, 1) for _column in range(size)]
            risk = 1 / (1 + math.exp(1 - sum(values) / math.sqrt(size)))
            cells = (f"{value:.6f}" for value in (values if predictors else [risk]))
            print(int(dice.random() < risk), *cells, sep=",", file=file)
    return path


def _peer(analysis: str, file: Path) -> float:
    command = ["Rscript", str(Path(__file__).with_name("peers.R")), analysis, str(file)]
    return 1000 * float(subprocess.run(command, capture_output=True, check=True).stdout)


def _ours(rig: Rig, analysis: str, file: Path) -> float:
    """Milliseconds in the browser for the same work as the peer's, timed in the same way."""
    with rig.tab() as page:
        page.goto(f"{rig.url}baselines/plain.html")
        source = Path(__file__).with_name("ours.py").read_text()
        return float(page.evaluate(_IN_PYODIDE, [source, analysis, file.read_text()]))


def _opened(rig: Rig, tool: str, file: Path, sign: str = "") -> tuple[float, float]:
    """Milliseconds from choosing the file to the painted answer, and the megabytes that this added."""
    with rig.tab() as page:
        _prepare(page, f"{rig.url}calculators/{tool}/")
        for pid in rig.renderers():
            Path(f"/proc/{pid}/clear_refs").write_text("5")  # resets the peak
        before = rig.megabytes()
        page.set_input_files("[name=file]", file)
        rows = f"[data-state=ready] [data-key=rows_used][value='{file.name.partition('.')[0]}']"
        return _wait(page, sign or rows), rig.megabytes("VmHWM") - before


def _fit(rig: Rig, file: Path) -> tuple[float, float]:
    """Milliseconds from choosing the file to a first model, and from naming ten predictors to theirs."""
    with rig.tab() as page:
        _prepare(page, f"{rig.url}calculators/logistic-fit/")
        page.set_input_files("[name=file]", file)
        opening = _wait(page, "[data-state=ready] [data-key=coef_x1]")
        page.fill("[name=predictors]", ",".join(f"x{n}" for n in range(1, 11)))
        return opening, _wait(page, "[data-state=ready] [data-key=coef_x10]")


def _prepare(page: Page, url: str) -> None:
    page.goto(url)
    page.wait_for_function("probes.answered")
    page.wait_for_timeout(1000)  # as long as it takes to reach for a file


def _wait(page: Page, selector: str) -> float:
    page.wait_for_function(f'document.querySelector("{selector}") && probes.lastWait', polling=250)
    return float(page.evaluate("probes.lastWait"))
