"""What a user gives, before any of it is read as a quantity."""

from dataclasses import dataclass

LONGEST_TITLE_FIELD = 300


@dataclass(frozen=True)
class Setting:
    """A value with the option, or the file and line, that it stands in."""

    key: str
    typed: str | float
    place: str
    # An input file lists every input, so a value left as `init` wrote it is still the manual's, or still assumed.
    may_restate: bool = False


@dataclass(frozen=True)
class Title:
    """The fields of the title page and the frame. One that is left empty is printed as a ruled blank."""

    ministry: str = ""
    institution: str = ""
    faculty: str = ""
    department: str = ""
    discipline: str = ""
    student: str = ""
    group: str = ""
    teacher: str = ""
    city: str = ""
    year: str = ""
    designation: str = ""
