from program import ProgramTest, example

TRAIN = "crude_preheat_network.json"


def small_train():
    """A narrow choice of units, which is quick to shortlist."""
    return {**example("crude_preheat_network"),
            "search": {"chevron_angle": 50, "channel_gap": "4 mm", "plate_width": [0.75, 1.2],
                       "units_in_series": 1, "units_in_parallel": [1, 2],
                       "hot_passes": [1, 2, 4], "cold_passes": [1, 2]}}


class Network(ProgramTest):
    def test_the_crude_preheat_train_gives_the_reference_figures(self):
        solved = self.result("network", TRAIN)
        for exchanger, megawatts in zip(solved["exchangers"],
                                        (5.71, 24.29, 7.24, 14.62, 40.78, 21.06), strict=True):
            self.assertClose(exchanger["duty"], megawatts * 1e6, 0.005)
        self.assertClose(solved["heating"], 81.0e6, 0.005)
        for target, megawatts in zip(solved["pinch_targets"], (36.87, 42.07, 47.27), strict=True):
            self.assertClose(target["heating"], megawatts * 1e6, 0.005)
        self.assertIn("pump-around", solved["warnings"][0])

    def test_a_missing_exchanger_is_named(self):
        train = example("crude_preheat_network")
        train["streams"][0]["path"] = ["E9"]
        self.refused("network", self.save(train), naming='"E9"')
        self.refused("network", "methanol_cooler.json", naming="this is a case file")

    def retrofit(self, train, *options):
        found = self.result("retrofit", self.save(train), "--max-evaluations", 3000,
                            "--out", "after.json", *options)
        saved = self.result("network", "case.json")["heating"] \
            - self.result("network", "after.json")["heating"]
        self.assertClose(saved, found["heat_saved"], 1e-9)
        self.assertClose(saved / 1000 * 8000 * 0.0268, found["utility_saving"], 1e-9)
        return found

    def test_the_saved_retrofit_shows_the_saving_and_its_units_rate_as_feasible(self):
        train = small_train()
        train["streams"][-1]["path"][:2] = [{"split": [{"fraction": 0.2, "path": ["E1"]},
                                                       {"fraction": 0.8, "path": ["E2"]}]}]
        found = self.retrofit(train)
        self.assertGreater(found["benefit"], 2e6)
        price = 0
        for unit in found["units"]:
            rated = self.result("rate", self.save(unit["case"], "unit.json"))
            self.assertTrue(rated["feasible"])
            self.assertClose(rated["duty"], unit["duty"], 1e-9)
            price += rated["objectives"]["purchase_cost"]
        self.assertClose(price, found["investment"], 1e-9)
        savings = [point["utility_saving"] - point["pumping_cost"] for point in found["front"]]
        self.assertEqual(savings, sorted(savings))

    def test_budget_and_payback_limits_hold(self):
        self.assertTrue(0 < self.retrofit(small_train(), "--budget", 5e5)["investment"] <= 5e5)
        quick = self.retrofit(small_train(), "--max-payback", 0.3)
        self.assertTrue(0 < quick["payback_years"] <= 0.3)
        self.assertEqual(self.retrofit(small_train(), "--budget", 100)["units"], [])


class Cooling(ProgramTest):
    def test_the_loop_balances_flow_pressure_and_energy_as_it_scales(self):
        loop = {**example("seven_cooler_loop"), "steps": 6, "cleaning_drift": "0.6 K"}
        study = self.result("cooling", self.save(loop))
        for state in study["history"]:
            coolers = state["coolers"]
            self.assertClose(sum(c["water_flow"] for c in coolers), study["water_flow"], 1e-12)
            for cooler, stated in zip(coolers, loop["coolers"], strict=True):
                self.assertClose(cooler["pressure_drop"], coolers[0]["pressure_drop"], 1e-8)
                cooled = (float(stated["hot"]["inlet_temperature"].split()[0])
                          - cooler["hot_outlet_temperature_degC"])
                self.assertClose(55 / 3.6 * 4184 * cooled, cooler["duty"], 2e-3)
            self.assertClose(study["water_flow"] * 4177 * (state["return_temperature_degC"] - 28),
                             sum(c["duty"] for c in coolers), 1e-3)
        first, last = study["history"][0], study["history"][-1]
        self.assertGreater(last["loop_pressure_drop"], first["loop_pressure_drop"])
        for clean, scaled, due in zip(first["coolers"], last["coolers"], study["coolers"]):
            drift = scaled["hot_outlet_temperature_degC"] - clean["hot_outlet_temperature_degC"]
            self.assertEqual("cleaning_due_years" in due, drift >= 0.6)
        self.assertEqual(study["cheapest"], "larger_tower")
        self.assertFalse(study["options"][1]["reaches_temperature"])

        # The loop's cooler is the one that `rate` rates.
        stated, state = loop["coolers"][0], first["coolers"][0]
        water = {"fluid": "water", "inlet_temperature": "28 degC", "fouling": 0.00018,
                 "mass_flow": state["water_flow"]}
        design = {**stated["design"], "tube_side": "cold"}
        case = {"hot": stated["hot"], "cold": water, "design": design}
        rated = self.result("rate", self.save(case))
        self.assertClose(rated["duty"], state["duty"], 1e-7)
