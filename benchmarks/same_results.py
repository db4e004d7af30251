"""Runs two builds of hxopt on the examples, benchmark cases and duties, and compares the results.

The exit status, standard error, text report, JSON, CSV, HTML and workbook must be exactly the same,
apart from times and the program's version. Exits with 1 if there is any difference.
"""

import argparse
import concurrent.futures
import csv
import dataclasses
import difflib
import gzip
import hashlib
import json
import os
import pathlib
import re
import subprocess
import sys
import tempfile
import zipfile
from typing import Any, Iterator, NamedTuple, Optional

ROOT = pathlib.Path(__file__).resolve().parents[1]
BASES = ("shop", "textbook")
COMMANDS = ("design", "rate", "balance", "pareto", "compare", "sweep", "batch", "fit", "network",
            "retrofit", "cooling", "fluid", "example", "schema", "serve")
RUNS_AT_A_TIME = 2
DIFFERENCES_SHOWN = 5
CHARACTERS_SHOWN = 100
ABSENT = "(absent)"

# The saved result of each key's command is opened again by the value's command, in US units. That
# checks the reading of results and a second set of reports without a second search.
REOPENED_BY = {"design": "rate", "rate": "rate", "retrofit": "network"}

# Each entry is an example, a name for the variant, and the keys that are laid over the example.
VARIANTS: list[tuple[str, str, dict[str, Any]]] = [
    ("methanol_cooler", "f_shell", {"search": {"shell_type": "F"}}),
    ("methanol_cooler", "j_shell", {"search": {"shell_type": "J"}}),
    ("methanol_cooler", "no_tubes_in_window", {"search": {"baffle_type": "no_tubes_in_window"}}),
    ("methanol_cooler", "low_fins", {"search": {"fins": "low"}}),
    ("methanol_cooler", "kern", {"model": {"shell_side": "kern"}}),
    ("toluene_cooler", "f_shell_u_tube", {"search": {"shell_type": "F", "bundle": "u_tube"}}),
    ("toluene_cooler", "every_construction",
     {"search": {"shell_type": ["E", "F", "J"], "fins": ["none", "low"],
                 "baffle_type": ["single_segmental", "no_tubes_in_window"]}}),
    ("toluene_hairpin", "infeasible",
     {"search": {"tube_length": "6 ft", "tube_count": 1, "units_in_series": 1,
                 "units_in_parallel": 1}}),
    ("toluene_cooler", "misspelt_key", {"serach": {}}),
    ("overhead_condenser", "j_shell", {"search": {"shell_type": "J"}}),
    ("overhead_condenser", "vertical", {"search": {"orientation": "vertical"}}),
    ("overhead_condenser", "in_tubes", {"search": {"tube_side": "hot"}}),
    ("overhead_condenser", "compabloc", {"exchanger": "compabloc"}),
    ("any_exchanger", "makers_plates",
     {"exchanger": "gasketed_plate", "plate_table": "examples/makers_plates.csv"}),
]

# These command lines run on each basis.
COMMAND_LINES = [
    "balance examples/methanol_cooler.json",
    "balance examples/overhead_condenser.json",
    "design examples/methanol_cooler_us.json --units us",
    "design examples/methanol_cooler.json --optimizer exact --objective area",
    "design examples/methanol_cooler.json --optimizer ga --seed 2",
    "design examples/methanol_cooler.json --optimizer de_tuned --max-evaluations 5000",
    "design examples/any_exchanger.json --optimizer exact --objective mass",
    "design examples/any_exchanger.json --optimizer ga",
    "design examples/steam_heater.json --optimizer exact",
    "design examples/kettle_reboiler.json --optimizer ga",
    "pareto examples/toluene_cooler.json",
    "pareto examples/naphtha_compabloc.json --optimizer exact",
    "pareto examples/any_exchanger.json --objectives purchase_cost,pumping_power,eco_indicator"
    " --max-evaluations 20000",
    "sweep examples/installed_cooler.json --vary hot.mass_flow=20:40:5",
    "sweep examples/toluene_cooler.json --vary economics.electricity_price=0.05,0.2"
    " --optimizer exact",
    "sweep examples/naphtha_compabloc.json --vary chevron_angle=30:70:5"
    " --vary plate_width=0.75,1.2 --optimizer exact",
    "batch examples/duties.csv --base examples/methanol_cooler.json",
    "batch examples/cooler_readings.csv --rate --base examples/installed_cooler.json",
    "network examples/pinch_streams.csv --minimum-approach 10K",
    "retrofit examples/crude_preheat_network.json",
    "compare examples/methanol_cooler.json --optimizers ga,pso_tuned --runs 3"
    " --max-evaluations 5000",
]

