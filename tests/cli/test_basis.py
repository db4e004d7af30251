"""The shop and textbook bases, a company's own, and the specification sheet."""

import math

import openpyxl

from program import EXACT, ProgramTest, example, water


class Basis(ProgramTest):
    def design(self, case, *options, status=0):
        return self.result("design", self.save(case), *EXACT, *options, status=status)

    def codes(self, result):
        return {notice["code"] for notice in result["notices"]}

    def test_the_default_is_a_proved_shop_design_that_all_but_keeps_the_rules(self):
        found = self.result("design", "methanol_cooler.json")
        self.assertEqual((found["basis"], found["case"]["basis"]), ("shop", "shop"))
        self.assertEqual(len(found["warnings"]), len(found["surcharges"]))
        self.assertLess(found["ranked_value"], 1.02 * found["objectives"]["total_annual_cost"])
        self.assertTrue(found["search"]["proved_optimal"])
        self.assertEqual(len(found["tube_layout"]["tubes"]), found["design"]["tube_count"])
        weights = [found["mechanical"][f"{key}_weight"] for key in ("bundle", "empty", "flooded")]
        self.assertEqual(weights, sorted(weights))
        pure = self.result("design", "methanol_cooler.json", "--optimizer", "ga")
        self.assertFalse(pure["search"]["proved_optimal"])

    def test_textbook_is_release_1_0(self):
        found = self.design(example("methanol_cooler"), "--basis", "textbook")
        self.assertEqual(found["summary"],
                         "AEL 489-6096, 472 x 15.88 mm BWG 18, 1-pass, cold in tubes")
        self.assertEqual(round(found["objectives"]["total_annual_cost"]), 7271)
        del found["case"]["basis"]
        again = self.result("rate", self.save(found))
        self.assertEqual((again["basis"], again["objectives"]), ("textbook", found["objectives"]))

    def test_what_a_case_states_wins(self):
        case = {**example("methanol_cooler"), "limits": {"overdesign": {"min": 0, "max": 0.05}},
                "search": {"tube_od": "5/8 in", "tube_bwg": 18, "tube_side": "hot",
                           "tube_length": {"min": 5, "max": 5.4}, "baffle_cut": 0.4}}
        case["cold"].update(fouling=0.0005, cleanable=False)
        found = self.design(case)
        self.assertEqual(found["rules_given_way"], [])
        self.assertEqual([found["design"][key] for key in ("tube_bwg", "tube_side", "baffle_cut")],
                         [18, "hot", 0.4])

    def test_a_company_basis_lies_between_the_case_and_the_shop(self):
        case = {**example("methanol_cooler"), "basis": "company_basis.json",
                "practice": {"spare_area": "20 %"}}
        found = self.design(case)
        self.assertEqual(found["basis"], "company_basis.json")
        self.assertIn(found["design"]["tube_length"], (3, 4.5, 6))
        self.assertGreaterEqual(found["overdesign"], 0.2)
        self.assertLessEqual(found["design"]["tube_bwg"], 14)
        self.save({"practice": {"spare_aera": 1}}, "company_basis.json")
        self.assertEqual(self.result("rate", self.save(found))["objectives"], found["objectives"])
        self.refused("design", self.save(case), naming="company_basis.json: practice.spare_aera")
        self.save({"basis": "company_basis.json"}, "company_basis.json")
        self.refused("design", self.save(case), naming="circle")

    def test_the_metal_suits_the_streams(self):
        case = example("methanol_cooler")
        case["cold"]["fluid"] = "seawater"
        self.assertIn(self.design(case)["design"]["tube_material"], ("copper_nickel", "titanium"))
        plates = self.design({**case, "exchanger": "gasketed_plate"})
        self.assertEqual(plates["design"]["plate_material"], "titanium")
        stated = self.design({**case, "search": {"tube_material": "carbon_steel"}})
        self.assertIn("metal_for_seawater", self.codes(stated))
        salt = {"density": 1900, "specific_heat": 1500, "viscosity": "1.5 cP", "conductivity": 0.5}
        for inlet, status in ((550, 0), (700, 3)):
            case = {"hot": water(inlet, inlet - 80, fluid=salt, mass_flow=60),
                    "cold": water(inlet - 200, inlet - 120, fluid=salt)}
            found = self.design(case, "--max-evaluations", 10**7 if status else 10**9,
                                status=status)
            if not status:
                self.assertIn("stainless", found["design"]["tube_material"])

    def test_a_wall_that_boils_its_stream_is_not_feasible(self):
        case = {"hot": water(180, 170, mass_flow=40), "cold": water(90, 98, pressure="1.1 bar"),
                "exchanger": "compabloc",
                "search": {"plate_width": 0.5, "chevron_angle": 60, "channel_gap": 0.005}}
        self.design(case, "--basis", "textbook")
        broken = [c["name"] for c in self.design(case, status=3)["constraints"] if not c["met"]]
        self.assertIn("wall_boiling", broken)

    def test_a_small_duty_gets_one_small_shell(self):
        case = {"hot": water(70, 40, mass_flow=0.0797), "cold": water(5, 15)}
        for optimizer in ("ga+exact", "ga"):
            design = self.result("design", self.save(case), "--optimizer", optimizer)["design"]
            self.assertEqual(design["shells_in_series"] * design["shells_in_parallel"], 1)
            self.assertLess(design["shell_diameter"], 0.31)

    def test_a_tight_limit_on_the_drop_gets_wider_nozzles(self):
        case = example("methanol_cooler")
        usual = self.design(case)["design"]["shell_nozzle_bore"]
        case["hot"]["max_pressure_drop"] = "3 kPa"
        self.assertGreater(self.design(case)["design"]["shell_nozzle_bore"], usual)

    def test_it_says_which_rule_it_could_not_keep(self):
        case = {**example("methanol_cooler"), "limits": {"length_to_diameter": {"min": 8.1}},
                "search": {"shell_diameter": 0.787, "shells_in_series": 1}}
        case["limits"]["length_to_diameter"]["max"] = 12
        found = self.design(case)
        self.assertEqual(found["rules_given_way"], ["tube_length"])
        self.assertIn("practice_gave_way", self.codes(found))

    def test_rate_only_warns_of_practice(self):
        found = self.design(example("methanol_cooler"), "--basis", "textbook")
        rated = self.result("rate", self.save(found), "--basis", "shop")
        self.assertTrue(rated["feasible"])
        self.assertLessEqual({"against_practice", "tubes_do_not_fit"}, self.codes(rated))

    def test_a_wider_clearance_leaves_only_tubes_that_fit(self):
        case = {**example("methanol_cooler"),
                "search": {"bundle": "floating_head", "bundle_clearance": "95 mm"}}
        for basis in ("shop", "textbook"):
            found = self.design(case, "--basis", basis)
            design, tubes = found["design"], found["tube_layout"]["tubes"]
            self.assertEqual(len(tubes), design["tube_count"])
            self.assertLessEqual(2 * max(math.hypot(x, y) for x, y, _ in tubes),
                                 design["shell_diameter"] - 0.095 - design["tube_od"] + 1e-9)

    def test_the_sheet_is_a_workbook_in_which_text_stays_text(self):
        for kind in ("shell_and_tube", "compabloc", "gasketed_plate"):
            case = {**example("methanol_cooler"), "name": "=1+1", "exchanger": kind}
            found = self.design(case, "--out", "sheet.xlsx")
            sheet = openpyxl.load_workbook(self.folder / "sheet.xlsx")["Specification"]
            cells = [cell for row in sheet.iter_rows() for cell in row if cell.value is not None]
            self.assertNotIn("f", {cell.data_type for cell in cells})
            values = [cell.value for cell in cells]
            self.assertIn("=1+1", values)
            self.assertClose(values[values.index("Heat exchanged, kW") + 1], found["duty"] / 1e3,
                             1e-3)
