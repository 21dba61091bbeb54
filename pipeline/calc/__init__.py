"""Units, expressions and the sheet. Knows nothing of files, figures or LaTeX."""
