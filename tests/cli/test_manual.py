"""Runs the manual's commands, and holds its quoted output and its links to be true."""

import os
import pathlib
import re
import shutil
import subprocess

from program import HXOPT, ROOT, ProgramTest

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^```(\w+)([^\n]*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)


class Manual(ProgramTest):
    def shell(self, line):
        expected = re.search(r"# exits (\d+)", line)
        path = f"{pathlib.Path(HXOPT).parent}:{os.environ['PATH']}"
        done = subprocess.run(line.replace("scripts/run", "hxopt"), shell=True, cwd=self.folder,
                              env={**os.environ, "PATH": path}, encoding="utf-8", timeout=600,
                              stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        self.assertEqual(done.returncode, int(expected[1]) if expected else 0,
                         f"{line}\n{done.stdout}")
        return done.stdout

    def test_the_commands_run_and_print_what_is_quoted(self):
        shutil.copytree(ROOT / "examples", self.folder / "examples")
        shutil.copytree(ROOT / "benchmarks", self.folder / "benchmarks")
        commands = 0
        for page in PAGES:
            printed = ""
            for language, name, body in BLOCK.findall(page.read_text(encoding="utf-8")):
                if language in ("json", "csv") and name:
                    self.save(body, name.strip())
                for line in body.splitlines():
                    if language == "sh" and line.startswith(("hxopt ", "scripts/run ")):
                        printed += self.shell(line)
                        commands += 1
                    elif language == "text" and line != "...":
                        self.assertIn(line, printed, page.name)
        self.assertGreater(commands, 15)

    def test_the_other_fronts_include_only_the_api(self):
        for path in (*(ROOT / "python").glob("*.?pp"), *(ROOT / "web").glob("*.?pp")):
            included = set(re.findall(r'#include "(\w+)/', path.read_text(encoding="utf-8")))
            self.assertLessEqual(included, {"hxopt", "api", path.parent.name}, path)
            self.assertNotRegex(path.read_text(encoding="utf-8"), r"<iostream>|\bexit\(", path)

    def test_each_command_has_an_example_that_runs(self):
        self.assertRegex(self.hxopt("--version").stdout, r"^hxopt \d+\.\d+\.\d+\n$")
        listed = self.hxopt("--help").stdout.split("Subcommands:\n")[1].split("\n\n")[0]
        for command in re.findall(r"^  (\w+)", listed, re.MULTILINE):
            if command == "serve":
                continue  # it runs until it is stopped; test_server starts it
            self.shell(self.hxopt(command, "--help").stdout.split("Example:\n")[1].strip())

    def test_links_lead_somewhere(self):
        for page in PAGES:
            for target in re.findall(r"\]\((?!https:)([^)#]+)", page.read_text(encoding="utf-8")):
                self.assertTrue((page.parent / target).exists(), f"{page.name}: {target}")

    def test_each_folder_includes_only_from_those_before_it(self):
        order = ["tube_count_tables", "core", "problems", "optimizers", "studies", "io", "api",
                 "cli"]
        for place, folder in enumerate(order):
            for path in (ROOT / folder).rglob("*.?pp"):
                source = path.read_text(encoding="utf-8")
                included = set(re.findall(r'#include "(\w+)/', source)) - {"hxopt"}
                # The command line is a user of the installed headers, and starts the page.
                allowed = {"cli", "web"} if folder == "cli" else set(order[:place + 1])
                self.assertLessEqual(included, allowed, path)
                if folder != "cli":
                    self.assertNotRegex(source, r"<iostream>|\bexit\(", path)
