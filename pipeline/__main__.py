"""`python -m pipeline` is the `zapiska` command, for a machine where scripts are not on the path."""

from pipeline.cli import main

if __name__ == "__main__":
    main()
