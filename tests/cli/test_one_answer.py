"""The same exchanger and streams give the same answer, by whichever way they come in."""

from program import EXACT, ProgramTest, codes, example, water

PLATES = {"plates": 101, "plate_width": 0.6, "plate_length": 1.2, "chevron_angle": 45}


def steam_on_plates(pressure, plates):
    return {"basis": "textbook", "exchanger": "gasketed_plate",
            "hot": {"fluid": "steam", "pressure": pressure, "max_pressure_drop": "90 kPa"},
            "cold": {"fluid": "water", "mass_flow": 15, "inlet_temperature": "30 degC"},
            "design": {**PLATES, "plates": plates, "plate_width": 0.8, "port_diameter": 0.39}}


def limit(result, name):
    return next(each for each in result["constraints"] if each["name"] == name)


class Predictions(ProgramTest):
    def test_a_condenser_that_loses_much_pressure_does_its_predicted_duty_and_no_more(self):
        for pressure, plates in (("0.2 bar", 31), ("1 bar", 21), ("1 bar", 61)):
            case = steam_on_plates(pressure, plates)
            predicted = self.rated(case)
            self.assertTrue(limit(predicted, "f_factor")["met"])
            spare = [self.rated({**case, "duty": share * predicted["duty"]})["overdesign"]
                     for share in (0.9, 0.99, 0.9999, 1.0, 1.01)]
            self.assertEqual(spare, sorted(spare, reverse=True))
            self.assertAlmostEqual(spare[2], 0.0, delta=0.01)
            self.assertLess(spare[4], 0.0)

    def test_spare_area_falls_steadily_as_the_duty_and_its_loss_rise(self):
        self.save({"exchanger": "compabloc", "hot": {"fluid": "steam", "pressure": "0.15 bar"},
                   "cold": {"fluid": "water", "mass_flow": 30, "inlet_temperature": "14 degC"},
                   "design": {"plates": 61, "plate_width": 0.75, "chevron_angle": 60,
                              "channel_gap": 0.003}})
        spare = [point["overdesign"] for point in self.result(
            "sweep", "case.json", "--vary", "duty=1000:1200kW:41")["points"]]
        for before, after in zip(spare, spare[1:]):
            self.assertTrue(0.0 < before - after < 0.05, spare)

    def test_a_vapour_that_the_exchanger_can_condense_is_condensed(self):
        case = {"hot": {"fluid": "steam", "pressure": "0.15 bar", "mass_flow": 0.309,
                        "inlet_temperature": "94 degC"},
                "cold": {"fluid": "water", "mass_flow": 100, "inlet_temperature": "44 degC"},
                "design": {"shell_diameter": 0.438, "tube_side": "hot", "tube_passes": 1,
                           "tube_length": 9, "tube_od": 0.01905, "tube_bwg": 14, "baffles": 8,
                           "tube_pitch": 0.02381, "layout": 30, "baffle_cut": 0.25}}
        predicted = self.rated(case)
        case["hot"]["outlet_vapour_fraction"] = 0
        stated = self.rated(case)
        self.assertGreater(stated["overdesign"], 0.0)
        self.assertClose(predicted["duty"], stated["duty"], 1e-6)

    def test_a_service_fouls_as_the_predicted_outlet_says(self):
        case = example("installed_cooler")
        case["hot"]["inlet_temperature"] = "110 degC"
        case["cold"].update(inlet_temperature="45 degC", fouling="seawater")
        predicted = self.rated(case)
        self.assertEqual(predicted["cold"]["fouling"], 176e-6)
        case["cold"]["outlet_temperature"] = f"{predicted['cold']['outlet_temperature_degC']} degC"
        self.assertAlmostEqual(self.rated(case)["overdesign"], 0.0, delta=1e-6)

    def test_a_duty_that_the_readings_contradict_is_named(self):
        case = example("installed_cooler")
        case["hot"]["outlet_temperature"] = "60.4 degC"
        self.assertNotIn("heat_imbalance", codes(self.rated({**case, "duty": "395 kW"})))
        self.assertIn("heat_imbalance", codes(self.rated({**case, "duty": "345 kW"})))


