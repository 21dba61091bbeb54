"""The page of the manual that lists the rules by profile: `python -m pipeline.check.listing > docs/rules.md`."""

import sys
from itertools import groupby

from pipeline.check.rules import CHECKS
from pipeline.check.rules.unmeasurable import UNMEASURABLE
from pipeline.profiles import Profile, load_profile, profile_names
from pipeline.profiles.catalogue import RULES

_HEAD = """\
# Rules by profile

Generated from `templates/profiles` by `python -m pipeline.check.listing > docs/rules.md`.

A cell gives the severity of a finding, the clause, and the parameters that differ from their defaults;
[styles.md](styles.md) explains them. A dash means that the profile has no such rule.
"""


def rules_page() -> str:
    profiles = [load_profile(name) for name in profile_names()]
    lines = [_HEAD, _row("profile", "clauses are those of"), _row("---", "---")]
    lines += [_row(f"`{profile.name}`", profile.standard) for profile in profiles]
    for subject, rules in groupby(RULES, key=lambda rule: rule.partition(".")[0]):
        lines += ["", f"## {subject}", "", _row("rule", "what is measured", *(f"`{p.name}`" for p in profiles))]
        lines.append(_row(*["---"] * (2 + len(profiles))))
        lines += [_row(f"`{rule}`", CHECKS[rule].description, *(_cell(rule, p) for p in profiles)) for rule in rules]
    return "\n".join(lines) + "\n"


def _row(*cells: str) -> str:
    return f"| {' | '.join(cells)} |"


def _cell(rule: str, profile: Profile) -> str:
    if rule not in profile.rules:
        return "—"
    settings = profile.rules[rule]
    clause = " ".join(filter(None, (settings["standard"], settings["clause"])))
    severity = "not checked" if rule in UNMEASURABLE else settings["severity"]
    own = [f"`{name}`: {_shown(settings[name])}" for name, usual in RULES[rule].items() if settings[name] != usual]
    return "<br>".join([f"{severity} ({clause})" if clause else severity, *own])


def _shown(value: object) -> str:
    if isinstance(value, list):
        return ", ".join(value)
    return str(value).lower() if isinstance(value, bool) else str(value)


if __name__ == "__main__":
    sys.stdout.buffer.write(rules_page().encode("utf-8"))