# These command lines take no basis, or name their own.
COMMAND_LINES_WITHOUT_BASIS = [
    "design examples/methanol_cooler.json --basis examples/company_basis.json",
    "compare caputo:1 --optimizers ga,de_tuned --runs 3 --max-evaluations 2000",
    "fit examples/chevron_focke.csv",
    "fluid",
    "fluid toluene --temperature 80degC --pressure 3bar",
]

# These command lines only print.
PRINTING_COMMAND_LINES = ["example", "schema case", "schema network", "schema cooling", "--help",
                          *(f"{command} --help" for command in COMMANDS)]

# The text of each output of a case is kept under the output's name.
Outputs = dict[str, str]


@dataclasses.dataclass(frozen=True)
class Case:
    """A case's command lines run in turn, in a folder that holds only its input files."""

    name: str
    command_lines: list[list[str]]
    inputs: dict[str, str]


class Difference(NamedTuple):
    path: str
    old: str
    new: str


def text_of(path: pathlib.Path) -> str:
    """Returns a file's text with its line ends as they are."""
    return path.read_bytes().decode("utf-8", "backslashreplace")


def inputs_among(words: list[Any]) -> dict[str, str]:
    """Returns the text of each of the repository's files that one of the words names."""
    return {word: text_of(ROOT / word) for word in words
            if isinstance(word, str) and (ROOT / word).is_file()}


def reporting_case(name: str, words: list[str], inputs: dict[str, str]) -> Case:
    """Returns a case that writes every format from one run of the command."""
    def writing(stem: str) -> list[str]:
        # A comparison's workbook is left out, as its times cannot be told from its other numbers.
        formats = ["json", "csv", "html"] + ([] if words[0] == "compare" else ["xlsx"])
        return [word for suffix in formats for word in ("--out", f"{stem}.{suffix}")]

    command_lines = [[*words, *writing("result")]]
    if words[0] in REOPENED_BY:
        command_lines.append(
            [REOPENED_BY[words[0]], "result.json", "--units", "us", *writing("reopened")])
    return Case(name, command_lines, inputs)


def case_of(command_line: str) -> Case:
    words = command_line.split()
    return reporting_case(command_line, words, inputs_among(words))


def variant_case(example: str, variant: str, keys: dict[str, Any], basis: str) -> Case:
    contents = {**json.loads(text_of(ROOT / "examples" / f"{example}.json")), **keys}
    return reporting_case(f"design examples/{example}.json ({variant}) --basis {basis}",
                          ["design", "case.json", "--basis", basis],
                          {"case.json": json.dumps(contents), **inputs_among([*keys.values()])})


def command_lines_of_files() -> Iterator[str]:
    """Yields the command that suits each JSON input. A basis file has none."""
    commands = {"streams": "network", "coolers": "cooling", "design": "rate", "hot": "design"}
    for folder in ("examples", "benchmarks/cases", "benchmarks/duties", "benchmarks/real_units"):
        for path in sorted((ROOT / folder).glob("*.json")):
            contents = json.loads(text_of(path))
            command = next((commands[key] for key in commands if key in contents), None)
            if command:
                yield f"{command} {folder}/{path.name}"


def high_pressure_cases() -> Iterator[Case]:
    """Yields the duties above 10 barg on the textbook basis, with their design pressures stated.

    That basis refuses them as they stand, since its default design pressure is fixed at 150 psig.
    """
    for path in sorted((ROOT / "benchmarks" / "duties").glob("*.json")):
        contents = json.loads(text_of(path))
        streams = [stream for stream in (contents["hot"], contents["cold"])
                   if "design_pressure" not in stream
                   and (gauge := re.fullmatch(r"([\d.]+) barg", str(stream.get("pressure"))))
                   and float(gauge[1]) > 10]
        for stream in streams:
            stream["design_pressure"] = stream["pressure"]
        if streams:
            yield reporting_case(
                f"design benchmarks/duties/{path.name} (design_pressure) --basis textbook",
                ["design", "case.json", "--basis", "textbook"], {"case.json": json.dumps(contents)})


def all_cases(bases: tuple[str, ...]) -> Iterator[Case]:
    for basis in bases:
        for line in (*command_lines_of_files(), *COMMAND_LINES):
            yield case_of(f"{line} --basis {basis}")
        for example, variant, keys in VARIANTS:
            yield variant_case(example, variant, keys, basis)
    if "textbook" in bases:
        yield from high_pressure_cases()
    yield from map(case_of, COMMAND_LINES_WITHOUT_BASIS)
    yield from (Case(line, [line.split()], {}) for line in PRINTING_COMMAND_LINES)


