"""The options of `mcc spectrum`. Unlike the command, they load without NumPy."""

from argparse import ArgumentParser

from mcc.cli.options import add_file
from mcc.spectra.chains.polymers import POLYMERS


def add_spectrum_number(command: ArgumentParser) -> None:
    command.add_argument(
        "--spectrum",
        type=int,
        metavar="N",
        help="which of a file's spectra to read, from 1 (default: its one fragment spectrum)",
    )


def add_spectrum(spectrum: ArgumentParser) -> None:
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
    spectrum.add_argument(
        "--chains",
        type=int,
        choices=(1, 2),
        default=1,
        help="2 reads a mixture of two isomers, and prints a pair a line (default: 1)",
    )
    add_spectrum_number(spectrum)
    add_file(spectrum, "a table of m/z and intensity, or MGF, MSP, MassBank, JCAMP-DX, mzML")
