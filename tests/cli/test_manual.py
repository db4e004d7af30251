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