def written_outputs(path: pathlib.Path) -> Outputs:
    """Returns a file's text, or a workbook's XML parts without the one that holds its date."""
    if path.suffix != ".xlsx":
        return {path.name: text_of(path)}
    with zipfile.ZipFile(path) as workbook:
        return {f"{path.name}/{part}": workbook.read(part).decode("utf-8")
                for part in workbook.namelist() if part != "docProps/core.xml"}


def run(program: pathlib.Path, case: Case) -> Outputs:
    outputs: Outputs = {}
    with tempfile.TemporaryDirectory() as scratch:
        folder = pathlib.Path(scratch)
        for name, text in case.inputs.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_bytes(text.encode("utf-8"))
        for prefix, words in zip(("", "reopened "), case.command_lines):
            # The help prints the name that the program was started by, so both get the same one.
            done = subprocess.run(["hxopt", *words], executable=program, cwd=folder,
                                  stdin=subprocess.DEVNULL, capture_output=True,
                                  encoding="utf-8", errors="backslashreplace")
            outputs |= {f"{prefix}exit status": str(done.returncode),
                        f"{prefix}stderr": done.stderr, f"{prefix}stdout": done.stdout}
        for path in sorted(folder.iterdir()):
            if path.is_file() and path.name not in case.inputs:
                outputs |= written_outputs(path)
    return outputs


def digest(contents: bytes) -> str:
    return hashlib.sha256(contents).hexdigest()[:24]


def run_cached(program: pathlib.Path, case: Case, folder: pathlib.Path) -> Outputs:
    """Returns the outputs kept in this program's folder of the cache, or runs it and keeps them."""
    path = folder / f"{digest(json.dumps([case.command_lines, case.inputs]).encode())}.json.gz"
    if path.exists():
        kept: Outputs = json.loads(gzip.decompress(path.read_bytes()))
        return kept
    outputs = run(program, case)
    # A run that crashed or was interrupted is not kept.
    if all(text in ("0", "2", "3") for name, text in outputs.items() if "exit status" in name):
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.NamedTemporaryFile(dir=folder, delete=False) as partial:
            partial.write(gzip.compress(json.dumps(outputs).encode()))
        os.replace(partial.name, path)
    return outputs


def is_time(key: str) -> bool:
    return "seconds" in key


def csv_without_times(text: str) -> str:
    rows = list(csv.reader(text.splitlines()))
    if not rows or not any(map(is_time, rows[0])):
        return text
    return "\n".join(",".join(cell for title, cell in zip(rows[0], row) if not is_time(title))
                     for row in rows)


def report_without_times(text: str) -> str:
    """Masks the program's version, a search's time, and the run times in a comparison's table."""
    text = re.sub(r"hxopt \d+\.\d+\.\d+", "hxopt VERSION", text)
    # The width of a search's time moves the line breaks of its paragraph in a text report.
    text = re.sub(r"(?m)^(Search: |Exact search of ).*(\n.+)*",
                  lambda found: found[0].replace("\n", " "), text)
    text = re.sub(r"ratings in [\d.,e-]+ s\b", "ratings in TIME s", text)
    # A run time is the seventh cell of a row, and its width may set that of a text column.
    text = re.sub(r"(?m)^  Optimizer .*  Run  .*(\n.+)*",
                  lambda table: re.sub(r"(?m)^((?:\|[^|\n]*){6})\|[^|\n]*", r"\1|TIME",
                                       re.sub(r" {2,}", "|", table[0])), text)
    return re.sub(r"(?s)>Run, s</th>.*?</table>",
                  lambda table: re.sub(r"(<tr>(?:<td[^>]*>[^<]*</td>){6}<td[^>]*>)[^<]*",
                                       r"\1TIME", table[0]), text)


def json_differences(path: str, old: Any, new: Any, allow_added: bool) -> Iterator[Difference]:
    if isinstance(old, dict) and isinstance(new, dict):
        for key in old | new:
            if is_time(key):
                continue
            if key not in new:
                yield Difference(f"{path}/{key}", json.dumps(old[key]), ABSENT)
            elif key in old:
                yield from json_differences(f"{path}/{key}", old[key], new[key], allow_added)
            elif not allow_added:
                yield Difference(f"{path}/{key}", ABSENT, json.dumps(new[key]))
        old_order, new_order = [k for k in old if k in new], [k for k in new if k in old]
        if old_order != new_order:
            yield Difference(f"{path} (order of keys)", ", ".join(old_order), ", ".join(new_order))
    elif isinstance(old, list) and isinstance(new, list):
        if len(old) != len(new):
            yield Difference(f"{path} (length)", str(len(old)), str(len(new)))
        for index, (old_item, new_item) in enumerate(zip(old, new)):
            yield from json_differences(f"{path}/{index}", old_item, new_item, allow_added)
    elif repr(old) != repr(new):  # Python's own comparison would take 1, 1.0 and true as equal.
        yield Difference(path, json.dumps(old), json.dumps(new))


