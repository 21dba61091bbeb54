"""The note's typeface: where its files are, and how wide its letters run."""
