"""Variant tables, catalogues, input files, and quantities as people type them."""
