"""Makes docs/reference.md from the public headers. Run it after changing one."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

ROOT = Path(__file__).parents[2]
PAGE = ROOT / "docs" / "reference.md"
OPENING = """# Reference

Every public name of the C++ library, by header, with the start of its comment and its members.
The header has the signatures, and the [other pages](../README.md) the explanations. Names are in
`polrad`, unless a namespace is shown. For programs, include the
[umbrella headers](getting-started.md#i-want-corrections-inside-my-program).
`polrad SUBCOMMAND --help` lists the command's names, `help(polrad)` those of Python, and
[afterburner.h](../include/polrad/afterburner.h) those of C.

`python tests/python/reference_page.py` makes this page, and a test keeps it current.
"""
CLOSING = {"(": ")", "{": "}", "<": ">", "[": "]"}
TOKEN = re.compile(
    r"""///[^\n]*|//[^\n]*|/\*.*?\*/|R"\(.*?\)"|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])'"""
    r"|operator\s*(?:\(\)|\[\]|[-+*/<>=!]+)|->|::|[<>=!]=|\w+|\S",
    re.DOTALL,
)


@dataclass
class Entry:
    name: str
    comment: str
    members: list[str] = field(default_factory=list)


def after(tokens: list[str], start: int) -> int:
    """The place behind the bracket that closes the one at ``start``."""
    place = start + 1
    while tokens[place] != CLOSING[tokens[start]]:
        nested = tokens[place] in "({[" or tokens[place] == tokens[start]
        place = after(tokens, place) if nested else place + 1
    return place + 1


def statements(tokens: list[str]) -> Iterator[tuple[str, list[str], list[str]]]:
    """The comment, the words outside all brackets, and what the last braces hold."""
    comment: list[str] = []
    words: list[str] = []
    body: list[str] = []
    place = 0
    while place < len(tokens):
        token, start = tokens[place], place
        place += 1
        ends = token == ";" or (token == ":" and words in (["public"], ["private"], ["protected"]))
        if token.startswith("///"):
            if not words and not token.startswith("///<"):
                comment.append(token[3:].strip())
        elif token in "({[" or (token == "<" and "=" not in words):
            place = after(tokens, start)
            if words[-1:] == ["requires"] and token == "(" and tokens[place] == "{":
                place = after(tokens, place)
            elif token in "({" and words[-1:] not in (["requires"], ["decltype"]):
                words.append(token)
                body = tokens[start + 1 : place - 1]
                ends = token == "{" and "".join(tokens[place : place + 1]) not in (",", "{", ";")
        elif not ends:
            words.append(token)
        if ends:
            if not comment and "".join(tokens[place : place + 1]).startswith("///<"):
                comment = [tokens[place][4:].strip()]
            if words:
                yield " ".join(comment), words, body
            comment, words, body = [], [], []


def names_of(words: list[str]) -> list[str]:
    """Those that a statement declares."""
    if words[0] == "using" and "=" not in words:
        return words[-1:] if words[-3:-2] == ["detail"] else []
    if {"static_assert", "friend"} & set(words) or words[-2:-1] in (["class"], ["struct"]):
        return []
    for place, word in enumerate(words[:-1]):
        if word in ("class", "struct", "concept", "using") and words[place + 1] != "class":
            return [] if words[place + 2 : place + 3] == ["::"] else [words[place + 1]]
    ends = [k for k, word in enumerate([*words, ";"]) if word in "({=;:"]
    if ends[0] < 1 or words[ends[0] - 2] in ("::", "~"):
        return []
    if words[ends[0] : ends[0] + 1] == ["("]:
        return [words[ends[0] - 1]]
    found = []
    for part in " ".join(words).split(" , "):
        found.append(re.split(r" [{=]", part)[0].split()[-1])
    return found


def members_of(words: list[str], body: list[str], owner: str) -> list[str]:
    if "enum" in words:
        plain = [token for token in body if not token.startswith("///")]
        return [b for a, b in zip([",", *plain], plain, strict=False) if a == ","]
    found: list[str] = []
    visible = "struct" in words
    for _, own, _ in statements(body):
        if own in (["public"], ["private"], ["protected"]):
            visible = own == ["public"]
        elif visible:
            found += [name for name in names_of(own) if name != owner]
    return list(dict.fromkeys(found))


def entries(tokens: list[str], prefix: str = "") -> Iterator[Entry]:
    for comment, words, body in statements(tokens):
        if words[0] == "namespace":
            if not {"detail", "std"} & set(words):
                inner = [word for word in words[1:-1] if word not in ("polrad", "::")]
                yield from entries(body, prefix + "".join(f"{word}::" for word in inner))
            continue
        is_type = words[-1] == "{" and {"class", "struct", "enum"} & set(words)
        for name in names_of(words):
            yield Entry(prefix + name, comment, members_of(words, body, name) if is_type else [])


def first_sentence(comment: str) -> str:
    return re.split(r"(?<!\beq)(?<!\beqs)(?<! al)\.\s+(?=[A-Z`][a-z_ ]+[ `])", comment)[0].rstrip(
        "."
    )


def rows_of(header: Path) -> Iterator[str]:
    text = re.sub(r"^#(?:.*\\\n)*.*", "", header.read_text(), flags=re.MULTILINE)
    # A comment before a blank line is that of the file.
    text = re.sub(r"(?:^///.*\n)+\n", "", text, flags=re.MULTILINE)
    tokens = [each for each in TOKEN.findall(text) if not re.match(r"//(?!/)|/\*", each)]
    merged: dict[str, Entry] = {}
    for entry in entries(tokens):
        known = merged.setdefault(entry.name, entry)
        known.comment = known.comment or entry.comment
        known.members = known.members or entry.members
    for entry in merged.values():
        words = first_sentence(entry.comment).replace("|", "\\|").replace("](", "] (")
        yield f"| `{entry.name}` | {words} | {' '.join(f'`{each}`' for each in entry.members)} |"


def page() -> str:
    library = ROOT / "include" / "polrad"
    lines = [OPENING.rstrip()]
    for header in sorted(library.rglob("*.hpp")):
        name = header.relative_to(library)
        # That folder only defines what other headers declare.
        if name.parts[:2] != ("runtime", "detail") and (rows := list(rows_of(header))):
            lines += ["", f"## [{name}](../include/polrad/{name})", ""]
            lines += ["| Name | | Members |", "|---|---|---|", *rows]
    return "\n".join([*lines, ""])


if __name__ == "__main__":
    PAGE.write_text(page())
