"""Duties on which the proof of release 1.1 could be beaten, or its design was absurd."""

import json

from program import EXACT, HARD, ProgramTest, hard


def units(result):
    design = result["design"]
    return (design.get("shells_in_series", design.get("units_in_series"))
            * design.get("shells_in_parallel", design.get("units_in_parallel")))


def surcharges(result):
    return {each["rule"]: each["fraction"] for each in result["surcharges"]}


class Ranking(ProgramTest):
    def best(self, case, *options, status=0):
        found = self.result("design", self.save(case), *EXACT, "--top", 1, *options, status=status)
        self.assertEqual(found["search"]["proved_optimal"], status == 0)
        return found

    def assertNoWorse(self, easier, harder):
        self.assertLessEqual(easier["ranked_value"], harder["ranked_value"] * (1 + 1e-9))

    def test_a_tighter_pressure_drop_gives_no_better_optimum(self):
        found = self.result("design", "methanol_cooler.json", *EXACT)
        self.assertNoWorse(found, self.best(hard("methanol_29kPa")))
        self.assertNoWorse(found, self.result("rate", HARD / "beats_proved_optimum.json"))
        self.assertNoWorse(self.best(hard("hairpin_60kPa")), self.best(hard("hairpin_20kPa")))

    def test_nothing_in_the_stated_catalogue_beats_the_proof(self):
        found = self.best(hard("hidden_shell_cap"))
        self.assertEqual(found["search"]["catalogue"]["shells_in_series"], {"min": 1, "max": 12})
        self.assertNoWorse(found, self.result(
            "design", HARD / "hidden_shell_cap.json", "--optimizer", "ga", "--standard",
            "--max-evaluations", 30000))

    def test_pinning_the_winners_layout_returns_it(self):
        case = hard("pinned_layout_worse")
        found = self.best(case)
        pinned = self.best({**case, "search": {"layout": found["design"]["layout"]}})
        self.assertEqual(pinned["design"], found["design"])

    def test_a_rule_of_thumb_does_not_multiply_the_units(self):
        self.assertLessEqual(units(self.best(hard("sixty_three_hairpins"))), 5)
        for name, most in (("hairpin_goes_laminar", 8), ("few_tubes_many_passes", 3)):
            found = self.best(hard(name))
            self.assertLessEqual(units(found), most)
            self.assertIn("settled_tube_flow", found["rules_given_way"])
            self.assertIn("practice_gave_way", {notice["code"] for notice in found["notices"]})

    def test_two_gases_get_one_counterflow_shell(self):
        found = self.best(hard("gas_gas_j_shell"))
        shell = found["summary"][1]
        self.assertEqual((shell, found["design"]["tube_passes"], units(found)), ("E", 1, 1))
        # Release 1.1 proved two J shells, at 52,861 USD a year.
        self.assertLess(found["objectives"]["total_annual_cost"], 0.9 * 52861)

    def test_a_viscous_duty_is_proved_with_few_units(self):
        found = self.result("design", HARD / "glycerol_slow.json")
        self.assertTrue(found["search"]["proved_optimal"])
        self.assertEqual(units(found), 1)

    def test_a_plate_that_departs_from_a_rule_competes(self):
        found = self.best(hard("lube_oil_no_plate"))
        self.assertEqual(found["exchanger"], "gasketed_plate")
        self.assertClose(found["ranked_value"], found["objectives"]["total_annual_cost"]
                         * (1 + sum(surcharges(found).values())), 1e-12)
        self.assertGreater(sum(surcharges(found).values()), 0)

    def test_any_tube_size_can_be_listed(self):
        self.assertClose(self.best(hard("metric_tubes"))["design"]["tube_od"], 0.02, 1e-12)

    def test_a_duty_too_hot_for_any_metal_is_refused_without_a_search(self):
        found = self.best(hard("too_hot_slow"), status=3)
        self.assertEqual(found["search"]["evaluations"], 0)

    def test_the_report_says_what_keeping_a_rule_would_cost(self):
        case = hard("sixty_three_hairpins")
        found = self.result("design", self.save(case), "--out", "report.html")
        self.assertIn("Keeping it would add", self.text_of("report.html"))
        costs = {each["rule"]: each for each in found["costs_of_keeping"]}
        self.assertEqual(costs.keys(), surcharges(found).keys() - {"piping"})
        # A very high surcharge makes the search keep the rule, at the cost that was foretold.
        strict = self.best({**case, "practice": {"surcharges": {"water_in_tubes": 1000}}})
        self.assertNotIn("water_in_tubes", surcharges(strict))
        extra = [result["objectives"]["total_annual_cost"] for result in (strict, found)]
        self.assertClose(costs["water_in_tubes"]["cost"], extra[0] - extra[1], 1e-9)

    def test_a_surcharge_grows_with_the_departure(self):
        found = self.result("design", "methanol_cooler.json", *EXACT)
        spare = found["overdesign"]
        for asked, expected in ((spare, 0), (spare / 0.95, 0.2), (spare / 0.9, 0.4), (1, 1)):
            case = {**found["case"], "design": found["design"], "practice": {"spare_area": asked}}
            rated = self.result("rate", self.save(case))
            self.assertAlmostEqual(surcharges(rated).get("spare_area", 0), expected, delta=1e-6)
            self.assertEqual(rated["objectives"], found["objectives"])

    def test_advice_covers_the_search_keys_and_the_wall(self):
        case = {**hard("methanol_29kPa"), "search": {"shell_diameter": 0.254,
                                                     "shells_in_parallel": 1}}
        found = self.result("design", self.save(case), status=3)
        self.assertIn("search.shell_diameter", json.dumps(found["relaxations"]))
        case = {**hard("thick_tube_refused"), "practice": {"screens_service": False,
                                                           "tube_metals": []}}
        found = self.result("design", self.save(case), status=3)
        self.assertRegex(json.dumps(found["relaxations"]), "search.tube_(wall|material)")
