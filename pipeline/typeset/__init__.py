"""Sheets as LaTeX, and LaTeX as PDF. No other stage knows LaTeX."""
