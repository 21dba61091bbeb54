"""Sets paragraphs, headings, tables and formulas on sheets, as a word processor would."""

from tests.check.pdfwriter import MM, Sheet, width_of


class Compositor:
    def __init__(self, look, edits=None):
        """`edits` maps pieces of text to what is printed in their place."""
        self.look, self.edits, self.used_edits = look, edits or {}, set()
        self.pitch = look.size * 1.15 * look.spacing
        self.sheets, self.outline, self._edges = [], [], []

    def edited(self, text):
        for old, new in self.edits.items():
            if old in text:
                self.used_edits.add(old)
                text = text.replace(old, new)
        return text

    def new_page(self, **options):
        look = self.look
        self.sheet = Sheet(**{"width": look.paper[0] * MM, "height": look.paper[1] * MM} | options)
        self.sheets.append(self.sheet)
        left, right = (
            (look.right, look.left) if look.mirrored and len(self.sheets) % 2 == 0 else (look.left, look.right)
        )
        self.left, self.right = left * MM, self.sheet.width - right * MM
        self._edges.append((self.left, self.right))
        self.limit = self.sheet.height - (look.bottom + 25 * (look.frame and len(self.sheets) in look.tall_sheets)) * MM
        # The baseline of the next line.
        self.y = self.first_baseline = look.top * MM + 0.9 * look.size

    def need(self, height):
        if self.y + height > self.limit:
            self.new_page()

    def skip(self):
        self.y += self.pitch * (self.y > self.first_baseline)

    def put(self, x, y, text, size=None, bold=False, **style):
        style = {"font": self.look.font + "-Bold" * bold, "colour": self.look.colour} | style
        self.sheet.text(x, y, text, size or self.look.size, **style)

    def start_of(self, text, place):
        spare = self.right - self.left - width_of(text, self.look.size)
        return self.left + {"left": 0, "indent": self.look.indent * MM, "centre": spare / 2, "right": spare}[place]

    def line(self, text, place="left", step=None, **style):
        for part in filter(None, self.edited(text).split("\n")):
            self.need(0)
            self.put(self.start_of(part, place), self.y, part, **style)
            self.y += step or self.pitch

    def paragraph(self, text, indent=None, **style):
        words, start = self.edited(text).split(), (self.look.indent if indent is None else indent) * MM
        size = self.look.size
        while words:
            self.need(0)
            x, count = self.left + start, 1
            while count < len(words) and x + width_of(" ".join(words[: count + 1]), size) <= self.right:
                count += 1
            own, words, start = [word.replace("~", " ") for word in words[:count]], words[count:], 0
            gap = (self.right - x - width_of("".join(own), size)) / (count - 1) if words else size / 2
            for word in own:
                self.put(x, self.y, word, **style)
                x += width_of(word, size) + gap
            self.y += self.pitch

    def heading(self, text, look, number="", new_page=True, listed=True):
        capitals, place, bold = look
        if new_page:
            self.new_page()
        else:
            self.need(4 * self.pitch)
            self.skip()
        title = self.edited(text).upper() if capitals else self.edited(text)
        number = self.edited(number)
        if listed:
            self.outline.append((" ".join(f"{number} {title}".replace("-\n", "").split()), len(self.sheets)))
        for part in f"{number} {title}".strip().split("\n"):
            self.put(self.start_of(part.strip(), place), self.y, part.strip(), bold=bold)
            self.y += self.pitch
        self.y += self.look.heading_gap - self.pitch

    def picture(self, width=250, height=140):
        self.need(height + 3 * self.pitch)
        self.sheet.picture((self.left + self.right - width) / 2, self.y - 10, width, height)
        self.y += height + 10

    def grid(self, rows, shift=0, open_sides=False):
        top, height = self.y - 10, self.look.row * MM
        left, bottom = self.left + shift * MM, top + height * len(rows)
        step = (self.right - self.left) / len(rows[0])
        for n in range(len(rows) + 1):
            self.sheet.line(left, top + n * height, left + step * len(rows[0]), top + n * height)
        for n in range(open_sides, len(rows[0]) + 1 - open_sides):
            self.sheet.line(left + n * step, top, left + n * step, bottom)
        for n, row in enumerate(rows, 1):
            for column, cell in enumerate(map(self.edited, row)):
                self.put(left + column * step + 5, top + n * height - 4, cell, 12)
        self.y = bottom + self.pitch

    def formula(self, rows, number="", place="centre", number_row=-1, number_place="right", free=True):
        self.need((len(rows) + 2) * self.pitch)
        self.y += self.pitch * free
        number = self.edited(number)
        self.put(self.start_of(number, number_place), self.y + number_row % len(rows) * self.pitch, number)
        for row in rows:
            self.line(row, place, font="CambriaMath")

    def finish(self):
        """Add the page numbers and the frames."""
        look = self.look
        for index, sheet in enumerate(self.sheets, 1):
            self.sheet, (self.left, self.right) = sheet, self._edges[index - 1]
            number = self.edited(f"<{index + look.number_offset}>").strip("<>")
            if look.frame and index > 1:
                self._frame(index in look.tall_sheets, number)
            elif index > 1 or look.title_number:
                end, _, side = look.number_place.partition("-")
                self.put(self.start_of(number, side), 12 * MM if end == "top" else self.sheet.height - 12 * MM, number)
        assert self.used_edits == set(self.edits), "an edit matched nothing"
        return self.sheets

    def _frame(self, tall, number):
        """Forms 2 and 2а of GOST 2.104, in millimetres from the block's lower left corner."""

        def rule(x0, y0, x1, y1):
            self.sheet.line((20 + x0) * MM, (292 - y0) * MM, (20 + x1) * MM, (292 - y1) * MM)

        left, height = self.look.border - 20, 40 if tall else 15
        lines = [(left, 0, left, 287), (185, 0, 185, 287), *((left, y, 185, y) for y in (0, height, 287))]
        lines += [(x, 25 if tall and x == 7 else 0, x, height) for x in self.look.block_lines]
        lines += [(0, y, 65, y) for y in range(5, height, 5)]
        words = [
            (x, height - 14, text)
            for x, text in ((1, "Изм."), (8, "Лист"), (19, "№ докум."), (41, "Подп."), (56, "Дата"))
        ]
        words.append((95, height - 9, self.edited(f"АБВГ.123456.789 ПЗ <{number}>").partition(" <")[0]))
        if tall:
            lines += [(65, 25, 185, 25), (135, 0, 135, 25), (135, 15, 185, 15), (135, 20, 185, 20)]
            lines += [(150, 15, 150, 25), (165, 15, 165, 25)]
            words += [(1, 21, "Разраб."), (90, 12, "Лебедка"), (167, 21, "Листов"), (156, 16, number)]
            words.append((173, 16, str(len(self.sheets) + self.look.extra_sheets)))
        else:
            lines += [(175, 0, 175, 15), (175, 8, 185, 8)]
            words += [(176, 10, "Лист"), (178, 3, number)]
        for line in lines:
            rule(*line)
        for x, y, text in words:
            self.put((20 + x) * MM, (292 - y) * MM, text, 8)
