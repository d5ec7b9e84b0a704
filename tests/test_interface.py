"""What a release offered keeps working. Each listing was made from its release, and is never regenerated."""

import pytest
from helpers import ROOT
from interface import listing


@pytest.mark.parametrize("release", sorted((ROOT / "tests/data/interface").glob("*.txt")), ids=lambda path: path.stem)
def test_every_name_argument_and_option_of_a_release_is_still_there(release):
    assert set(release.read_text(encoding="utf-8").splitlines()) - set(listing()) == set()
