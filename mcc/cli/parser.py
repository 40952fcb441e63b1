"""The commands, their options and their help."""

from argparse import ArgumentParser, Namespace, RawDescriptionHelpFormatter
from collections.abc import Callable, Iterable

from mcc import __version__
from mcc.cli import commands
from mcc.codec.schemes import SCHEMES
from mcc.spectra.polymers import POLYMERS

_EXAMPLES = {
    "app": "mcc app --server.port 8600",
    "lesson": "mcc lesson -o lesson.html --messages 72 105",
    "encode": "mcc encode --h 3 --m 16 1000 2000 3000",
    "readout": "echo 0101101 0110001 | mcc readout --prefix",
    "decode": "mcc encode 77 67 | mcc readout | mcc decode",
    "reconstruct": "echo 010 101 | mcc readout --prefix | mcc reconstruct --prefix",
    "spectrum": "mcc spectrum --polymer polyurethane-c4 --precursor 605.4 peaks.txt",
}


def build_parser() -> ArgumentParser:
    parser = ArgumentParser(
        prog="mcc",
        description="Encode, mix and decode strings that are read as prefixes and suffixes.",
        epilog="examples:\n  " + "\n  ".join(_EXAMPLES.values()),
        formatter_class=RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action="version", version=f"mcc {__version__}")
    subparsers = parser.add_subparsers(dest="name", required=True, metavar="COMMAND")

    def add(
        name: str, summary: str, run: Callable[[Namespace], Iterable[str]] | None = None
    ) -> ArgumentParser:
        command = subparsers.add_parser(
            name,
            help=summary,
            description=summary,
            epilog=f"example:\n  {_EXAMPLES[name]}",
            formatter_class=RawDescriptionHelpFormatter,
            allow_abbrev=False,
        )
        command.set_defaults(command=run)
        return command

    app = add("app", "serve the app on this computer")
    app.add_argument("options", nargs="*", metavar="OPTION", help="passed on to `streamlit run`")

    lesson = add("lesson", "write the whole lesson as one HTML file", commands.lesson)
    lesson.add_argument(
        "-o", "--output", metavar="FILE", help="the file to write (default: standard output)"
    )
    lesson.add_argument(
        "--messages", nargs=2, metavar=("A", "B"), help="the two bytes that it encodes and mixes"
    )

    encode = add("encode", "print one codeword for each message", commands.encode)
    _add_code(encode)
    encode.add_argument("messages", nargs="+", metavar="MESSAGE", help="a number below 2^m")

    readout = add("readout", "print the readout of strings as CSV", commands.readout)
    readout.add_argument("--prefix", action="store_true", help="leave out the suffixes")
    _add_file(readout, "strings of one length")

    decode = add("decode", "print the messages in a readout, ascending", commands.decode)
    _add_code(decode)
    _add_file(decode, "a readout, which may lack fragments")

    rebuild = add("reconstruct", "print every mixture with a readout", commands.reconstruct)
    rebuild.add_argument("--prefix", action="store_true", help="the readout has prefixes only")
    rebuild.add_argument("--limit", type=int, metavar="K", help="stop after K mixtures")
    _add_file(rebuild, "a readout")

    spectrum = add("spectrum", "print a polymer's candidate sequences", commands.spectrum)
    spectrum.add_argument(
        "--polymer", required=True, choices=POLYMERS, metavar="NAME", help=", ".join(POLYMERS)
    )
    spectrum.add_argument(
        "--precursor", metavar="MZ", help="the whole chain's m/z (default: the file's, or inferred)"
    )
    spectrum.add_argument(
        "--charge",
        type=int,
        metavar="Z",
        help="the precursor's charge (default: the file's, or inferred)",
    )
    _add_file(spectrum, "a table of m/z and intensity, or MGF, MSP, MassBank, JCAMP-DX, mzML")
    return parser


def _add_code(command: ArgumentParser) -> None:
    command.add_argument("--h", type=int, default=2, help="most strings in a mixture (default: 2)")
    command.add_argument("--m", type=int, default=8, help="bits in a message (default: 8)")
    command.add_argument(
        "--scheme", choices=SCHEMES, default="paper", help="the wrapping (default: paper)"
    )


def _add_file(command: ArgumentParser, holds: str) -> None:
    command.add_argument(
        "file", nargs="?", default="-", metavar="FILE", help=f"{holds} (default: standard input)"
    )
