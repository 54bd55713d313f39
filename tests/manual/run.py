"""Runs the code of the manual as it stands, and compares what it prints with the manual.

Usage: run.py [--refresh] LANGUAGE COMMAND PAGE...

COMMAND is a shell command that runs the file in $file. All R or Julia blocks of a page are one
script, and a block of any other language is a whole program. The text block after a block of code
is all that it prints, warnings included. A block such as ```csv offers.csv is a file beside it.
"""

import difflib
import os
import re
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

FENCE = re.compile(r"^```(\w+) ?(\S*)\n(.*?)^```\n", re.MULTILINE | re.DOTALL)
END = "@@end@@"
SUFFIXES = {"c": "c", "cpp": "cpp", "julia": "jl", "python": "py", "r": "R", "rust": "rs"}
SEPARATORS = {"r": f'cat("{END}")\n', "julia": f'print("{END}")\n'}


@dataclass
class Example:
    code: str
    output: str
    output_span: tuple[int, int]


def examples_of(page: str, language: str) -> list[Example]:
    blocks = list(FENCE.finditer(page))
    examples = []
    for block, after in zip(blocks, [*blocks[1:], None]):
        if block[1] == language:
            shown = after if after and after[1] == "text" else None
            span = (shown.start(), shown.end()) if shown else (block.end(), block.end())
            examples.append(Example(block[3], shown[3] if shown else "", span))
    return examples


def printed_by(program: str, language: str, command: str, folder: Path) -> str:
    file = folder / f"example.{SUFFIXES[language]}"
    file.write_text(program, encoding="utf-8")
    environment = {**os.environ, "file": file.name, "LC_ALL": "C.UTF-8"}
    run = subprocess.run(command, shell=True, cwd=folder, env=environment, encoding="utf-8",
                         stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    if run.returncode != 0:
        sys.exit(f"This code fails:\n{program}\n{run.stdout}")
    return run.stdout


def outputs_of(page: str, examples: list[Example], language: str, command: str) -> list[str]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for block in FENCE.finditer(page):
            if block[2]:
                (folder / block[2]).write_text(block[3], encoding="utf-8")
        if language in SEPARATORS:
            script = "".join(example.code + SEPARATORS[language] for example in examples)
            outputs = printed_by(script, language, command, folder).split(END)[:-1]
        else:
            outputs = [printed_by(one.code, language, command, folder) for one in examples]
    return ["".join(line.rstrip() + "\n" for line in text.splitlines()) for text in outputs]


def is_true(path: Path, language: str, command: str, refresh: bool) -> bool:
    page = path.read_text(encoding="utf-8")
    examples = examples_of(page, language)
    if not examples:
        return True
    print(f"Running the {language} blocks of {path}", flush=True)
    pairs = zip(examples, outputs_of(page, examples, language, command), strict=True)
    wrong = [(example, output) for example, output in pairs if output != example.output]
    for example, output in reversed(wrong):
        sys.stdout.writelines(difflib.unified_diff(
            example.output.splitlines(True), output.splitlines(True), str(path), "printed"))
        start, end = example.output_span
        block = ("\n" if start == end else "") + f"```text\n{output}```\n" if output else ""
        page = page[:start] + block + page[end:]
    if refresh and wrong:
        path.write_text(page, encoding="utf-8")
    return refresh or not wrong


def main() -> None:
    refresh = "--refresh" in sys.argv
    language, command, *pages = [argument for argument in sys.argv[1:] if argument != "--refresh"]
    if not all([is_true(Path(page), language, command, refresh) for page in pages]):
        sys.exit("The manual shows other output. If the new one is right, run make with REFRESH=1.")


if __name__ == "__main__":
    main()
