"""The commands. Each imports its stages only when it runs, so that `--help` answers at once."""

import sys

import typer

from pipeline.cli import calc, check, doctor, group, listing, report, starters, terminal
from pipeline.errors import ZapiskaError

app = typer.Typer(
    help="Turns a variant number into a complete engineering coursework note.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
app.command("list")(listing.list_works)
for _command in (
    starters.init,
    calc.calc,
    report.report,
    check.check,
    group.group,
    starters.tables,
    starters.new,
    doctor.doctor,
):
    app.command()(_command)


def main() -> None:
    terminal.tolerate_any_code_page()
    try:
        app(prog_name="zapiska")
    except ZapiskaError as error:
        terminal.fail(str(error))
        sys.exit(error.exit_code)
