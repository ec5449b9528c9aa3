#!/usr/bin/env python3
"""Makes two tuning suites for `crisol benchmark`, in which the training families look like whole proteins.

DIR/insertions  sequences get unrelated ends and long insertions
DIR/domains     groups of sequences get one or two other families' domains, before or after their own
"""

import argparse
import random
from dataclasses import dataclass, field
from pathlib import Path

from measure import data_dir, read_records

FLANK_ODDS = 0.3
INSERTION_ODDS = 0.35
LONGEST_HOST = 400
MARGIN = 8
ARCHITECTURES = [("A", ""), ("", "A"), ("AB", ""), ("", "AB"), ("A", "B"), ("B", ""), ("", "B")]


@dataclass(frozen=True)
class Family:
    name: str
    sequences: dict[str, str]
    reference: dict[str, str]


@dataclass
class Additions:
    """What one sequence gains; an insertion goes before the residue of its number."""

    head: str = ""
    tail: str = ""
    insertions: dict[int, str] = field(default_factory=dict)


def read_fasta(path: Path) -> dict[str, str]:
    return {header.split()[0]: letters.replace(".", "-") for header, letters in read_records(path)}


def read_suite(name: str) -> list[Family]:
    files = sorted((data_dir(name) / "in").iterdir())
    return [Family(file.stem, read_fasta(file), read_fasta(data_dir(name) / "ref" / file.name)) for file in files]


class Dresser:
    def __init__(self, structures: list[Family], families: list[Family], seed: int) -> None:
        self.rng = random.Random(seed)
        self.proteins = [sequence for family in structures for sequence in family.sequences.values()]
        self.donors = [family for family in families if family.name.endswith("_25")]
        self.donors += [family for family in structures if len(family.sequences) >= 8]

    def unrelated(self, shortest: int, longest: int) -> str:
        length = int(shortest * (longest / shortest) ** self.rng.random())
        text = ""
        while len(text) < length:
            protein = self.rng.choice(self.proteins)
            text += protein[self.rng.randrange(len(protein) // 2) :]
        return text[:length]

    def with_insertions(self, family: Family) -> dict[str, Additions]:
        additions = {}
        for name, sequence in family.sequences.items():
            head, tail = (self.unrelated(5, 200) * (self.rng.random() < FLANK_ODDS) for _ in range(2))
            additions[name] = Additions(head, tail)
            if self.rng.random() < INSERTION_ODDS:
                residues = family.reference.get(name, sequence).replace("-", "")
                loops = [i for i in range(MARGIN, len(residues) - MARGIN) if residues[i].islower()]
                additions[name].insertions[self.rng.choice(loops or range(1, len(residues)))] = self.unrelated(15, 350)
        return additions

    def with_domains(self, family: Family) -> dict[str, Additions]:
        others = [donor for donor in self.donors if donor.name.split("_")[0] != family.name.split("_")[0]]
        donors = dict(zip("AB", self.rng.sample(others, 2), strict=True))
        architectures = [("", "")] * self.rng.randint(1, 3) + self.rng.choices(ARCHITECTURES, k=3)

        def spell(domains: str) -> str:
            chosen = (self.rng.choice(list(donors[domain].sequences.values())) for domain in domains)
            return "".join(self.unrelated(3, 15) + domain + self.unrelated(3, 15) for domain in chosen)

        drawn = {name: self.rng.choice(architectures) for name in family.sequences}
        return {name: Additions(spell(before), spell(after)) for name, (before, after) in drawn.items()}


def dressed(row: str, additions: Additions) -> list[str]:
    """What is added before each column of a row, and after the last."""
    columns = [column for column, letter in enumerate(row) if letter != "-"]
    added = [additions.head, *[""] * (len(row) - 1), additions.tail]
    for residue, insertion in additions.insertions.items():
        added[columns[residue]] += insertion
    return added


def write_case(suite: Path, case: str, family: Family, additions: dict[str, Additions]) -> None:
    def weave(row: str, added: list[str]) -> str:
        return "".join(before + letter for before, letter in zip(added, [*row, ""], strict=True))

    inputs = {name: weave(text, dressed(text, additions[name])) for name, text in family.sequences.items()}
    added = {name: dressed(row, additions[name]) for name, row in family.reference.items()}
    room = [max(map(len, place)) for place in zip(*added.values(), strict=True)]
    rows = {
        name: weave(row, [text.lower().ljust(width, "-") for text, width in zip(added[name], room, strict=True)])
        for name, row in family.reference.items()
    }
    for folder, records in (("in", inputs), ("ref", rows)):
        (suite / folder).mkdir(parents=True, exist_ok=True)
        (suite / folder / f"{case}.fa").write_text("".join(f">{name}\n{text}\n" for name, text in records.items()))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path, metavar="DIR")
    parser.add_argument("--copies", type=int, default=3, help="cases to make from each family (default 3)")
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    structures, families = read_suite("structures"), read_suite("families")
    dresser = Dresser(structures, families, options.seed)
    hosts = [family for family in structures if len(family.sequences) >= 6]
    hosts += [family for family in families if family.name.endswith("_10")]
    for family in hosts:
        if max(map(len, family.sequences.values())) < LONGEST_HOST:
            for copy in range(options.copies):
                case = f"{family.name}-{copy}"
                write_case(options.folder / "insertions", case, family, dresser.with_insertions(family))
                write_case(options.folder / "domains", case, family, dresser.with_domains(family))


if __name__ == "__main__":
    main()
