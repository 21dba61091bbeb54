"""The commands. Each imports its stages only when it runs, so that `--help` answers at once."""

import sys
from importlib import import_module

import typer

from pipeline.cli import terminal
from pipeline.errors import ZapiskaError

app = typer.Typer(
    help="Turns a variant number into a complete engineering coursework note.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
for _name, _module, _function in (
    ("list", "listing", "list_works"),
    ("init", "init", "init"),
    ("calc", "calc", "calc"),
    ("report", "report", "report"),
    ("check", "check", "check"),
    ("group", "group", "group"),
    ("new", "new", "new"),
    ("doctor", "doctor", "doctor"),
):
    try:
        app.command(_name)(getattr(import_module(f"pipeline.cli.{_module}"), _function))
    except ModuleNotFoundError:
        continue


def main() -> None:
    terminal.tolerate_any_code_page()
    try:
        app(prog_name="zapiska")
    except ZapiskaError as error:
        terminal.fail(str(error))
        sys.exit(error.exit_code)
