"""`fourtp sign` and `fourtp verify`."""

import getpass
import os
import stat
import sys
from contextlib import suppress
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from fourtp.cli.output import Form, Format, output
from fourtp.core import InputError, JobError, printable
from fourtp.report.signing.api import sign_certificate, verify_certificate

_VARIABLE = "FOURTP_KEY_PASSWORD"
_WAYS = f"type it at a terminal, pipe it to standard input, or set {_VARIABLE}"
_Certificate = Annotated[Path, Argument(metavar="CERTIFICATE", help="A certificate as PDF or XML.")]


def sign(
    certificate: _Certificate,
    key: Annotated[Path, Option(metavar="FILE.p12", help="The private key with its certificate, in PKCS #12.")],
    target: Annotated[Path, Option("-o", "--output", metavar="OUT", help="The signed certificate to write.")],
    force: Annotated[bool, Option("--force", help="Replace another file of that name.")] = False,
) -> None:
    """Sign a certificate with the laboratory's key.

    The key's password is asked for at the terminal. A script pipes it to standard input, or sets FOURTP_KEY_PASSWORD.
    """
    with output():
        sign_certificate(certificate, key, target, password=lambda: _password(key), force=force)
    print(f"Wrote {printable(str(target))}", file=sys.stderr)


def verify(
    certificate: _Certificate,
    trust: Annotated[
        list[Path] | None,
        Option(metavar="FILE", help="The signer's or an authority's certificate, in PEM or DER; may be repeated."),
    ] = None,
    form: Format = Form.TABLE,
) -> None:
    """Check that a signed certificate is intact, and its signer trusted.

    The exit status is 0 only if it is both. Nothing is trusted but what --trust names.
    """
    with output(form) as out:
        check = verify_certificate(certificate, trust or ())
        out.emit(check)
    if not check.trusted:
        cure = "; give the signer's or its issuer's certificate as --trust" if check.intact and not trust else ""
        raise JobError(f"{certificate}: {check.outcome}{cure}")


def _password(key: Path) -> str:
    password = os.environ.get(_VARIABLE, "")
    with suppress(OSError, ValueError, EOFError):  # their messages might quote what was read
        if not password and sys.stdin is not None:
            password = getpass.getpass(f"Password of {printable(str(key))}: ") if sys.stdin.isatty() else _piped()
    if not password:
        raise InputError(f"{key}: the key has a password, and none was given; {_WAYS}. It is never read from a file")
    return password


def _piped() -> str:
    if stat.S_ISREG(os.fstat(sys.stdin.fileno()).st_mode):
        return ""
    return sys.stdin.readline(10_000).rstrip("\r\n")
