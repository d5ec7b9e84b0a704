import tomllib

import pytest
from helpers import ROOT
from hypothesis import given
from hypothesis import strategies as st

from fourtp import InputError
from fourtp.io.editing import as_toml, edited, from_toml, value_at
from fourtp.io.text import decode

FILE = '''# on top
Format = 1
NAME = "a # that is no comment"  # beside the name
remarks = """
# name = "nor is this"
"""
C1.Rs = 5  # dotted

[wire]  # beside a heading
length = "1 m"  # beside the length
# radius = "10 um"

# about the limits
[[limit]]
frequency = [
    "1 Hz",  # inside a list
    "2 Hz",
]

[[limit]]  # the second
modulus = "1 %"
# at the end'''
COMMENTS = [line[line.rindex("# ") :] for line in FILE.splitlines() if "# " in line and "nor is" not in line]
KEYS = [
    *((name,) for name in ("name", "remarks", "new")),
    ("c1", "rs"),
    ("wire", "length"),
    ("wire", "radius"),
    ("tube", "radius"),
    ("limit", 0, "frequency"),
    ("limit", 1, "modulus"),
    ("cmc", 0, "modulus"),
]
words = st.text(st.characters(exclude_categories=["Cs"]), max_size=12)
values = st.none() | words | st.integers(0, 9) | st.lists(words | st.fixed_dictionaries({"file": words}), min_size=1)


def change(content, key, value):
    return edited(decode("f.toml", content.encode()), key, value)


@given(st.lists(st.tuples(st.sampled_from(KEYS), values), max_size=6))
def test_any_edits_give_their_values_and_keep_every_comment_and_other_value(edits):
    content, expected = FILE, {key: value_at(tomllib.loads(FILE), key) for key in KEYS}
    for key, value in edits:
        value = value.replace("\ufeff", "") if isinstance(value, str) else value
        content, expected[key] = change(content, key, value), value
    assert {key: value_at(tomllib.loads(content), key) for key in KEYS} == expected
    assert [comment for comment in COMMENTS if comment not in content] == []


def test_a_changed_value_changes_nothing_else():
    assert change(FILE, ("wire", "length"), "2 m") == FILE.replace('"1 m"', '"2 m"')
    assert change(FILE, ("name",), "b") == FILE.replace("a # that is no comment", "b")


def test_a_new_key_stands_below_its_example():
    assert change(FILE, ("wire", "radius"), "9 um") == FILE.replace('"10 um"\n', '"10 um"\nradius = "9 um"\n')


@pytest.mark.parametrize("index", [0, 1])
def test_a_table_that_is_removed_leaves_its_comments(index):
    content = change(FILE, ("limit", index), None)
    assert tomllib.loads(content)["limit"] == [tomllib.loads(FILE)["limit"][1 - index]]
    assert [comment for comment in COMMENTS if comment not in content] == []


@pytest.mark.parametrize("content", ["format = 1", "limit = [{ a = 1 }]", "[[limit]]\na = 1", "[[limit]]\n[b]\nc = 1"])
def test_a_table_can_be_added_and_removed_however_the_others_are_written(content):
    before = tomllib.loads(content).get("limit", [])
    longer = change(content, ("limit", len(before)), {"a": ["x", "y"]})
    assert tomllib.loads(longer)["limit"] == [*before, {"a": ["x", "y"]}]
    assert tomllib.loads(change(longer, ("limit", len(before)), None)) == tomllib.loads(content)


@pytest.mark.parametrize("key", [("limit", 5, "modulus"), ("name", "inner"), ("cmc", 2, "modulus")])
def test_a_place_that_the_file_does_not_have_is_refused(key):
    with pytest.raises(InputError, match=r"f\.toml: .* cannot be changed from here"):
        change(FILE, key, "x")


@pytest.mark.parametrize("encoding", ["utf-16", "utf-8-sig", "cp1252"])
def test_a_file_is_edited_however_it_was_saved(encoding):
    content = (ROOT / "measurements/r1k.toml").read_text().replace("Ω", "ohm")
    curled = content.replace('= "', "= “").replace('"', "”").replace("\n", "\r\n")
    assert edited(decode("r.toml", curled.encode(encoding)), ("name",), "Demo 1 kohm") == content


def test_a_heading_goes_with_its_last_key_unless_it_has_comments():
    assert change("[a]\nb = 1\n", ("a", "b"), None).strip() == ""
    assert change("[a]\n# b = 2\nb = 1\n", ("a", "b"), None) == "[a]\n# b = 2\n"


@pytest.mark.parametrize(("comment", "encoding"), [("Резистор", "cp1251"), ("Dvořák měřil", "cp1250")])
def test_comments_in_an_unknown_code_page_are_not_garbled(comment, encoding):
    with pytest.raises(InputError, match="save the file as UTF-8"):
        edited(decode("r.toml", f"# {comment}\nformat = 1".encode(encoding)), ("name",), "a")


@given(st.lists(words | st.fixed_dictionaries({"a b": words})))
def test_a_list_comes_back_from_its_text(value):
    assert from_toml(as_toml(value)) == value
