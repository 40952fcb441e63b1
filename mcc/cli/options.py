"""The options that several commands share, and those that do not combine."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace

from mcc.codec.damaged.search import Errors
from mcc.errors import MCCError, quoted
from mcc.formats.numbers import read_fraction
from mcc.schemes import CODE_SCHEMES


def add_code(command: ArgumentParser) -> None:
    command.add_argument("--h", type=int, default=2, help="most strings in a mixture (default: 2)")
    command.add_argument("--m", type=int, default=8, help="bits in a message (default: 8)")
    summaries = "; ".join(f"{name}: {each.summary}" for name, each in CODE_SCHEMES.items())
    repairing = " and ".join(name for name, each in CODE_SCHEMES.items() if each.repairs)
    command.add_argument(
        "--scheme",
        choices=list(CODE_SCHEMES),
        default="paper",
        help=f"{summaries}. Only {repairing} survive damage (default: paper)",
    )


def add_errors(command: ArgumentParser) -> None:
    command.add_argument(
        "--errors",
        type=_errors,
        metavar="auto|T",
        help="discard false fragments: as few as fit best, or up to T (default: 0)",
    )


def add_masses(command: ArgumentParser, does: str) -> None:
    command.add_argument(
        "--masses",
        type=_masses,
        metavar="ZERO,ONE",
        help=f"{does}, for monomers of these masses in Da and no end groups",
    )


def add_file(command: ArgumentParser, holds: str) -> None:
    command.add_argument(
        "file", nargs="?", default="-", metavar="FILE", help=f"{holds} (default: standard input)"
    )


def decoding_conflict(options: Namespace) -> str | None:
    """Return why these options of `decode` cannot be used together, if so."""
    if not CODE_SCHEMES[options.scheme].repairs:
        clash = f"does not combine with --scheme {options.scheme}"
        if options.masses:
            return (
                f"--masses {clash}: it needs the count of each fragment, which peaks do not give."
            )
        if options.errors:
            return f"--errors {clash}: it has no margin for damage."
    if options.spectrum is not None and not options.masses:
        return "--spectrum needs --masses: a readout holds no spectra."
    if options.masses and options.errors is not None:
        return "--errors does not combine with --masses: false peaks are always allowed for."
    return None


def _errors(text: str) -> Errors:
    try:
        return "auto" if text == "auto" else int(text)
    except ValueError:
        raise ArgumentTypeError(f"{quoted(text)} is neither auto nor a whole number.") from None


def _masses(text: str) -> tuple[float, float]:
    try:
        zero, one = (float(read_fraction(part)) for part in text.split(","))
    except MCCError as error:
        raise ArgumentTypeError(error) from None
    except ValueError:
        raise ArgumentTypeError(
            f"{quoted(text)} is not two masses with a comma between them and decimal points, "
            "such as 115.0633,129.079."
        ) from None
    return zero, one
