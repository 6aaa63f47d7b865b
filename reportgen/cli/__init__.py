"""The command line. Each command is thin, and imports what it needs only when it runs."""

from reportgen.cli.commands import app
from reportgen.cli.terminal import run


def main() -> None:
    run(app)
