"""Holds the source to the structure that docs/architecture.md describes."""

import collections
import re
import unittest

from program import ROOT

LAYERS = ["tube_count_tables", "core", "problems", "optimizers", "studies", "io", "api", "cli"]

# Each subfolder may include only from itself and from those before it.
SUBFOLDERS = {
    "core": ["base", "fluids", "materials", "laws", "case", "duty", "rating", "shell_and_tube",
             "plate", "hairpin", "network", "cooling"],
    "core/shell_and_tube": ["geometry", "correlations", "mechanical", "stages", "methods", "shells",
                            "keys", "reporting"],
    "problems/shell_and_tube": ["choices", "exact", "listing", "space"],
    "io/input": ["formats", "fields", "streams", "case", "plant"],
}

# A shell type is named by its row or in a message, or by its letter where shell types are handled.
NAMES_A_SHELL = re.compile(r"\b[efghjkx]_shell\b|\b[EFGHJKX] shells?\b|is_kettle")
HANDLES_SHELLS = re.compile(r"shell_type|ShellType|shell_letters")
SHELL_LETTERS = re.compile(r"'[EFGHJKX]'|\"[EFGHJKX]+\"")


def names_a_shell_type(source):
    code = re.sub(r"//.*", "", source)
    return NAMES_A_SHELL.search(code) or (HANDLES_SHELLS.search(code)
                                          and SHELL_LETTERS.search(code))


def sources(*folders):
    """Yields the path and the text of each C++ file under the folders."""
    for folder in folders:
        for path in sorted((ROOT / folder).rglob("*.?pp")):
            yield path.relative_to(ROOT), path.read_text(encoding="utf-8")


def included_from(source, parent=""):
    """Returns the folders directly inside `parent` from which the source includes."""
    return set(re.findall(rf'#include "{parent}(\w+)/', source))


class Structure(unittest.TestCase):
    def test_each_folder_includes_only_from_those_before_it(self):
        for place, folder in enumerate(LAYERS):
            for path, source in sources(folder):
                # The command line is a user of the installed headers, and starts the page.
                allowed = {"cli", "web"} if folder == "cli" else set(LAYERS[:place + 1])
                self.assertLessEqual(included_from(source) - {"hxopt"}, allowed, path)
                if folder != "cli":
                    self.assertNotRegex(source, r"<iostream>|\bexit\(", path)

    def test_the_other_fronts_include_only_the_api(self):
        for path, source in sources("python", "web"):
            self.assertLessEqual(included_from(source), {"hxopt", "api", path.parts[0]}, path)
            self.assertNotRegex(source, r"<iostream>|\bexit\(", path)

    def test_each_subfolder_includes_only_from_those_before_it(self):
        for parent, order in SUBFOLDERS.items():
            for path, source in sources(parent):
                own = path.relative_to(parent).parts[0]
                self.assertIn(own, order, f"{path} lies in no ordered subfolder")
                self.assertLessEqual(included_from(source, parent + "/"),
                                     set(order[:order.index(own) + 1]), path)

    def test_no_source_folder_holds_more_than_30_files(self):
        folders = {path.parent for path, _ in sources(*LAYERS, "python", "web", "benchmarks",
                                                      "tests")}
        counts = collections.Counter(folder for folder in folders
                                     for path in (ROOT / folder).iterdir() if path.is_file())
        self.assertGreater(len(counts), 40)
        self.assertEqual({folder: count for folder, count in counts.items() if count > 30}, {})

    def test_shell_types_are_named_in_at_most_10_files(self):
        naming = [str(path) for path, source in sources(*LAYERS, "python", "web")
                  if names_a_shell_type(source)]
        self.assertIn("core/shell_and_tube/shells/shell_table.cpp", naming)
        self.assertLessEqual(len(naming), 10, naming)
