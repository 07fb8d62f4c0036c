"""Fails if a signature of the released library is missing from today's rustdoc, or has changed.

    check_api.py DOCS RELEASED    compares the rustdoc in the folder DOCS with the list in the file RELEASED
    check_api.py DOCS             prints the list for DOCS
"""

import html
import re
import sys
from pathlib import Path

# What any type gets from other crates and from the compiler starts here.
BORROWED = re.compile(r'<h2 id="(?:synthetic|blanket)-implementations"')
SIGNATURE = re.compile(
    r'<h[34] class="code-header">(.*?)</h[34]>|<span id="structfield\.[^"]*"[^>]*>.*?<code>(.*?)</code>', re.DOTALL
)
DECLARATION = re.compile(r'<pre class="rust item-decl"><code>(.*?)</code></pre>', re.DOTALL)
TRAITS = '<h2 id="trait-implementations"'


def plain(markup: str) -> str:
    text = html.unescape(re.sub(r"<[^>]*>", "", markup.replace("<div", " <div")))
    return re.sub(r"\( | ?,? \)", lambda found: found[0].strip(", "), " ".join(text.split()))


def signatures(page: str, kind: str) -> set[str]:
    own, _, traits = BORROWED.split(page)[0].partition(TRAITS)
    found = {plain(header or field) for header, field in SIGNATURE.findall(own)}
    # A trait fixes its methods, and may gain more with the compiler.
    found |= {plain(header) for header, _ in SIGNATURE.findall(traits) if plain(header).startswith(("impl", "type"))}
    declaration = DECLARATION.search(own)
    if declaration:
        # The members of a type are listed one by one, so that it may gain more.
        found.add(plain(declaration[1]).split(" {")[0] if kind in ("struct", "enum", "trait") else plain(declaration[1]))
    return found


def listing(docs: Path) -> set[str]:
    lines = set()
    for path in docs.rglob("*.*.html"):
        kind, name, _ = path.name.split(".")
        item = "::".join([*path.relative_to(docs).parent.parts, name])
        lines |= {f"{item}: {signature}" for signature in signatures(path.read_text(encoding="utf-8"), kind)}
    return lines


def main() -> None:
    today = listing(Path(sys.argv[1]))
    if len(sys.argv) == 2:
        print("\n".join(sorted(today)))
        return
    released = set(Path(sys.argv[2]).read_text(encoding="utf-8").splitlines())
    missing = sorted(released - today)
    if missing or not released:
        sys.exit("\n".join(["error: the library no longer has these released signatures:", *missing]))
    print(f"All {len(released)} released signatures are there, with {len(today - released)} new ones.")


if __name__ == "__main__":
    main()