def text_differences(name: str, old: str, new: str) -> Iterator[Difference]:
    """Yields each stretch of lines that differs. Markup is also cut before rows and drawings."""
    if old == new:
        return
    old_parts, new_parts = (re.split(r"(?<=\n)|(?=<(?:tr|row|svg|g)\b)", text)
                            for text in (old, new))
    for change, old_from, old_to, new_from, new_to in \
            difflib.SequenceMatcher(None, old_parts, new_parts).get_opcodes():
        if change != "equal":
            line = 1 + sum(part.endswith("\n") for part in old_parts[:old_from])
            yield Difference(f"{name} line {line}", "".join(old_parts[old_from:old_to]) or ABSENT,
                             "".join(new_parts[new_from:new_to]) or ABSENT)


def differences(old: Outputs, new: Outputs, allow_added: bool = False) -> Iterator[Difference]:
    """Yields the differences in the exit status and the JSON first, as they explain the rest."""
    data = ["exit status", "result.json", "reopened exit status", "reopened.json"]
    for name in data if allow_added else dict.fromkeys([*data, *old, *new]):
        if old.get(name) == new.get(name):
            continue
        if name not in old or name not in new:
            yield Difference(name, *("written" if name in each else ABSENT for each in (old, new)))
        elif name in data:
            yield from json_differences(name, json.loads(old[name]), json.loads(new[name]),
                                        allow_added)
        else:
            masked = csv_without_times if name.endswith(".csv") else report_without_times
            yield from text_differences(name, masked(old[name]), masked(new[name]))


def describe(case: Case, difference: Difference) -> str:
    """Long values are cut to the stretch around their first differing character."""
    common = len(os.path.commonprefix([difference.old, difference.new]))
    start = max(0, common - CHARACTERS_SHOWN // 2)
    end = start + CHARACTERS_SHOWN
    old, new = ("..." * (start > 0) + value[start:end].rstrip("\n").replace("\n", "\\n")
                + "..." * (len(value) > end) for value in (difference.old, difference.new))
    return f"{case.name}: {difference.path}\n    old: {old}\n    new: {new}"


def program_path(text: str) -> pathlib.Path:
    path = pathlib.Path(text).resolve()
    if not (path.is_file() and os.access(path, os.X_OK)):
        raise argparse.ArgumentTypeError(f"{text} is not a program")
    return path


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("old", type=program_path, help="the program whose results are expected")
    parser.add_argument("new", type=program_path, help="the program to check")
    parser.add_argument("--only", metavar="TEXT", action="append",
                        help="take only the cases whose name contains this; repeatable")
    parser.add_argument("--basis", choices=BASES, help="take only this basis")
    parser.add_argument("--allow-added-keys", action="store_true",
                        help="allow keys that only the new JSON has, and compare only the JSON "
                             "and the exit status")
    parser.add_argument("--cache", metavar="FOLDER", type=pathlib.Path,
                        help="keep the old program's outputs here, and use them again")
    options = parser.parse_args()

    cases = [case for case in all_cases((options.basis,) if options.basis else BASES)
             if any(text in case.name for text in options.only or [""])]
    if not cases:
        parser.error("no case has such a name")
    cache: Optional[pathlib.Path] = \
        options.cache / digest(options.old.read_bytes()) if options.cache else None

    def compare(case: Case) -> list[Difference]:
        old = run_cached(options.old, case, cache) if cache else run(options.old, case)
        return list(differences(old, run(options.new, case), options.allow_added_keys))

    counts = []
    pool = concurrent.futures.ThreadPoolExecutor(RUNS_AT_A_TIME)
    try:
        for case, found in zip(cases, pool.map(compare, cases)):
            counts.append(len(found))
            for difference in found[:DIFFERENCES_SHOWN]:
                print(describe(case, difference), flush=True)
            if len(found) > DIFFERENCES_SHOWN:
                print(f"{case.name}: {len(found) - DIFFERENCES_SHOWN} more", flush=True)
    finally:
        pool.shutdown(cancel_futures=True)
    print(f"Cases: {len(cases)}. Cases that differ: {sum(map(bool, counts))}. "
          f"Differences: {sum(counts)}.")
    return 1 if any(counts) else 0


if __name__ == "__main__":
    sys.exit(main())
