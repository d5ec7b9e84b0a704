import shutil
import socket
from contextlib import chdir
from types import SimpleNamespace

import pytest
from cryptography.hazmat.primitives.asymmetric import rsa
from helpers import ROOT
from key_makers import holder

import fourtp
from fourtp.core import ignoring
from fourtp.report.signing.api import sign_certificate

with ignoring("DSA is deprecated"):  # for the tests that call these themselves
    import pyhanko.sign.validation  # noqa: F401
    import signxml.xades  # noqa: F401

DETAILS = """format = 1
number = "N-4711"
signatory = "Signatory"
[laboratory]
name = "Laboratory"
country = "CH"
[customer]
name = "Customer"
country = "CH"
"""


@pytest.fixture(scope="session")
def _office(tmp_path_factory):
    folder = tmp_path_factory.mktemp("office")
    root = holder("Root", authority=True, days=(-100, 100))
    issuer = holder("Issuer", root, authority=True, days=(-100, 100))
    keys = SimpleNamespace(root=root, issuer=issuer, ec=holder("Second", issuer), other=holder("Stranger"))
    keys.rsa = holder("Laboratory", issuer, private=rsa.generate_private_key(65537, 2048))
    with chdir(folder), ignoring():
        for name, each in vars(keys).items():
            each.p12(f"{name}.p12")
            each.public(f"{name}.pem")
        (folder / "lab.toml").write_text(DETAILS)
        calibration = fourtp.calibrate(fourtp.Standard("metas-1k", 3), ROOT / "measurements/analyser-r1k.csv")
        for suffix in ("pdf", "xml"):
            calibration.write_certificate(f"c.{suffix}", details="lab.toml")
            sign_certificate(f"c.{suffix}", "rsa.p12", f"signed.{suffix}")
    return folder, keys, calibration


@pytest.fixture
def keys(_office, tmp_path, monkeypatch):
    """Work beside c.pdf and c.xml, the same signed with the RSA key, and each key as .p12 and .pem. Offline."""
    shutil.copytree(_office[0], tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("FOURTP_KEY_PASSWORD", raising=False)
    attempts = []

    def refuse(*arguments, **options):
        attempts.append(arguments)
        raise OSError("no network")

    for name in ("connect", "connect_ex", "sendto"):
        monkeypatch.setattr(socket.socket, name, refuse)
    monkeypatch.setattr(socket, "getaddrinfo", refuse)
    yield _office[1]
    assert attempts == []  # a library might swallow the error


@pytest.fixture
def calibration(_office):
    return _office[2]
