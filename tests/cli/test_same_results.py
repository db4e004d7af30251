"""Checks benchmarks/same_results.py on the program itself and on altered copies of it."""

import subprocess
import sys

from program import HXOPT, ROOT, ProgramTest

RATING = "rate examples/installed_cooler.json"

# This wrapper runs the program, logs the run, and replaces a text in one of its output files.
WRAPPER = """#!{python}
import pathlib, subprocess, sys
status = subprocess.call([{program!r}, *sys.argv[1:]])
with open({log!r}, "a") as log:
    print(sys.argv[1], file=log)
if {output!r} in sys.argv[3:]:
    path = pathlib.Path({output!r})
    path.write_bytes(path.read_bytes().replace({old!r}, {new!r}, 1))
sys.exit(status)
"""


class SameResults(ProgramTest):
    def altered(self, output, old, new):
        path = self.folder / self.save(
            WRAPPER.format(python=sys.executable, program=HXOPT, log=str(self.folder / "log"),
                           output=output, old=old.encode(), new=new.encode()), "altered")
        path.chmod(0o755)
        return path

    def compare(self, old, new, *options, only=RATING, status):
        done = subprocess.run([sys.executable, "-B", ROOT / "benchmarks" / "same_results.py", old,
                               new, "--basis", "textbook", "--only", only, *options],
                              capture_output=True, encoding="utf-8", timeout=600)
        self.assertEqual(done.returncode, status, done.stdout + done.stderr)
        return done.stdout

    def test_a_program_equals_itself_although_its_times_differ(self):
        printed = self.compare(HXOPT, HXOPT, "--only", "compare caputo",
                               only="toluene_hairpin.json --basis", status=0)
        self.assertEqual(printed, "Cases: 2. Cases that differ: 0. Differences: 0.\n")

    def test_a_changed_number_is_named_by_its_case_and_key(self):
        changed = self.altered("result.json", '"mass_flow": 36.3', '"mass_flow": 36.3000000001')
        for options in ((), ("--allow-added-keys",)):
            self.assertIn(f"{RATING} --basis textbook: result.json/hot/mass_flow\n"
                          "    old: 36.3\n    new: 36.3000000001\n",
                          self.compare(HXOPT, changed, *options, status=1))

    def test_a_changed_label_in_a_report_is_a_difference(self):
        changed = self.altered("result.html", "Mass flow", "Mass rate")
        printed = self.compare(HXOPT, changed, status=1)
        self.assertRegex(printed, r"result.html line \d+\n +old: .*Mass flow.*\n +new: .*Mass rate")

    def test_an_added_key_may_be_allowed_but_a_lost_one_may_not(self):
        added = self.altered("reopened.json", '"feasible"', '"added": 1, "feasible"')
        self.assertIn("reopened.json/added", self.compare(HXOPT, added, status=1))
        self.compare(HXOPT, added, "--allow-added-keys", status=0)
        self.compare(added, HXOPT, "--allow-added-keys", status=1)

    def test_the_cache_serves_only_the_program_that_filled_it(self):
        cache = ("--cache", self.folder / "cache")
        unchanged = self.altered("result.html", "", "")
        for _ in range(2):
            self.compare(unchanged, HXOPT, *cache, status=0)
            self.assertEqual(self.text_of("log"), "rate\nrate\n")
        self.compare(self.altered("result.html", "Mass flow", "Mass rate"), HXOPT, *cache, status=1)

    def test_a_filter_that_matches_no_case_is_refused(self):
        self.compare(HXOPT, HXOPT, only="no such case", status=2)
