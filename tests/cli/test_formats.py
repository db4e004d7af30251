import json

import iapws
import jsonschema

from program import ROOT, ProgramTest, codes, example

# A rating of a saved design does not repeat these keys of the search that found it.
KEYS_OF_SEARCH = {"search", "objective", "alternatives", "savings"}


class Formats(ProgramTest):
    def test_the_published_schema_is_current_and_takes_every_example(self):
        schemas = {kind: json.loads(self.hxopt("schema", kind).stdout)
                   for kind in ("case", "network", "cooling")}
        self.assertEqual(json.loads((ROOT / "docs" / "case.schema.json").read_text()),
                         schemas["case"], "run scripts/update-docs")
        for path in [*ROOT.glob("examples/*.json"), *ROOT.glob("benchmarks/cases/*.json")]:
            contents = json.loads(path.read_text(encoding="utf-8"))
            if "hot" not in contents and "practice" in contents:  # a basis is a part of a case
                contents = {**example("methanol_cooler"), **contents}
            kind = "network" if "streams" in contents else \
                "cooling" if "coolers" in contents else "case"
            jsonschema.validate(contents, schemas[kind])
        for slip in ({"hott": {}}, {"hot": {"inlet_temperature": 300}}, {"exchanger": "spiral"}):
            with self.assertRaises(jsonschema.ValidationError):
                jsonschema.validate(slip, schemas["case"])

    def test_the_built_in_examples_are_the_files(self):
        names = [line.split()[0] for line in self.hxopt("example").stdout.splitlines()]
        paths = sorted(path for path in (ROOT / "examples").iterdir() if path.is_file())
        self.assertEqual(names, [path.stem for path in paths])
        for path in paths:
            self.assertEqual(self.hxopt("example", path.stem).stdout,
                             path.read_text(encoding="utf-8"))

    def test_files_saved_with_format_1_open_whole(self):
        folder = ROOT / "tests" / "data" / "format_1"
        paths = sorted(folder.glob("*.json"))
        self.assertGreater(len(paths), 3)
        for path in paths:
            saved = json.loads(path.read_text(encoding="utf-8"))
            again = self.result(path.stem.split("_")[0], path)
            self.assertEqual(again["case"], {**saved["case"], "basis": "textbook"})
            self.assertEqual(again.get("design"), saved.get("design"))
            if "after" in saved:  # a retrofit, whose network is solved again
                saved = {key: saved["after"][key] for key in ("heating", "exchangers", "streams")}
            # One zone misjudged these films by up to 2.3 %; all else must be as it was.
            is_corrected = "history" in saved or len(again.get("zones", [])) > 1
            self.assert_holds(again, saved, path.name, 0.03 if is_corrected else 1e-7,
                              ignored={"warnings", "max"})

    def test_designs_saved_by_release_1_1_open_whole_and_rate_to_their_numbers(self):
        paths = sorted((ROOT / "tests" / "data" / "release_1_1").glob("*.json"))
        self.assertEqual(len(paths), 10)
        for path in paths:
            with self.subTest(path.name):
                saved = json.loads(path.read_text(encoding="utf-8"))
                again = self.result("rate", path)
                self.assertEqual(again["case"], saved["case"])
                self.assertEqual(again["design"], saved["design"])
                # A notice must keep its code, but may be reworded.
                self.assertLessEqual(set(codes(saved)), set(codes(again)))
                self.assertTrue(again["feasible"])
                for key, value in saved.get("construction", {}).items():
                    if key == "tema_type" or key.endswith("_material"):
                        self.assertEqual(again["construction"][key], value)
                # Release 1.1 gave the nozzles no price and screened no service. Keys undo that.
                case = saved["case"]
                case.setdefault("economics", {}).setdefault("purohit", {})["nozzles"] = 0
                case["practice"] = {"screens_service": False, "min_plate_shear": 0}
                as_then = self.result("rate", self.save({**case, "design": saved["design"]}))
                self.assertEqual(codes(as_then), codes(saved))
                self.assertEqual(again["overdesign"], as_then["overdesign"])
                names = {each["name"] for each in saved["constraints"]}
                as_then["constraints"] = [
                    each for each in as_then["constraints"] if each["name"] in names]
                self.assert_holds(as_then, saved, path.name, 1e-7,
                                  ignored={"warnings", "notices", "case"})

    def assert_holds(self, result, saved, where, tolerance, ignored):
        """Every saved key is still there, and every saved number is still the answer."""
        if isinstance(saved, dict):
            for key in saved.keys() - KEYS_OF_SEARCH - ignored:
                self.assertIn(key, result, where)
                self.assert_holds(result[key], saved[key], f"{where}: {key}", tolerance, ignored)
        elif isinstance(saved, list):
            self.assertEqual(len(result), len(saved), where)
            for now, then in zip(result, saved):
                self.assert_holds(now, then, where, tolerance, ignored)
        elif isinstance(saved, float):
            size = 1 + saved if where.endswith(("overdesign", "value")) else abs(saved)
            self.assertAlmostEqual(result, saved, delta=tolerance * abs(size) + 1e-9, msg=where)
        elif tolerance < 0.01 or not where.endswith(("met", "feasible")):
            self.assertEqual(result, saved, where)

    def test_a_case_saved_on_windows_gives_the_same_result(self):
        clean = self.result("rate", "acetic_acid_cooler.json")
        typed = self.text_of("acetic_acid_cooler.json").replace("degC", "°C") \
            .replace("mass_flow", " Mass Flow").replace("kumar", "KUMAR").replace("\n", "\r\n")
        for encoding in ("utf-8-sig", "utf-16", "cp1252"):
            (self.folder / "case.json").write_bytes(typed.encode(encoding))
            self.assertEqual(self.result("rate", "case.json")["objectives"], clean["objectives"])

    def test_water_is_within_half_a_percent_of_iapws_95(self):
        case = example("installed_cooler")
        for celsius in (1, 4, *range(20, 201, 20)):
            for bar in (17, 100):
                case["hot"].update(fluid="water", design_pressure=f"{bar} bar",
                                   inlet_temperature=f"{celsius + 0.01} degC",
                                   outlet_temperature=f"{celsius - 0.01} degC")
                case["cold"].update(fluid={"name": "ethylene_glycol", "mass_fraction": 0.4},
                                    inlet_temperature="-5 degC")
                found = self.result("rate", self.save(case))["hot"]
                water = iapws.IAPWS95(T=celsius + 273.15, P=bar / 10)
                for key, expected in (("density", water.rho), ("specific_heat", water.cp * 1000),
                                      ("viscosity", water.mu), ("conductivity", water.k)):
                    self.assertClose(found[key], expected, 0.005)
