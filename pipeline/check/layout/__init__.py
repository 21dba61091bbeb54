"""From words and lines on sheets to the parts of a note: paragraphs, headings, tables, captions, formulas."""
