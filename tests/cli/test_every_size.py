"""Duties from a few kW to many MW, the other shells, makers' plates, and prices across kinds."""

import itertools
import math

from program import ProgramTest, cost, example, water

EXACT = ("--optimizer", "exact", "--top", "1")


class EverySize(ProgramTest):
    def design(self, case, *options):
        return self.result("design", self.save(case), *(options or EXACT))

    def test_ten_kilowatts_get_one_small_unit_of_each_kind(self):
        found = self.design({"exchanger": "any", "duty": "10 kW", "hot": water(70, 40),
                             "cold": water(5, 15)})
        kinds = {kind["exchanger"]: kind for kind in found["kinds"]}
        self.assertTrue(all(kind["feasible"] for kind in kinds.values()))
        self.assertEqual(kinds["shell_and_tube"]["design"]["shell_diameter"], 0.154)
        self.assertEqual(kinds["shell_and_tube"]["design"]["shells_in_series"], 1)
        self.assertLess(found["area"], 0.5)

    def test_75_megawatts_get_a_few_large_plate_units(self):
        case = {"exchanger": "gasketed_plate", "duty": "75 MW",
                "hot": water(45, 33, max_pressure_drop="80 kPa"),
                "cold": water(25, 35, max_pressure_drop="80 kPa")}
        self.assertLessEqual(self.design(case)["design"]["units_in_parallel"], 4)
        # Where pumping counts, more plates pay for themselves; here only the price does.
        self.assertLess(self.design({**case, "objective": "purchase_cost"})["overdesign"], 0.15)

    def test_flue_gas_with_2_kpa_to_spend_gets_a_design(self):
        found = self.design({
            "hot": {"fluid": "air", "pressure": "1.03 bar", "mass_flow": "3 kg/s",
                    "inlet_temperature": "300 degC", "outlet_temperature": "150 degC",
                    "max_pressure_drop": "2 kPa"},
            "cold": water(70, 90, pressure="10 bar")})
        self.assertLessEqual(found["hot"]["pressure_drop"], 2000)
        self.assertEqual(found["design"]["shells_in_parallel"], 1)

    def test_a_flow_too_large_for_any_design_is_told_how_to_split(self):
        case = {"duty": "88 MW", "cold": water(20, 30),
                "hot": {"fluid": "nitrogen", "pressure": "1.05 bar", "max_pressure_drop": "8 kPa",
                        "inlet_temperature": "60 degC", "outlet_temperature": "50 degC"}}
        trains = self.result("design", self.save(case), *EXACT, status=3)["trains"]
        self.assertTrue(self.design({**case, "duty": f"{88 / trains} MW"})["feasible"])

    def test_a_smaller_shell_never_costs_more(self):
        case = example("methanol_cooler")
        case["hot"]["mass_flow"] = "0.1 kg/s"
        prices = []
        for shell in (0.154, 0.203, 0.254, 0.305, 0.387):
            case["design"] = {"shell_diameter": shell, "tube_od": 0.01905, "tube_pitch": 0.02381,
                              "layout": 30, "tube_bwg": 14, "tube_passes": 1, "tube_length": 3,
                              "baffles": 20, "baffle_cut": 0.25, "tube_side": "cold"}
            prices.append(self.result("rate", self.save(case))["objectives"]["purchase_cost"])
        self.assertEqual(prices, sorted(prices))

    def test_each_construction_is_found_drawn_saved_and_rated_again(self):
        for search, word in (({"shell_type": "J"}, "divided"), ({"shell_type": "F"}, "Long baffle"),
                             ({"baffle_type": "no_tubes_in_window"}, "no tubes in window"),
                             ({"fins": "low"}, "low fin")):
            with self.subTest(search):
                found = self.design({**example("methanol_cooler"), "search": search})
                self.assertLessEqual(search.items(), found["design"].items())
                self.assertTrue(found["tube_layout"]["fits"])
                again = self.result("rate", self.save(found, "saved.json"), "--out", "sheet.html")
                self.assertEqual(again["objectives"], found["objectives"])
                self.assertIn(word, self.text_of("sheet.html"))

    def test_empty_windows_hold_no_tube(self):
        found = self.design({**example("methanol_cooler"),
                             "search": {"baffle_type": "no_tubes_in_window"}})
        design, tubes = found["design"], found["tube_layout"]["tubes"]
        tip = design["shell_diameter"] * (0.5 - design["baffle_cut"])
        self.assertLess(max(abs(y) for _, y, _ in tubes) + design["tube_od"] / 2, tip)
        gaps = (math.dist(a[:2], b[:2]) for a, b in itertools.combinations(tubes, 2))
        self.assertGreater(min(gaps), 0.999 * design["tube_pitch"])

    def test_what_fins_would_save_is_what_they_do_save(self):
        case = {**example("methanol_cooler"), "search": {"tube_material": "titanium"}}
        plain = self.design(case, "--top", "1")
        saving = next(each for each in plain["savings"] if each["name"] == "low_fins")
        finned = self.design({**case, "search": {**case["search"], "fins": "low"}})
        self.assertClose(cost(plain) - cost(finned), saving["saving"], 1e-9)
        self.assertGreater(saving["saving"], 0.05 * cost(plain))

    def test_a_hairpin_is_designed_saved_and_predicted(self):
        found = self.result("design", "toluene_hairpin.json", "--out", "sheet.html")
        self.assertTrue(found["search"]["proved_optimal"])
        self.assertIn("Hairpin heat exchanger specification sheet", self.text_of("sheet.html"))
        case = found["case"]
        del case["duty"]
        for side in ("hot", "cold"):
            del case[side]["outlet_temperature"]
            case[side]["mass_flow"] = f"{found[side]['mass_flow']} kg/s"
        self.assertGreater(self.result("rate", self.save(case))["duty"], 49e3)

    def test_the_winner_changes_just_where_the_price_margin_says(self):
        case = {**example("toluene_hairpin"), "exchanger": "any"}
        found = self.design(case, "--top", "1")
        margin = found["price_margin"]
        self.assertTrue(margin["redesigned"])
        for share, winner in ((0.999, found["exchanger"]), (1.001, margin["rival"])):
            case["economics"] = {"price_scale": {found["exchanger"]: share * margin["factor"]}}
            self.assertEqual(self.design(case)["exchanger"], winner)
        for kind in found["kinds"]:
            if kind.get("winning_price_factor"):
                case["economics"] = {
                    "price_scale": {kind["exchanger"]: 0.999 * kind["winning_price_factor"]}}
                self.assertEqual(self.design(case)["exchanger"], kind["exchanger"])

    def test_only_a_makers_own_plates_are_chosen(self):
        case = {"exchanger": "gasketed_plate", "plate_table": "makers_plates.csv", "duty": "2 MW",
                "hot": water(80, 50), "cold": water(30, 60)}
        table = self.text_of("makers_plates.csv").split("\n", 1)[1]
        rows = {row["name"]: row for row in self.rows_of(self.save(table, "rows.csv"))}
        for optimizer in ("exact", "ga"):
            found = self.design(case, "--optimizer", optimizer)
            row = rows[found["plate_pack"]["plate_name"]]
            self.assertClose(1e3 * found["design"]["channel_gap"], float(row["channel_gap [mm]"]),
                             1e-9)
            self.assertEqual(found["design"]["chevron_angle"], float(row["chevron_angle"]))
            self.assertLessEqual(found["design"]["plates"], int(row["most_plates"]))
        (self.folder / "makers_plates.csv").unlink()
        self.assertEqual(self.result("rate", self.save(found, "saved.json"))["area"], found["area"])

    def test_a_makers_frames_bind_on_any_basis_and_typical_ones_spare_a_named_plate(self):
        case = {"exchanger": "gasketed_plate", "duty": "2 MW", "hot": water(80, 50),
                "cold": water(30, 60)}
        plate = {"plate_length": 1.14, "plate_width": 0.45}
        frames = [{**plate, "most_plates": 5}, {**plate, "least_plates": 301}]
        found = self.design({**case, "basis": "textbook", "plate_table": frames,
                             "search": {"units_in_parallel": 1, "units_in_series": 1}})
        self.assertGreaterEqual(found["design"]["plates"], 301)
        small = {"plate_length": 0.5, "plate_width": 0.1, "plates": 135}
        self.assertTrue(self.design({**case, "duty": "200 kW", "search": small})["feasible"])

    def test_listing_another_size_loses_no_row_of_the_table(self):
        case = {**example("any_exchanger"), "exchanger": "gasketed_plate",
                "plate_table": "makers_plates.csv"}
        costs = [cost(self.design({**case, "search": {"plate_length": each, "plate_width": 0.33}}))
                 for each in ([0.62], [0.62, 3.0])]
        self.assertLessEqual(costs[1], costs[0])

    def test_a_bad_row_of_plates_is_refused_by_its_line(self):
        self.save("name,length [mm],width [mm],port [mm]\nA,500,200,60\nB,500,200,150\n", "own.csv")
        case = {"exchanger": "gasketed_plate", "plate_table": "own.csv", "duty": "2 MW",
                "hot": water(80, 50), "cold": water(30, 60)}
        self.refused("design", self.save(case), naming="line 3")
