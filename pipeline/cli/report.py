"""`zapiska report`."""

from dataclasses import replace
from pathlib import Path
from typing import Annotated

import typer

from pipeline.cli import terminal
from pipeline.cli.options import (
    Cache,
    InputPath,
    Out,
    PartName,
    Questions,
    Sets,
    Style,
    TablesFolder,
    Variant,
    WorkName,
)


def report(
    work: WorkName = None,
    variant: Variant = None,
    part: PartName = None,
    input_file: InputPath = None,
    sets: Sets = None,
    style: Style = None,
    tables: TablesFolder = None,
    out: Out = Path("build"),
    questions: Questions = True,
    sheets: Annotated[bool, typer.Option("--sheets", help="Also write the work's A1 drawing sheets.")] = False,
    cache: Cache = True,
) -> None:
    """Build a note and check its formatting. With no work named, build every work that has the variant."""
    from pipeline.build import build
    from pipeline.order import read_order

    order = read_order(work, variant, part, input_file, sets or (), tables)
    order = replace(order, style=style or order.style, questions=questions, sheets=sheets)
    built = build(order, out, cache=cache)
    terminal.warn(built.warnings)
    for path in filter(None, (built.pdf, built.sheets)):
        typer.echo(path)
    from pipeline.cli.check import print_report

    print_report(built.report, brief=True)
    raise typer.Exit(1 if built.report.errors else 0)
