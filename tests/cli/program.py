"""Runs the built program as a user would, in a scratch folder with a copy of the examples."""

import csv
import io
import json
import os
import pathlib
import shutil
import subprocess
import tempfile
import unittest

ROOT = pathlib.Path(__file__).resolve().parents[2]
HARD = ROOT / "tests" / "data" / "hard_duties"
HXOPT = os.environ["HXOPT"]
QUICK = ("--max-evaluations", "4000")
EXACT = ("--optimizer", "exact")
BATCH = ("--base", "methanol_cooler.json", *EXACT)


def example(name):
    return json.loads((ROOT / "examples" / f"{name}.json").read_text(encoding="utf-8"))


def hard(name):
    return json.loads((HARD / f"{name}.json").read_text(encoding="utf-8"))


def water(inlet, outlet, **more):
    return {"fluid": "water", "inlet_temperature": f"{inlet} degC",
            "outlet_temperature": f"{outlet} degC", **more}


def codes(result):
    return [notice["code"] for notice in result["notices"]]


def cost(result):
    return result["objectives"]["total_annual_cost"]


def without_times(value):
    if isinstance(value, dict):
        return {k: without_times(v) for k, v in value.items() if "seconds" not in k}
    return [without_times(v) for v in value] if isinstance(value, list) else value


class ProgramTest(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = pathlib.Path(scratch.name)
        shutil.copytree(ROOT / "examples", self.folder, dirs_exist_ok=True)

    def hxopt(self, *arguments, status=0):
        done = subprocess.run([HXOPT, *map(str, arguments)], cwd=self.folder, capture_output=True,
                              encoding="utf-8", stdin=subprocess.DEVNULL, timeout=600)
        self.assertEqual(done.returncode, status, f"{arguments}: {done.stderr}")
        return done

    def result(self, *arguments, status=0):
        return json.loads(self.hxopt(*arguments, "--json", status=status).stdout)

    def rated(self, case):
        return self.result("rate", self.save(case))

    def refused(self, *arguments, naming):
        done = self.hxopt(*arguments, status=2)
        self.assertIn(naming, done.stderr)
        self.assertEqual(done.stdout, "")

    def save(self, contents, name="case.json"):
        text = contents if isinstance(contents, str) else json.dumps(contents)
        (self.folder / name).write_text(text, encoding="utf-8")
        return name

    def text_of(self, name):
        return (self.folder / name).read_text(encoding="utf-8")

    def rows_of(self, name):
        return list(csv.DictReader(io.StringIO(self.text_of(name))))

    def assertClose(self, value, expected, tolerance):
        self.assertAlmostEqual(value, expected, delta=abs(expected) * tolerance)
