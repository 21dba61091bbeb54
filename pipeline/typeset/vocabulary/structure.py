"""Headings and lists."""

from collections.abc import Iterable

from markupsafe import Markup

from pipeline.typeset.displays import explanation
from pipeline.typeset.headings import numbered_heading, structural_heading
from pipeline.typeset.text import latex_text
from pipeline.typeset.vocabulary.scope import Group


class Structure(Group):
    def introduction(self) -> Markup:
        return Markup(structural_heading(self._document, self._document.wording.introduction))

    def conclusions(self) -> Markup:
        return Markup(structural_heading(self._document, self._document.wording.conclusions))

    def chapter(self, title: str) -> Markup:
        return Markup(numbered_heading(self._document, 1, title))

    def section(self, title: str) -> Markup:
        return Markup(numbered_heading(self._document, 2, title))

    def subsection(self, title: str) -> Markup:
        return Markup(numbered_heading(self._document, 3, title))

    def question(self, text: str) -> Markup:
        """A numbered review question, kept on one page with the start of its answer."""
        self._document.questions += 1
        heading = self._words["question"].format(number=self._document.questions, text=text)
        return Markup(f"\n\n\\Lead{{{latex_text(heading)}}}\n\n")

    def items(self, entries: Iterable[str]) -> Markup:
        """A list with dashes, semicolons and a final stop. Empty entries are left out."""
        listed = [entry.removesuffix(".") for entry in entries if entry]
        lines = [rf"\Item {latex_text(entry)}" for entry in listed]
        return Markup("\\KeepWithNext\n" + ";\n".join(lines) + ".\n\n")

    def symbol_list(self) -> Markup:
        """Every symbol that the formulas explain or define, under the section that first has it."""
        heading = structural_heading(self._document, self._document.wording.symbols)
        return Markup(heading + self._document.later(self._symbol_lines))

    def _symbol_lines(self) -> str:
        lines = []
        listed: set[tuple[str, str]] = set()
        for chapter, used in sorted(self._document.explained.items()):
            known = {key: symbol for key, symbol in used.items() if key not in listed}
            listed |= set(known)
            if known and chapter and self._document.chapters > 1:
                lines.append(rf"\SymbolGroup{{{self._words['symbols_of_section'].format(number=chapter)}}}")
            for symbol in sorted(known.values(), key=lambda symbol: _alphabetical(symbol.name)):
                name, _, meaning = explanation(symbol, self._language).partition(" — ")
                lines.append(rf"\SymbolLine{{{latex_text(name)}}}{{{latex_text(meaning)}}}")
        return "\n".join(lines) + "\n\n"


def _alphabetical(name: str) -> tuple[str, str]:
    """Latin letters sort before Greek ones, whatever brackets stand round them."""
    return name.lstrip("[(|").casefold(), name
