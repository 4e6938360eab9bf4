"""`python -m tfrsql` is the command `tfrsql`."""

from tfrsql.cli import main

if __name__ == "__main__":
    main(prog_name="tfrsql")
