"""Writes what a released program prints under each command line of `tests/samples/released.txt`.

usage: record.py PROGRAM
"""

import csv
import io
import json
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SAMPLE = ROOT / "tests/samples/released.txt"
# Output is indented, so that it can be told from the lines that people write.
INDENT = "  "


def with_keys(output: str, keys: list[str]) -> str:
    """These columns of a JSON or CSV table."""
    if output.startswith("["):
        rows = [json.dumps({key: row[key] for key in keys}, ensure_ascii=False) for row in json.loads(output)]
        return "[\n" + ",\n".join(rows) + "\n]"
    text = io.StringIO()
    writer = csv.DictWriter(text, keys, extrasaction="ignore", lineterminator="\n")
    writer.writeheader()
    writer.writerows(csv.DictReader(io.StringIO(output)))
    return text.getvalue()


def record(program: Path, lines: list[str], folder: Path) -> Iterator[str]:
    """The lines of one section, with the output after each command."""
    keys: list[str] | None = None
    for line in lines:
        yield line
        status, output = 0, ""
        match line.split():
            case ["%", "status"]:
                keys = []
            case ["%", "keys", names]:
                keys = names.split(",")
            case ["<", name]:
                output = (folder / name).read_text()
            case ["$", *words]:
                arguments = [word.replace("{root}", str(ROOT)) for word in words]
                run = subprocess.run(
                    [program, *arguments], cwd=folder, capture_output=True, text=True, check=False
                )
                status, output = run.returncode, run.stdout
        if status:
            yield f"? {status}"
        if output and keys != []:
            yield from (
                INDENT + row for row in (with_keys(output, keys) if keys else output).splitlines() if row
            )


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    written = [line for line in SAMPLE.read_text().splitlines() if not line.startswith((INDENT, "?"))]
    sections = []
    for section in "\n".join(written).split("\n\n"):
        with tempfile.TemporaryDirectory() as folder:
            sections.append(
                "\n".join(record(Path(sys.argv[1]).resolve(), section.splitlines(), Path(folder)))
            )
    SAMPLE.write_text("\n\n".join(sections) + "\n")


if __name__ == "__main__":
    main()
