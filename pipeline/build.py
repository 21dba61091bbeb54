"""Builds a note, or finds that the one built before still stands."""

from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from pipeline.cache import Stamp, file_digest, load_stamp, order_fingerprint, tools_fingerprint
from pipeline.check import Report
from pipeline.machine import require_typeface
from pipeline.order import Order
from pipeline.output import Destination

if TYPE_CHECKING:
    from pipeline.works.answers import Answer


@dataclass(frozen=True)
class Built:
    pdf: Path
    sheets: Path | None
    warnings: list[str]
    report: Report
    answers: list["Answer"]
    failed_checks: list[str]
    is_reused: bool


def build(order: Order, out: Path, *, name: str | None = None, cache: bool = True) -> Built:
    """Write `name.pdf` and the folder `name` into `out`. The name defaults to the work's and the variant's."""
    destination = Destination(out, name or order.name)
    typeface = require_typeface()
    tools, fingerprint = tools_fingerprint(typeface), order_fingerprint(order, out)
    stamp = load_stamp(destination.path("stamp"), tools) if cache else None
    if stamp and stamp.order == fingerprint and all(stamp.intact(out, file) for file in stamp.files):
        return _built(order, destination, stamp, is_reused=True)

    # The stages take most of a second to import, which a note that still stands has no need of.
    from pipeline.stages import Earlier, run_stages

    places = destination.places
    earlier = (
        Earlier(stamp.pictures, *(stamp.intact(out, places[file]) for file in ("figures.pdf", "note.aux")))
        if stamp
        else Earlier()
    )
    with destination.workshop() as folder:
        pictures, outcome = run_stages(order, typeface, folder, earlier)
        files = {place: file_digest(folder / made) for made, place in places.items() if (folder / made).exists()}
        stamp = Stamp(tools, fingerprint, pictures, files, outcome)
        stamp.save(folder / "stamp")
    return _built(order, destination, stamp, is_reused=False)


def _built(order: Order, destination: Destination, stamp: Stamp, *, is_reused: bool) -> Built:
    outcome = {**stamp.outcome, "report": Report.from_json(stamp.outcome["report"])}
    sheets = destination.path("sheets.pdf") if order.sheets else None
    return Built(destination.path("note.pdf"), sheets, is_reused=is_reused, **outcome)
