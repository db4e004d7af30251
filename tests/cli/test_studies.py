import json

from program import BATCH, EXACT, QUICK, ProgramTest, example, without_times

TABLE = """name,hot.mass_flow [t/h],hot.outlet_temperature (°C)
=1+1,50,40
bad,-5,40
Kühler,80,42.5
"""


class Sweep(ProgramTest):
    def test_a_design_is_rated_at_each_point_and_failures_are_marked(self):
        points = self.result("sweep", "acetic_acid_cooler.json", "--vary", "chevron_angle=30,40",
                             "--vary", "cold.outlet_temperature=25,90 degC")["points"]
        self.assertEqual([p["status"] for p in points], ["infeasible", "error"] * 2)
        self.assertIn("crosses", points[1]["error"])
        self.assertEqual(points[2]["u_fouled"],
                         self.result("rate", "acetic_acid_cooler.json")["u_fouled"])

    def test_without_a_design_each_point_is_optimized(self):
        case = example("methanol_cooler")
        case["cold"]["mass_flow"] = 69.3
        done = self.hxopt("sweep", self.save(case), "--vary", "hot.mass_flow=10:30:3", *EXACT,
                          "--out", "sweep.csv")
        self.assertIn("cold.mass_flow is left to the heat balance", done.stderr)
        rows = self.rows_of("sweep.csv")
        self.assertEqual([float(row["hot.mass_flow"]) for row in rows], [10, 20, 30])
        costs = [float(row["total_annual_cost"]) for row in rows]
        self.assertEqual(costs, sorted(costs))

    def test_varying_the_open_flow_keeps_the_duty(self):
        points = self.result("sweep", "methanol_cooler.json", "--vary", "cold.mass_flow=50,80",
                             *EXACT)["points"]
        self.assertEqual(points[0]["duty"], points[1]["duty"])

    def test_another_shell_gets_its_own_tube_count(self):
        self.hxopt("design", "methanol_cooler.json", *EXACT, "--basis", "textbook",
                   "--out", "saved.json")
        points = self.result("sweep", "saved.json", "--vary", "shell_diameter=0.54,0.591")["points"]
        self.assertEqual([p["construction"]["tube_count_source"] for p in points], ["printed"] * 2)

    def test_bad_variations_are_refused(self):
        for spec, words in (("hot.mass_flw=1,2", "did you mean mass_flow"), ("hot=1", "single"),
                            ("hot.mass_flow=1:2:1e9", "limit of 10000"), ("hot.mass_flow", "KEY="),
                            ("hot.inlet_temperature=90:99:3", "needs its unit")):
            self.refused("sweep", "methanol_cooler.json", "--vary", spec, naming=words)


class Batch(ProgramTest):
    def rows(self, table, *options, status=2):
        result = self.result("batch", table, *BATCH, *options, status=status)
        return without_times(result["results"])

    def test_a_bad_row_loses_no_other(self):
        rows = self.rows(self.save(TABLE, "t.csv"), "--out", "out.csv")
        self.assertEqual([row["status"] for row in rows], ["ok", "error", "ok"])
        self.assertIn("t.csv: line 3: hot.mass_flow", rows[1]["error"])
        self.assertEqual([row["name"] for row in self.rows_of("out.csv")],
                         ["'=1+1", "bad", "Kühler"])
        case = example("methanol_cooler")
        case["hot"]["mass_flow"] = "50 t/h"
        alone = self.result("design", self.save(case), *EXACT)
        self.assertEqual(rows[0]["design"], alone["design"])

    def test_shards_give_the_rows_of_one_run(self):
        table = self.save(TABLE, "t.csv")
        odd = self.rows(table, "--shard", "1/2", status=0)
        self.assertEqual([odd[0], *self.rows(table, "--shard", "2/2"), odd[1]], self.rows(table))
        self.assertEqual(self.rows(table, "--shard", "4/4", status=0), [])
        self.refused("batch", table, "--shard", "0/2", naming="from 1 to N")

    def test_a_table_saved_in_europe_gives_the_same_designs(self):
        clean = self.rows(self.save(TABLE, "t.csv"))
        european = "Duties\n\n" + TABLE.replace(",", ";").replace("42.5", "42,5").upper()
        for encoding in ("cp1252", "utf-16"):
            (self.folder / "t.csv").write_bytes(european.replace("\n", "\r\n").encode(encoding))
            rows = self.rows("t.csv")
            self.assertEqual((rows[2]["name"], rows[2]["design"]), ("KÜHLER", clean[2]["design"]))

    def test_a_fault_of_the_whole_table_is_refused(self):
        for table, words in (("name,hot.mass_flw\na,1", "did you mean mass_flow"),
                             ("name,hot.mass_flow [m]\na,1", "not a known unit"),
                             ("name,hot.mass_flow\n" + "a,1\n" * 100001, "limit of 100000")):
            self.refused("batch", self.save(table, "t.csv"), *BATCH, naming=words)


class Fit(ProgramTest):
    def test_the_focke_data_fit_within_6_percent_and_serve_a_search(self):
        fit = self.result("fit", "chevron_focke.csv", "--out", "plate.json")
        self.assertEqual(len(fit["errors"]), 8)
        for angle in fit["errors"]:
            self.assertLessEqual(angle["mean_error"], 0.06)
            self.assertGreater(angle["left_out_error"], angle["mean_error"])
        case = {**example("naphtha_compabloc"), "model": {"plate": "plate.json"},
                "search": {"chevron_angle": {"min": 30}}}
        found = self.result("design", self.save(case), *QUICK, "--out", "saved.json")
        for each in (found, *found["alternatives"]):
            self.assertTrue(60 <= each["design"]["chevron_angle"] <= 80)
        (self.folder / "plate.json").unlink()
        self.assertEqual(self.result("rate", "saved.json")["area"], found["area"])
        saved = json.loads(self.text_of("saved.json"))["case"]
        saved["design"]["plates"] = 15
        warnings = self.result("rate", self.save(saved))["warnings"]
        self.assertIn("outside the range of the fitted", " ".join(warnings))

    def test_a_bad_row_is_refused_with_its_line(self):
        self.refused("fit", self.save("angle,Re,f\n30,100,1\n30,200,-1\n", "d.csv"),
                     naming="d.csv: line 3: f")