class Plants(ProgramTest):
    def test_a_loop_of_one_cooler_is_that_cooler(self):
        for inlet in ("110 degC", "150 degC"):
            loop = example("seven_cooler_loop")
            cooler = loop["coolers"][0]
            cooler["hot"]["inlet_temperature"] = inlet
            cold = {"fluid": "water", "mass_flow": 25, "inlet_temperature": "28 degC",
                    "fouling": "treated tower water"}
            history = self.result("cooling", self.save(
                {"water": cold, "coolers": [cooler], "steps": 1}))["history"]
            alone = self.rated({"hot": cooler["hot"], "cold": cold,
                                "design": {**cooler["design"], "tube_side": "cold"}})
            self.assertEqual(alone["cold"]["fouling"], 352e-6)
            self.assertClose(history[0]["loop_duty"], alone["duty"], 1e-5)

    def network(self, hot, cold):
        ends = ({"inlet_temperature": "170 degC", "target_temperature": "60 degC"},
                {"inlet_temperature": "20 degC", "target_temperature": "130 degC"})
        return self.result("network", self.save({
            "streams": [{"name": name, "mass_flow": 20, "path": ["E"], **end, **stream}
                        for name, end, stream in zip("hc", ends, (hot, cold))],
            "exchangers": [{"name": "E", "exchanger": "gasketed_plate", "design": PLATES}]}))

    def test_a_network_takes_a_service_at_its_units_own_temperatures(self):
        # The crude leaves this unit below 120 degC at the larger flow, and above it at the smaller.
        for flow, resistance in ((80, 352e-6), (10, 704e-6)):
            named, stated = (self.network({"fluid": "water"},
                                          {"fluid": "crude", "fouling": each, "mass_flow": flow})
                             for each in ("salty crude", resistance))
            self.assertEqual(named["exchangers"][0]["duty"], stated["exchangers"][0]["duty"])
        self.assertIn("typical_fluid", codes(named))

    def test_a_network_warns_of_a_metal_that_corrodes(self):
        brine = {"fluid": "seawater", "target_temperature": "90 degC", "mass_flow": 80}
        self.assertIn("metal_for_seawater", codes(self.network({"fluid": "water"}, brine)))


class Edits(ProgramTest):
    def test_readings_do_not_take_the_duty_that_the_base_was_designed_for(self):
        self.hxopt("design", "toluene_hairpin.json", *EXACT, "--out", "base.json")
        base = self.result("rate", "base.json")
        rows = self.result("batch", self.save(
            "hot.mass_flow,cold.mass_flow\n" + "".join(
                f"{share * base['hot']['mass_flow']},{share * base['cold']['mass_flow']}\n"
                for share in (0.9, 0.7)), "rows.csv"), "--rate", "--base", "base.json")["results"]
        self.assertClose(rows[0]["duty"], 0.9 * 49e3, 1e-9)
        self.assertClose(rows[1]["duty"], 0.7 * 49e3, 1e-9)

    def test_another_shell_has_its_own_tubes_in_a_sweep_and_in_a_table(self):
        case = example("installed_cooler")
        del case["design"]["tube_count"]
        case["design"]["shell_diameter"] = "400 mm"
        tubes = self.rated(case)["design"]["tube_count"]
        points = self.result("sweep", "installed_cooler.json", "--vary",
                             "shell_diameter=400,336mm")["points"]
        rows = self.result("batch", self.save("name,design.shell_diameter\na,0.4\nb,0.3362\n",
                                              "rows.csv"),
                           "--rate", "--base", "installed_cooler.json")["results"]
        self.assertEqual([each["design"]["tube_count"] for each in (*points, *rows)],
                         [tubes, 102, tubes, 102])

    def test_a_sweep_takes_what_a_case_takes(self):
        for side, key, typed, last in (
                ("cold", "mass_flow", "50:70 m3/h:3", "70 m3/h"),
                ("hot", "fouling", "3000,5000 W/m2K", "5000 W/m2K"),
                ("cold", "fouling", "0.0002,seawater", "seawater"),
                ("cold", "fouling", "seawater,0.002 h-ft2-F/Btu,0.001", "0.001 h-ft2-F/Btu"),
                ("cold", "fluid.viscosity", "0.8,1cSt",
                 {"name": "seawater", "viscosity": "1 cSt"})):
            case = example("installed_cooler")
            case[side][key.split(".")[0]] = last
            points = self.result("sweep", "installed_cooler.json", "--vary",
                                 f"{side}.{key}={typed}")["points"]
            self.assertEqual(points[-1]["duty"], self.rated(case)["duty"], key)

    def test_an_edit_that_is_not_read_is_named(self):
        saved = self.result("rate", "installed_cooler.json")
        self.assertNotIn("result_edited", codes(self.rated(saved)))
        saved["design"]["baffles"] = 5
        self.assertIn("result_edited", codes(self.rated(saved)))

    def test_a_design_fits_its_shell_at_a_lower_flow_too(self):
        self.hxopt("design", "toluene_cooler.json", *EXACT, "--out", "best.json")
        for point in self.result("sweep", "best.json", "--vary",
                                 "hot.mass_flow=10:40t/h:4")["points"]:
            self.assertNotIn("tubes_do_not_fit", codes(point))

    def test_a_companys_values_never_pass_for_another_basis(self):
        self.save({**example("installed_cooler"), "basis": "company_basis.json"})
        self.refused("sweep", "case.json", "--vary", "basis=shop,textbook", naming="company")
        self.hxopt("rate", "case.json", "--out", "saved.json")
        self.assertIn("basis_values_kept",
                      codes(self.result("rate", "saved.json", "--basis", "textbook")))


