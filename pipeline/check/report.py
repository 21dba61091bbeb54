"""What a check found, and its form as JSON."""

from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

FORMAT = 1

Severity = Literal["error", "advice"]


class Place(NamedTuple):
    """A page, counted from 1, and a box in points from its top left corner: left, top, right, bottom."""

    page: int
    box: tuple[int, ...]


@dataclass(frozen=True)
class Finding:
    """One fault, with every place where it recurs."""

    rule: str
    severity: Severity
    message: str
    measured: str
    required: str
    clause: str
    places: tuple[Place, ...]

    @property
    def page(self) -> int:
        return self.places[0].page

    @property
    def pages(self) -> list[int]:
        return sorted({place.page for place in self.places})

    def to_json(self) -> dict[str, Any]:
        return {
            "rule": self.rule,
            "severity": self.severity,
            "page": self.page,
            "box": list(self.places[0].box),
            "message": self.message,
            "measured": self.measured,
            "required": self.required,
            "clause": self.clause,
            "pages": self.pages,
            "places": [{"page": page, "box": list(box)} for page, box in self.places],
        }

    @classmethod
    def from_json(cls, data: dict[str, Any]) -> "Finding":
        places = tuple(Place(place["page"], tuple(place["box"])) for place in data["places"])
        texts = data["message"], data["measured"], data["required"], data["clause"]
        return cls(data["rule"], data["severity"], *texts, places)


@dataclass(frozen=True)
class Report:
    """Each rule of the profile has findings, or has passed, or is not checked for a stated reason."""

    style: str
    language: str
    pages: int
    has_text: bool
    findings: list[Finding]
    passed: list[str]
    not_checked: dict[str, str]
    remarks: list[str]

    @property
    def errors(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.severity == "error"]

    @property
    def advice(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.severity == "advice"]

    def to_json(self) -> dict[str, Any]:
        return {"format": FORMAT, **vars(self), "findings": [finding.to_json() for finding in self.findings]}

    @classmethod
    def from_json(cls, data: dict[str, Any]) -> "Report":
        findings = [Finding.from_json(finding) for finding in data["findings"]]
        plain = {name: data[name] for name in cls.__dataclass_fields__ if name != "findings"}
        return cls(findings=findings, **plain)
