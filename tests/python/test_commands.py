"""Every command as a function, and what it returns."""

import html
import inspect
import json
import os
import pickle
import re
import signal
import subprocess
import sys
import threading
import time

import numpy
import openpyxl
import pandas
from module import ModuleTest
from program import ROOT, example, without_times

import hxopt

FEW = {"max_evaluations": 3000}


class Commands(ModuleTest):
    def test_a_basis_may_be_a_dict(self):
        case = example("acetic_acid_cooler")
        self.assertEqual(hxopt.rate(case, basis=example("company_basis"))["objectives"],
                         hxopt.rate(case, basis=ROOT / "examples/company_basis.json")["objectives"])

    def test_replace_keeps_a_fluids_name_and_a_companys_basis(self):
        case = hxopt.Case(example("installed_cooler")).replace({"cold.fluid.viscosity": "1 cP"})
        self.assertEqual(case["cold"]["fluid"], {"name": "seawater", "viscosity": "1 cP"})
        own = case.replace({"basis": ROOT / "examples/company_basis.json"})
        self.assertRaises(hxopt.BadInput, own.replace, {"basis": "textbook"})

    def test_rows_of_dicts_may_hold_nan_and_choices(self):
        row, = hxopt.batch([{"hot.mass_flow": float("nan"), "search.tube_passes": [4, 6]}],
                           base=example("methanol_cooler"), optimizer="exact")["results"]
        self.assertIn(row["design"]["tube_passes"], (4, 6))

    def test_each_gives_the_programs_own_answer(self):
        calls = {
            "design": ("methanol_cooler.json", {"optimizer": "exact", "top": 2}),
            "rate": ("acetic_acid_cooler.json", {}),
            "balance": ("steam_heater.json", {}),
            "pareto": ("naphtha_compabloc.json", {"objectives": "purchase_cost,mass", **FEW}),
            "compare": ("naphtha_compabloc.json", {"optimizers": "ga,sga", "runs": 2, **FEW}),
            "sweep": ("acetic_acid_cooler.json", {"vary": "chevron_angle=30,60"}),
            "batch": ("duties.csv", {"base": "methanol_cooler.json", "shard": "2/3", **FEW}),
            "fit": ("chevron_focke.csv", {}),
            "network": ("crude_preheat_network.json", {}),
            "retrofit": ("crude_preheat_network.json", {"seed": 3, **FEW}),
            "cooling": ("seven_cooler_loop.json", {"max_evaluations": 300}),
            "fluid": ("toluene", {"temperature": "80 degC"}),
            "example": ("kettle_reboiler", {}),
            "schema": ("network", {})}
        self.assertEqual(set(calls), {command.name for command in hxopt._core.commands()})
        for name, (given, options) in calls.items():
            with self.subTest(name):
                flags = [f"--{key.replace('_', '-')}={value}" for key, value in options.items()]
                printed = subprocess.run([os.environ["HXOPT"], name, given, *flags, "--json"],
                                         capture_output=True).stdout
                own = getattr(hxopt, name)(given, **options)
                self.assertEqual(without_times(dict(own)), without_times(json.loads(printed)))
                self.assertEqual(pickle.loads(pickle.dumps(own)), own)

    def test_a_case_is_a_dict_a_path_text_a_case_or_a_result(self):
        case = example("acetic_acid_cooler")
        path = self.folder / "acetic_acid_cooler.json"
        with_numpy = {**case, "design": {**case["design"],
                                         "plates": numpy.int64(case["design"]["plates"])}}
        areas = {hxopt.rate(each)["area"] for each in (
            case, path, str(path), json.dumps(case), hxopt.Case(case), hxopt.rate(case=case),
            with_numpy, hxopt.example("acetic_acid_cooler"))}
        self.assertEqual(len(areas), 1)

    def test_a_result_prints_shows_and_saves_alike_after_pickling(self):
        case = {**example("acetic_acid_cooler"), "name": '"><script>alert(1)</script>'}
        first = hxopt.rate(case, units="us")
        for result in (first, pickle.loads(pickle.dumps(first))):
            self.assertEqual(str(result), self.hxopt("rate", self.save(case), "--units=us").stdout)
            framed = re.search(r'srcdoc="([^"]*)"></iframe>$', result._repr_html_())[1]
            self.assertEqual(html.unescape(framed), result.to_html())
            self.assertNotIn("<script>alert", result.to_html())
            self.assertEqual(result.notices, first.notices)
            self.assertEqual(result.to_pandas()["name"][0], case["name"])
            for extension in ("json", "csv", "html", "xlsx"):
                result.save(self.folder / f"saved.{extension}")
            self.assertEqual(json.loads(self.text_of("saved.json")), dict(first))
            self.assertIn("Data", openpyxl.load_workbook("saved.xlsx").sheetnames)
        with self.assertRaisesRegex(hxopt.BadInput, r"\.xlsx"):
            first.save("saved.pdf")

    def test_fronts_sweeps_and_batches_are_frames(self):
        front = hxopt.pareto("naphtha_compabloc.json", objectives=["purchase_cost", "mass"],
                             optimizer="exact")
        self.assertEqual(list(front.to_pandas()["mass"]),
                         [point["objectives"]["mass"] for point in front["front"]])
        swept = hxopt.sweep("acetic_acid_cooler.json",
                            vary={"chevron_angle": numpy.arange(30, 61, 15), "plates": "21,41"})
        self.assertEqual(len(swept.to_pandas()), 6)
        rows = [{"name": "=1+1", "hot.mass_flow [t/h]": 40},
                {"name": "007", "hot.mass_flow [t/h]": 60}]
        for table in (rows, pandas.DataFrame(rows)):
            frame = hxopt.batch(table, base=example("methanol_cooler"), **FEW).to_pandas()
            self.assertEqual(list(frame["name"]), ["=1+1", "007"])
            self.assertClose(frame["duty"][1], 1.5 * frame["duty"][0], 1e-9)

    def test_bad_input_is_a_value_error_with_its_field(self):
        case = example("methanol_cooler")
        for field, call in (
                ("hot.mass_flow", lambda: hxopt.Case(case).replace({"hot.mass_flow": "-1 kg/s"})),
                ("hot.fouling", lambda: hxopt.design({"hot": {"fouling": float("nan")}})),
                ("hot.name", lambda: hxopt.design({"hot": {"name": object()}})),
                ("--sede", lambda: hxopt.design(case, sede=2)),
                ("--top", lambda: hxopt.design(case, top=2.5)),
                ("case", lambda: hxopt.design(5))):
            with self.subTest(field), self.assertRaises(ValueError) as raised:
                call()
            self.assertEqual(pickle.loads(pickle.dumps(raised.exception)).field, field)
        with self.assertRaisesRegex(hxopt.BadInput, "absent.json: cannot be read"):
            hxopt.rate("absent.json")

    def test_no_feasible_design_is_a_result_and_a_warning(self):
        case = {**example("naphtha_compabloc"), "limits": {"f_factor": {"min": 1}}}
        with self.assertWarnsRegex(hxopt.DesignWarning, "feasible design"):
            result = hxopt.design(case, **FEW)
        self.assertEqual((result.status, result.feasible), ("infeasible", False))

    def test_a_case_carries_the_files_that_it_names(self):
        case = hxopt.Case({**example("toluene_hairpin"), "exchanger": "gasketed_plate",
                           "plate_table": "makers_plates.csv", "basis": "company_basis.json"})
        sent = pickle.dumps(case)
        expected = hxopt.design(case)["design"]
        for name in ("makers_plates.csv", "company_basis.json"):
            os.remove(name)
        self.assertEqual(hxopt.design(pickle.loads(sent))["design"], expected)

    def test_other_threads_run_meanwhile_and_progress_is_told(self):
        ticks, steps, has_ended = [], [], threading.Event()

        def tick():
            while not has_ended.wait(0.001):
                ticks.append(len(steps))

        ticker = threading.Thread(target=tick)
        ticker.start()
        hxopt.sweep("methanol_cooler.json", vary="hot.mass_flow=10:40:4", optimizer="exact",
                    threads=1, progress=lambda *step: steps.append(step))
        has_ended.set()
        ticker.join()
        self.assertEqual(steps[-1], (4, 4))
        self.assertGreater(len(ticks), len(steps))

    def test_ctrl_c_stops_a_long_call_and_keeps_what_it_has(self):
        def interrupt(done, total):
            os.kill(os.getpid(), signal.SIGINT)
            time.sleep(60)

        self.addCleanup(signal.signal, signal.SIGINT,
                        signal.signal(signal.SIGINT, signal.default_int_handler))
        with self.assertRaises(KeyboardInterrupt) as raised:
            hxopt.sweep("methanol_cooler.json", vary="hot.mass_flow=10:80:5000",
                        progress=interrupt)
        so_far = raised.exception.result
        self.assertEqual(so_far.status, "interrupted")
        self.assertLess(sum(point["status"] == "ok" for point in so_far["points"]), 5000)

    def test_the_stub_and_the_docstrings_follow_the_table(self):
        made = subprocess.run([sys.executable, "-B", "-P", ROOT / "python" / "write_stub.py"],
                              check=True, capture_output=True, encoding="utf-8").stdout
        self.assertEqual(made, (ROOT / "python/hxopt/commands.pyi").read_text(encoding="utf-8"))
        self.assertIn("max_evaluations", inspect.signature(hxopt.design).parameters)
        self.assertTrue(all(getattr(hxopt, name).__doc__ for name in hxopt.__all__))

    def test_the_manuals_python_runs(self):
        page = (ROOT / "docs" / "python.md").read_text(encoding="utf-8")
        blocks = re.findall(r"^```python\n(.*?)^```$", page, re.MULTILINE | re.DOTALL)
        self.assertGreater(len(blocks), 2)
        subprocess.run([sys.executable, "-B", "-c", "\n".join(blocks)], check=True,
                       stdout=subprocess.DEVNULL)
