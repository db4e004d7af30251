import json
import os
import signal
import subprocess
import time

from program import HXOPT, QUICK, ROOT, ProgramTest, example, without_times

RATING_KEYS = """version exchanger feasible design duty lmtd f_factor u_clean u_fouled effectiveness
    ntu area required_area overdesign hot cold objectives constraints warnings""".split()
STREAM_KEYS = """mass_flow inlet_temperature_degC outlet_temperature_degC velocity reynolds
    film_coefficient fouling pressure_drop nozzle_pressure_drop""".split()


class Design(ProgramTest):
    def test_every_benchmark_design_is_feasible_and_rates_to_the_same_numbers(self):
        for path in sorted((ROOT / "benchmarks" / "cases").iterdir()):
            with self.subTest(path.name):
                found = self.result("design", path, *QUICK)
                self.assertTrue(found["feasible"])
                case = json.loads(path.read_text(encoding="utf-8"))
                rated = self.result("rate", self.save({**case, "design": found["design"]}))
                # Only a search says that it gave way on a rule, and a rating has its own words.
                for result in (found, rated):
                    result["warnings"] = [
                        warning for warning in result["warnings"]
                        if not warning.startswith(("This design departs", "Shop practice asks"))]
                for key in (*RATING_KEYS, "ranked_value", "surcharges"):
                    self.assertEqual(rated[key], found[key], key)
                self.assertClose(found["u_fouled"] * found["required_area"] * found["f_factor"]
                                 * found["lmtd"], found["duty"], 1e-12)

    def test_the_result_has_the_promised_keys(self):
        found = self.result("design", "methanol_cooler.json", "--optimizer", "exact", "--top", 3)
        self.assertLessEqual(set(STREAM_KEYS), found["hot"].keys())
        self.assertLessEqual(set("jc jl jb js jr rl rb".split()), found["bell_delaware"].keys())
        self.assertLessEqual(set("optimizer seed evaluations seconds candidates".split()),
                             found["search"].keys())
        self.assertTrue(found["search"]["proved_optimal"])
        self.assertEqual(len(found["alternatives"]), 2)
        self.assertEqual(len(found["objectives"]), 7)
        self.assertNotIn("null", json.dumps(found))

    def test_the_printed_numbers_multiply_to_the_duty_in_both_unit_systems(self):
        for units, scale in (("si", 1000), ("us", 1)):
            sheet = self.hxopt("rate", "acetic_acid_cooler.json", "--units", units).stdout

            def printed(label):
                return float(sheet.split(f"  {label}  ")[1].split()[0].replace(",", ""))

            self.assertClose(printed("U fouled") * printed("Required area") * printed("F")
                             * printed("LMTD"), printed("Duty") * scale, 2e-3)
            self.assertIn("6.2 % short", sheet)

    def test_us_units_give_the_same_design(self):
        si, us = (self.result("design", name, "--optimizer", "exact")
                  for name in ("methanol_cooler.json", "methanol_cooler_us.json"))
        self.assertEqual(si["design"], us["design"])
        self.assertClose(us["objectives"]["total_annual_cost"],
                         si["objectives"]["total_annual_cost"], 1e-4)

    def test_a_saved_result_is_a_case(self):
        found = self.result("design", "any_exchanger.json", *QUICK, "--units", "us",
                            "--out", "saved.json")
        self.assertEqual(json.loads(self.text_of("saved.json")), found)
        self.assertEqual(self.result("rate", "saved.json")["objectives"], found["objectives"])
        best = [kind["objectives"]["total_annual_cost"] for kind in found["kinds"]
                if kind["feasible"]]
        self.assertEqual((len(best), min(best)), (4, found["objectives"]["total_annual_cost"]))
        self.assertIn("price laws", " ".join(found["warnings"]))

    def test_no_feasible_design_exits_3_with_the_nearest_and_a_remedy(self):
        case = example("methanol_cooler")
        case["hot"]["max_pressure_drop"] = "1 kPa"
        case["search"] = {"table_option": 1, "tube_side": "cold", "tube_passes": 1, "tube_bwg": 18,
                          "shells_in_series": 1, "shells_in_parallel": 1, "baffle_cut": 0.3,
                          "sealing_strip_pairs": 2, "shell_type": "E",
                          "baffle_type": "single_segmental"}
        done = self.hxopt("design", self.save(case), "--standard", "--json", status=3)
        self.assertRegex(done.stderr, r"allow [\d.]+ kPa on the hot side")
        nearest = json.loads(done.stdout)
        self.assertFalse(nearest["feasible"])
        case["hot"]["max_pressure_drop"] = nearest["relaxations"][0]["changes"][0]["to"]
        self.hxopt("design", self.save(case), "--standard")
        self.assertEqual(self.result("pareto", self.save({**case, "limits": {"tube_velocity": {
            "min": 50}}}), *QUICK, "--standard", status=3)["front"], [])

    def test_a_budget_too_small_is_not_taken_for_an_impossible_case(self):
        done = self.hxopt("design", "methanol_cooler.json", "--max-evaluations", 1, status=3)
        self.assertIn("raise --max-evaluations", done.stderr)

    def test_bad_arguments_and_files_exit_2(self):
        case = "methanol_cooler.json"
        self.refused("desgin", case, naming="did you mean design?")
        self.refused("design", "absent.json", naming="absent.json: cannot be read")
        self.refused("design", ".", naming="cannot be read")
        self.refused("design", self.save(""), naming="is empty")
        self.refused("design", self.save(" " * (17 << 20)), naming="limit of 16 MiB")
        self.refused("design", case, "--optimizer", "nsga2", naming="--optimizer")
        self.refused("design", case, "--objective", "costs", naming="--objective")
        self.refused("design", case, "--seed", "-1", naming="--seed")
        self.refused("design", case, "--units", "metric", naming="--units")
        self.refused("pareto", case, "--objectives", "area,area", naming="--objectives")
        self.refused("rate", case, naming="design: is required")
        swapped = {**example("methanol_cooler")}
        swapped["hot"], swapped["cold"] = swapped["cold"], swapped["hot"]
        self.refused("design", self.save(swapped), naming="swapped")

    def test_outputs_never_overwrite_an_input_and_are_checked_first(self):
        before = self.text_of("methanol_cooler.json")
        os.symlink("methanol_cooler.json", self.folder / "link.json")
        endless = ("design", "methanol_cooler.json", "--optimizer", "sga", "--max-evaluations", 2e9)
        self.refused(*endless, "--out", "./methanol_cooler.json", naming="is an input")
        self.refused(*endless, "--out", "link.json", naming="is an input")
        self.refused(*endless, "--out", "no/such/folder.json", naming="cannot be written")
        self.refused(*endless, "--out", "report.pdf", naming="must end in")
        self.assertEqual(self.text_of("methanol_cooler.json"), before)
        self.assertEqual(list(self.folder.glob(".*")), [])

    def test_ctrl_c_prints_the_best_so_far(self):
        command = [HXOPT, "design", "methanol_cooler.json", "--optimizer", "de1220", "--json",
                   "--max-evaluations", "2e9"]
        with subprocess.Popen(command, cwd=self.folder, stdout=subprocess.PIPE,
                              stderr=subprocess.DEVNULL) as process:
            while process.poll() is None and self.processor_seconds(process.pid) < 1:
                time.sleep(0.05)
            process.send_signal(signal.SIGINT)
            found = json.loads(process.communicate(timeout=300)[0])
        self.assertEqual(process.returncode, 130)
        self.assertTrue(found["feasible"] and found["search"]["interrupted"])

    @staticmethod
    def processor_seconds(pid):
        with open(f"/proc/{pid}/stat") as stat:
            return int(stat.read().split()[13]) / os.sysconf("SC_CLK_TCK")

    def test_compare_is_the_same_on_one_thread_and_two(self):
        one, two = (self.result("compare", "methanol_cooler.json", "--optimizers", "ga,sga,exact",
                                "--runs", 3, *QUICK, "--threads", threads) for threads in (1, 2))
        self.assertEqual(without_times(one), without_times(two))
        for row in one["results"]:
            self.assertEqual((row["case"], row["runs"]), ("Methanol cooler", 3))
            self.assertLessEqual(row["best"], row["median"])
            self.assertLessEqual(row["median"], row["worst"])
        self.assertEqual(one["results"][2]["success_rate"], 1)
        self.assertEqual(len(one["mann_whitney"]), 3)
