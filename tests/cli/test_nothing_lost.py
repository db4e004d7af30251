"""Rows, choices, files and warnings that must not go missing, and work that must stay bounded."""

import json
import re
import signal
import subprocess
import time

from program import BATCH, EXACT, HXOPT, ROOT, ProgramTest, codes, example


class Tables(ProgramTest):
    def batch(self, table, status=0):
        return self.result("batch", self.save(table, "t.csv"), *BATCH, status=status)

    def test_rows_that_look_like_units_or_comments_are_rows(self):
        for table in ("notes,hot.mass_flow\nbase case (as built),\nmore flow,40\n",
                      "name,hot.mass_flow\n#1 cooler,\n#2 cooler,30\n",
                      'notes,hot.mass_flow\n"' + "remark\n" * 40 + '",20\nB,30\n'):
            self.assertEqual([row["status"] for row in self.batch(table)["results"]], ["ok"] * 2)

    def test_a_second_table_is_refused_by_its_line(self):
        table = "name,hot.mass_flow\nA,20\n\nname,hot.mass_flow,hot.fouling\nC,30,0.0002\n"
        self.refused("batch", self.save(table, "t.csv"), *BATCH,
                     naming="t.csv: line 4: is a second")

    def test_a_misspelt_unit_is_refused_and_not_taken_for_a_row(self):
        self.refused("batch", self.save("name,hot.mass_flow\n,tonz\nA,20\n", "t.csv"), *BATCH,
                     naming="tonz")

    def test_a_bad_row_has_its_error_in_parts(self):
        row = self.batch("Plant 3\nname,hot.mass_flow\nA,-5\n", status=2)["results"][0]
        parts = row["bad_input"]
        self.assertEqual((parts["file"], parts["line"], parts["field"]),
                         ("t.csv", 3, "hot.mass_flow"))
        self.assertTrue(row["error"].endswith(parts["rule"]))


class Choices(ProgramTest):
    def cost(self, case, **search):
        found = self.result("design", self.save({**case, "search": search}), *EXACT)
        return found["objectives"]["total_annual_cost"]

    def test_a_list_is_as_good_as_its_best_member(self):
        plates = json.loads((ROOT / "benchmarks/cases/water_water_plate.json").read_text())
        for case, fixed, key, values in (
                (plates, {"plate_length": 1.0}, "plate_width", [0.225, 0.5]),
                (example("methanol_cooler"), {}, "tube_nozzle_bore", [0.2545, 0.2027, 0.154]),
                (example("methanol_cooler"), {}, "shell_nozzle_bore", [0.1541, 0.2545])):
            self.assertEqual(self.cost(case, **fixed, **{key: values}),
                             min(self.cost(case, **fixed, **{key: value}) for value in values))

    def test_a_choice_that_cannot_be_had_is_refused_or_named(self):
        case = {**example("naphtha_compabloc"), "search": {"plates": [199, 200]}}
        self.refused("design", self.save(case), naming="search.plates = 200")
        case = {**example("methanol_cooler"), "search": {"bundle": "u_tube", "tube_passes": [1, 2]}}
        self.assertIn("choice_not_searched", codes(self.result("design", self.save(case), *EXACT)))

    def test_too_many_plates_are_refused_at_once(self):
        lists = {"chevron_angle": (30, 0.5), "channel_gap": (3e-3, 3e-5), "enlargement": (1.1,
                                                                                          3e-3)}
        case = {**example("naphtha_compabloc"), "search": {
            key: [first + step * i for i in range(64)] for key, (first, step) in lists.items()}}
        self.refused("design", self.save(case), *EXACT, naming="different plates")


