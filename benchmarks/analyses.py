"""The data tools in the browser, beside native R, and how they grow with the rows."""

import math
import random
import subprocess
from pathlib import Path
from statistics import median

from playwright.sync_api import Page

from benchmarks.rig import Rig


def measure(rig: Rig) -> None:
    small, large, wide = (
        _write(rig.folder, *shape) for shape in ((100_000, 1), (1_000_000, 1), (10_000, 10))
    )
    runs = [
        (*_roc(rig, small), *_peer("roc", small), _fit(rig, wide), *_peer("fit", wide))
        for _round in range(rig.rounds)
    ]
    roc, memory, proc, proc_alone, fit, _glm, glm_alone = map(median, zip(*runs, strict=True))
    print(
        f"reading 100,000 rows, ROC and interval: {roc:.0f} ms against {proc:.0f} ms, ratio {roc / proc:.2f}"
    )
    print(f"  (pROC without read.csv: {proc_alone:.0f} ms)")
    print(f"fitting 10,000 x 10: {fit:.0f} ms against glm's {glm_alone:.0f} ms, ratio {fit / glm_alone:.1f}")
    time, peak = map(median, zip(*(_roc(rig, large) for _round in range(min(3, rig.rounds))), strict=True))
    print(f"1,000,000 rows: {time:.0f} ms, ratio {time / roc:.1f}")
    print(f"  peak memory added {peak:.0f} MB against {memory:.0f} MB, ratio {peak / memory:.1f}")


def _write(folder: Path, rows: int, predictors: int) -> Path:
    dice, path = random.Random(1), folder / f"{rows}.csv"
    with path.open("w") as file:
        print("outcome", *(f"x{n}" for n in range(1, predictors + 1)), sep=",", file=file)
        for _row in range(rows):
            values = [dice.gauss(0, 1) for _column in range(predictors)]
            diseased = dice.random() < 1 / (1 + math.exp(1 - sum(values) / math.sqrt(predictors)))
            print(int(diseased), *(f"{value:.6f}" for value in values), sep=",", file=file)
    return path


def _peer(analysis: str, file: Path) -> list[float]:
    command = ["Rscript", str(Path(__file__).with_name("peers.R")), analysis, str(file)]
    return [
        1000 * float(each) for each in subprocess.run(command, capture_output=True, check=True).stdout.split()
    ]


def _roc(rig: Rig, file: Path) -> tuple[float, float]:
    """Milliseconds from choosing the file to the whole answer, and the megabytes that this added."""
    with rig.tab() as page:
        _prepare(page, f"{rig.url}calculators/roc/")
        for pid in rig.renderers():
            Path(f"/proc/{pid}/clear_refs").write_text("5")  # resets the peak
        before = rig.megabytes()
        page.set_input_files("[name=file]", file)
        return _wait(page, f"[data-key=rows_used][value='{file.stem}']"), rig.megabytes("VmHWM") - before


def _fit(rig: Rig, file: Path) -> float:
    """Milliseconds from naming ten predictors of an open file to the whole answer."""
    with rig.tab() as page:
        _prepare(page, f"{rig.url}calculators/logistic-fit/")
        page.set_input_files("[name=file]", file)
        _wait(page, "[data-key=coef_x1]")
        page.fill("[name=predictors]", ",".join(f"x{n}" for n in range(1, 11)))
        return _wait(page, "[data-key=coef_x10]")


def _prepare(page: Page, url: str) -> None:
    page.goto(url)
    page.wait_for_function("probes.answered")
    page.wait_for_timeout(1000)  # as long as it takes to reach for a file


def _wait(page: Page, selector: str) -> float:
    page.wait_for_function(f'document.querySelector("[data-state=ready] {selector}")', polling=250)
    return float(page.evaluate("probes.lastWait"))
