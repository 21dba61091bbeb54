"""Zapiska. The public surface is `pipeline.api` and `pipeline.figures`; every other module is private."""