class Plants(ProgramTest):
    def test_a_network_names_a_limit_that_a_unit_breaks(self):
        network = example("crude_preheat_network")
        solved = self.result("network", "crude_preheat_network.json")["exchangers"]
        hottest = max(range(len(solved)), key=lambda i: solved[i]["hot"]["inlet_temperature_degC"])
        network["exchangers"][hottest] = {
            "name": solved[hottest]["name"], "exchanger": "gasketed_plate",
            "design": {"plates": 301, "plate_width": 0.63, "plate_length": 1.35,
                       "chevron_angle": 45, "gasket": "nitrile", "units_in_parallel": 4}}
        done = self.hxopt("network", self.save(network), "--units", "us")
        self.assertRegex(done.stderr, r"highest temperature is [\d.]+ degF, above 275 degF")

    def test_no_stream_loses_more_pressure_than_it_has(self):
        case = {**example("methanol_cooler"), "objective": "purchase_cost"}
        case["hot"].update(pressure="0.1 bar", max_pressure_drop="3 bar")
        found = self.result("design", self.save(case), *EXACT)
        self.assertLessEqual(found["hot"]["pressure_drop"], 1e4)

    def test_the_budget_covers_advice_shortlists_and_the_loop(self):
        case = {**example("methanol_cooler"), "exchanger": "any"}
        case["hot"]["max_pressure_drop"] = "1 Pa"
        for optimizer in ("ga", "exact"):
            found = self.result("design", self.save(case), "--max-evaluations", 100,
                                "--optimizer", optimizer, status=3)
            self.assertLessEqual(found["search"]["evaluations"], 100)
        found = self.result("retrofit", "crude_preheat_network.json", "--max-evaluations", 9000)
        self.assertLessEqual(found["search"]["evaluations"], 9000)
        self.assertIn("units_sampled", codes(found))
        self.assertGreater(found["benefit"], 0)
        found = self.result("cooling", "seven_cooler_loop.json", "--max-evaluations", 500)
        self.assertLessEqual(found["evaluations"], 500)
        self.assertIn("cut_short", codes(found))


class Output(ProgramTest):
    def test_every_command_takes_the_shared_options(self):
        shared = ("--seed", 3, "--threads", 1, "--standard", "--units", "us", "--optimizer", "ga",
                  "--max-evaluations", 3000, "--out", "out.html", "--out", "out.csv")
        for call in (("rate", "installed_cooler.json"), ("fit", "chevron_focke.csv"), ("example",),
                     ("network", "crude_preheat_network.json"), ("schema",),
                     ("compare", "methanol_cooler.json", "--runs", 1)):
            self.assertIsInstance(self.result(*call, *shared), dict)

    def test_a_full_standard_output_fails_every_command(self):
        for call in (["example"], ["schema"], ["--help"], ["--version"], ["rate", "--help"],
                     ["rate", "installed_cooler.json"]):
            with open("/dev/full", "w") as full:
                done = subprocess.run([HXOPT, *call], cwd=self.folder, stdout=full,
                                      stderr=subprocess.PIPE)
            self.assertEqual(done.returncode, 1, call)

    def test_standard_input_is_not_overwritten(self):
        before = self.text_of("methanol_cooler.json")
        with open(self.folder / "methanol_cooler.json") as case:
            done = subprocess.run([HXOPT, "design", "-", "--out", "methanol_cooler.json"],
                                  cwd=self.folder, stdin=case, capture_output=True)
        self.assertEqual((done.returncode, self.text_of("methanol_cooler.json")), (2, before))

    def test_sigterm_keeps_the_finished_rows(self):
        self.save("hot.mass_flow\n" + "30\n" * 50000, "t.csv")
        job = subprocess.Popen([HXOPT, "batch", "t.csv", *BATCH, "--out", "rows.json"],
                               cwd=self.folder, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE)
        time.sleep(3)
        job.send_signal(signal.SIGTERM)
        job.communicate(timeout=120)
        self.assertEqual(job.returncode, 130)
        result = json.loads(self.text_of("rows.json"))
        self.assertIn(f"{50000 - len(result['results'])} of the 50000", result["warnings"][0])
        self.assertFalse(list(self.folder.glob(".hxopt-*")))

    def test_the_manual_lists_every_notice_code(self):
        used = set()
        sources = ""
        for folder in ("core", "problems", "studies", "io", "api"):
            for path in (ROOT / folder).rglob("*.?pp"):
                sources += path.read_text(encoding="utf-8")
                used.update(re.findall(
                    r'(?:\.add\(|Notice\{|return \{)\s*"([a-z]+(?:_[a-z]+)+)",\s*'
                    r'(?!\s|"[A-Z])', path.read_text(encoding="utf-8")))
        listed = set(re.findall(r"`([a-z_]+)`", (ROOT / "docs/notices.md").read_text()))
        self.assertGreater(len(used), 50)
        self.assertEqual(used - listed, set())
        for code in listed - {"warnings", "notices", "text", "code", "field", "compare", "duty"}:
            self.assertIn(f'"{code}"', sources)
