"""The commands, their options and their help."""

from argparse import ArgumentParser, Namespace, RawDescriptionHelpFormatter
from collections.abc import Callable, Iterable

from mcc import __version__
from mcc.cli import codes, commands
from mcc.cli.options import add_code, add_errors, add_file, add_masses, decoding_conflict
from mcc.cli.spectrum_options import add_spectrum, add_spectrum_number

_EXAMPLES = {
    "app": ["mcc app --server.port 8600"],
    "lesson": ["mcc lesson -o lesson.html --messages 72 105"],
    "encode": [
        "mcc encode --h 3 --m 16 1000 2000 3000",
        "mcc encode --scheme greedy 77 67",
        "mcc encode --scheme lanes --h 3 7 7 2",
    ],
    "readout": [
        "echo 0101101 0110001 | mcc readout --prefix",
        "mcc encode 77 67 | mcc readout --masses 115.0633,129.079 > peaks.csv",
    ],
    "decode": [
        "mcc encode 77 67 | mcc readout | mcc decode",
        "mcc decode --errors auto readout.csv",
        "mcc decode --masses 115.0633,129.079 peaks.csv",
    ],
    "reconstruct": ["echo 010 101 | mcc readout --prefix | mcc reconstruct --prefix"],
    "spectrum": [
        "mcc spectrum --polymer polyurethane-c4 --precursor 605.4 peaks.txt",
        "mcc spectrum --polymer alkoxyamine-amide --chains 2 peaks.txt",
    ],
}


def parse(arguments: list[str]) -> Namespace:
    parser = ArgumentParser(
        prog="mcc",
        description="Encode, mix and decode strings that are read as prefixes and suffixes.",
        epilog=_epilog(examples[0] for examples in _EXAMPLES.values()),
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
            epilog=_epilog(_EXAMPLES[name]),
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

    encode = add("encode", "print one codeword for each message", codes.encode)
    add_code(encode)
    encode.add_argument("messages", nargs="+", metavar="MESSAGE", help="a number below 2^m")

    readout = add("readout", "print the readout of strings as CSV", codes.readout)
    readout.add_argument("--prefix", action="store_true", help="leave out the suffixes")
    add_masses(readout, "print a peak list instead")
    add_file(readout, "strings of one length")

    decode = add("decode", "print the messages in a readout, ascending or by lane", codes.decode)
    add_code(decode)
    add_errors(decode)
    add_masses(decode, "read a peak list instead")
    add_spectrum_number(decode)
    add_file(decode, "a readout, which may lack fragments")

    rebuild = add("reconstruct", "print every mixture with a readout", commands.reconstruct)
    rebuild.add_argument("--prefix", action="store_true", help="the readout has prefixes only")
    rebuild.add_argument("--limit", type=int, metavar="K", help="stop after K mixtures")
    add_file(rebuild, "a readout")

    spectrum = add("spectrum", "print a polymer's candidate sequences", commands.spectrum)
    add_spectrum(spectrum)

    options = parser.parse_args(arguments)
    if options.name == "decode" and (conflict := decoding_conflict(options)):
        decode.error(conflict)
    return options


def _epilog(examples: Iterable[str]) -> str:
    return "\n  ".join(["examples:", *examples])