class Bases(ProgramTest):
    def test_a_cases_fluid_takes_nothing_from_the_basis(self):
        case = example("installed_cooler")
        basis = self.save({"cold": {"fluid": case["hot"]["fluid"]}}, "b.json")
        case["cold"]["fluid"] = {"name": "ethylene glycol", "mass_fraction": 0.5}
        self.assertEqual(self.rated({**case, "basis": basis})["duty"], self.rated(case)["duty"])

    def test_a_case_may_adjust_the_fluid_of_its_basis(self):
        glycol = {"name": "ethylene glycol", "mass_fraction": 0.3}
        case = example("installed_cooler")
        case["cold"]["fluid"] = {**glycol, "mass_fraction": 0.4}
        whole = self.rated(case)
        case.update(basis=self.save({"cold": {"fluid": glycol}}, "b.json"))
        case["cold"]["fluid"] = {"mass_fraction": 0.4}
        self.assertEqual(self.rated(case)["duty"], whole["duty"])

    def test_a_stated_bound_lifts_the_one_of_the_basis_that_it_crosses(self):
        case = {**example("installed_cooler"), "limits": {"length_to_diameter": {"min": 35}}}
        self.assertNotIn("max", limit(self.rated(case), "length_to_diameter"))

    def test_a_network_takes_the_search_keys_of_its_own_kind(self):
        basis = self.save({"search": {"tube_od": "25.4 mm", "chevron_angle": 45}}, "b.json")
        result = self.result("network", "crude_preheat_network.json", "--basis", basis)
        self.assertEqual(result["case"]["search"]["chevron_angle"], 45)
        self.assertNotIn("tube_od", result["case"]["search"])


class Spellings(ProgramTest):
    def test_compact_dates_are_dates(self):
        lines = self.text_of("cooler_readings.csv").splitlines()
        self.save("\n".join(lines[:2] + [line.replace("-", "") for line in lines[2:]]), "rows.csv")
        dashed, compact = (
            [each["days"] for each in self.result(
                "batch", table, "--rate", "--base", "installed_cooler.json")["fouling_history"]]
            for table in ("cooler_readings.csv", "rows.csv"))
        self.assertEqual(compact, dashed)

    def test_a_water_gauge_is_a_unit_of_drop(self):
        case = example("installed_cooler")
        case["cold"]["max_pressure_drop"] = "5000 mmWG"
        self.assertClose(limit(self.rated(case), "cold_pressure_drop")["max"], 49033, 1e-4)

    def test_fit_takes_the_title_that_it_asks_for(self):
        rows = "".join(f"45,{re},{re ** -0.2}\n" for re in (100, 300, 1000, 3000, 10000))
        plain, asked = (self.result("fit", self.save(f"chevron_angle,reynolds,{title}\n{rows}",
                                                     "f.csv"))["friction"]
                        for title in ("f", "f (Darcy)"))
        self.assertEqual(asked, plain)

    def test_a_misspelt_column_of_a_plate_table_is_named(self):
        self.save("plate_length [mm],plate_width [mm],port dia [mm]\n1200,600,150\n", "plates.csv")
        result = self.rated({"exchanger": "gasketed_plate", "plate_table": "plates.csv",
                             "hot": water(80, 50, mass_flow=20), "cold": water(20, 40),
                             "design": PLATES})
        self.assertIn("port dia", result["warnings"][codes(result).index("columns_not_used")])

    def test_an_oil_that_never_flows_is_refused(self):
        case = example("installed_cooler")
        case["hot"]["fluid"] = {"api_gravity": 10, "viscosities": [
            {"temperature": "20 degC", "viscosity": "5e6 cSt"},
            {"temperature": "50 degC", "viscosity": "4.99e6 cSt"}]}
        self.refused("rate", self.save(case), naming="viscosities")


class Counts(ProgramTest):
    def test_the_candidates_of_two_shell_types_add_up(self):
        def candidates(*types):
            case = {**example("methanol_cooler"),
                    "search": {"baffle_type": "single_segmental", "tema_type": types}}
            return self.result("design", self.save(case), *EXACT)["search"]["candidates"]

        self.assertEqual(candidates("ael", "aju"), candidates("ael") + candidates("aju"))
