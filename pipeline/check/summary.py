"""A report as lines of text, in its own language."""

from collections.abc import Iterator
from typing import Literal

from pipeline.check.messages import Messages, messages_in, page_ranges
from pipeline.check.report import Finding, Report

Tone = Literal["error", "advice", "good", "title", "plain", "quiet"]
Lines = Iterator[tuple[Tone, str]]

_EXAMPLES = 3


def brief_lines(report: Report) -> Lines:
    """One line if there are no errors, or else the errors too."""
    messages = messages_in(report.language)
    counts = {"style": report.style, "errors": len(report.errors), "advice": len(report.advice)}
    yield (
        ("error" if report.errors else "good"),
        messages.say("report", "faulty" if report.errors else "clean", **counts),
    )
    yield from _grouped(report.errors, messages)


def full_lines(report: Report) -> Lines:
    messages = messages_in(report.language)
    for title, findings in (("errors-title", report.errors), ("advice-title", report.advice)):
        if findings:
            yield "title", "\n" + messages.say("report", title)
            yield from _grouped(findings, messages)
    reasons: dict[str, list[str]] = {}
    for rule, reason in report.not_checked.items():
        reasons.setdefault(reason, []).append(rule)
    if reasons:
        yield "title", "\n" + messages.say("report", "not-checked-title")
        yield from (("quiet", f"  {reason}: {', '.join(rules)}") for reason, rules in reasons.items())
    yield "plain", ""
    yield from (("plain", remark) for remark in report.remarks)
    if not report.has_text:
        yield "error", messages.say("report", "no-text")
        return
    counts = {"errors": len(report.errors), "advice": len(report.advice), "passed": len(report.passed)}
    totals = messages.say("report", "totals", unchecked=len(report.not_checked), **counts)
    yield ("error" if report.errors else "good"), totals


def _grouped(findings: list[Finding], messages: Messages) -> Lines:
    """Findings that ask for the same thing stand under it: a few in full, and the pages of the rest."""
    groups: dict[tuple[str, str], list[Finding]] = {}
    for finding in findings:
        groups.setdefault((finding.rule, finding.required), []).append(finding)
    page = messages.say("report", "page")
    for (rule, required), group in groups.items():
        first = group[0]
        yield first.severity, f"  {rule}  {messages.say('report', first.severity)}: {required} ({first.clause})"
        shown = group if len(group) <= _EXAMPLES + 1 else group[:_EXAMPLES]
        yield from (("plain", f"    {page} {page_ranges(finding.pages)}: {finding.measured}") for finding in shown)
        if rest := group[len(shown) :]:
            pages = page_ranges(number for finding in rest for number in finding.pages)
            yield "plain", f"    {messages.say('report', 'more', count=len(rest))} {pages}"
