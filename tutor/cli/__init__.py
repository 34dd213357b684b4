"""The `tutor` command. Each public module here holds one subcommand, as `command`."""

import os
import sys
from importlib import import_module
from pathlib import Path

import click

from tutor import TutorError, __version__

REFUSED = 2


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(file.stem for file in Path(__file__).parent.glob("[!_]*.py"))

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            return None
        command: click.Command = import_module(f"{__name__}.{cmd_name}").command
        return command

    def invoke(self, ctx: click.Context) -> object:
        try:
            return super().invoke(ctx)
        except TutorError as error:
            click.echo(f"tutor: {error}", err=True)
            ctx.exit(REFUSED)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100})
@click.version_option(__version__, prog_name="tutor")
def tutor() -> None:
    """Worked solutions for Dynamics of Machinery, for whichever quantity is unknown.

    \b
    Examples:
      tutor topics
      tutor solve gyroscope.ship m=8t k=0.6m N=1800rpm v=100km/h R=75m --find couple
      tutor solve governor/hartnell-friction -o hartnell.html
    """


def main() -> None:
    from tutor.cli._console import prepare_streams

    prepare_streams()
    try:
        tutor(prog_name="tutor")
    except OSError as error:  # click itself deals with a closed pipe
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        click.echo(f"tutor: {error.strerror or error}{f': {error.filename}' if error.filename else ''}.", err=True)
        sys.exit(REFUSED)
