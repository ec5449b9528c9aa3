"""Prints what Biopython reads from each FORMAT:PATH on standard input: a line of path, name and letters per record."""

import gzip
import sys
import warnings
from collections.abc import Iterator
from importlib import import_module
from xml.etree import ElementTree


def records(kind: str, path: str) -> Iterator[tuple[str, str]]:
    if kind == "xml":
        # Biopython has no reader for BAliBASE's XML, so Python's own parser stands in.
        for sequence in ElementTree.parse(path).iter("sequence"):
            yield sequence.findtext("seq-name", "").strip(), "".join(sequence.findtext("seq-data", "").split())
        return
    with gzip.open(path, "rt", encoding="utf-8") if path.endswith(".gz") else open(path, encoding="utf-8") as text:
        if kind == "a2m":
            alignment = import_module("Bio.Align").read(text, kind)
            for record, row in zip(alignment.sequences, alignment, strict=True):
                yield record.id, row
            return
        for record in import_module("Bio.SeqIO").parse(text, kind):
            yield record.id, str(record.seq)


warnings.simplefilter("ignore")
for line in sys.stdin:
    file_kind, file = line.rstrip("\n").split(":", 1)
    for name, letters in records(file_kind, file):
        sys.stdout.buffer.write(f"{file}\t{name}\t{letters.replace('.', '-')}\n".encode())
