"""Streams that condense or boil: their balance, continuity, predictions, reports and refusals."""

import copy
import json
import math
import random

import openpyxl
from iapws import IAPWS97

from program import QUICK, ROOT, ProgramTest, codes, example

OIL = {"density": 850, "specific_heat": 2000, "viscosity": "1 cP", "conductivity": 0.13}
SHELL = {"shell_diameter": 0.591, "table_option": 3, "tube_bwg": 14, "tube_passes": 2,
         "tube_length": 4.0, "baffles": 8, "baffle_cut": 0.3, "tube_side": "cold",
         "tube_count": 340, "shell_nozzle_bore": 0.25, "tube_nozzle_bore": 0.25,
         "inlet_room": 0.08, "outlet_room": 0.03, "impingement_plate": "yes",
         "shell_outlet_bore": 0.15, "tube_outlet_bore": 0.15}
PACK = {"plates": 119, "plate_width": 0.5, "chevron_angle": 45, "cold_passes": 3}
CONDENSERS = {
    "horizontal shell": ("shell_and_tube", SHELL),
    "vertical shell": ("shell_and_tube", {**SHELL, "orientation": "vertical"}),
    "two shells": ("shell_and_tube", {**SHELL, "shells_in_series": 2, "baffles": 6}),
    "horizontal tubes": ("shell_and_tube", {**SHELL, "tube_side": "hot"}),
    "vertical tubes": ("shell_and_tube", {**SHELL, "tube_side": "hot", "tube_passes": 1,
                                          "orientation": "vertical"}),
    "compabloc": ("compabloc", {**PACK, "hot_nozzle_bore": 0.25, "cold_nozzle_bore": 0.2}),
    "gasketed": ("gasketed_plate", {**PACK, "plate_length": 1.35, "plate_width": 0.63}),
}
KETTLE = {"shell_diameter": 0.591, "table_option": 6, "layout": 90, "tube_bwg": 14,
          "tube_passes": 2, "tube_length": 4.0, "shell_nozzle_bore": 0.2, "tube_nozzle_bore": 0.2}


def saturation(pressure):
    return IAPWS97(P=pressure / 1e6, x=0).T - 273.15


def water_enthalpy(pressure, stream, end):
    fraction = stream[f"{end}_vapour_fraction"]
    temperature = stream[f"{end}_temperature_degC"]
    if abs(temperature - saturation(pressure)) < 1e-6:
        return 1e3 * IAPWS97(P=pressure / 1e6, x=fraction).h
    return 1e3 * IAPWS97(P=pressure / 1e6, T=temperature + 273.15).h


def heater(name, **hot):
    exchanger, design = CONDENSERS[name]
    return {"exchanger": exchanger, "design": design,
            "hot": {"fluid": "steam", "pressure": 3e5, "fouling": 1e-4, **hot},
            "cold": {"fluid": OIL, "mass_flow": 40, "inlet_temperature": "30 degC",
                     "outlet_temperature": "70 degC", "fouling": 2e-4}}


class Laws(ProgramTest):
    def test_latent_and_sensible_heat_balance_against_iapws(self):
        draw = random.Random(17)
        for trial in range(21):
            pressure = 1e5 * 10 ** draw.uniform(0, 1.3)
            boiling = saturation(pressure)
            ends = draw.choice([{}, {"inlet_vapour_fraction": draw.uniform(0.6, 1)},
                                {"inlet_temperature": f"{boiling + draw.uniform(1, 90)} degC"}])
            ends |= draw.choice([{}, {"outlet_vapour_fraction": draw.uniform(0, 0.5)},
                                 {"outlet_temperature": f"{boiling - draw.uniform(1, 20)} degC"}])
            result = self.rated(heater(list(CONDENSERS)[trial % 7], pressure=pressure, **ends))
            hot, zones = result["hot"], result["zones"]
            given = hot["mass_flow"] * (water_enthalpy(pressure, hot, "inlet")
                                        - water_enthalpy(pressure, hot, "outlet"))
            self.assertClose(given, 40 * 2000 * 40, 1e-6)
            self.assertClose(sum(zone["duty"] for zone in zones), given, 1e-6)
            self.assertClose(sum(zone["area"] for zone in zones), result["required_area"], 1e-9)
            self.assertClose(result["u_fouled"] * result["required_area"]
                             * result["mean_temperature_difference"], given, 1e-6)
            self.assertClose(result["area"] / result["required_area"], 1 + result["overdesign"],
                             1e-9)
            self.assertGreaterEqual([zone["regime"] for zone in zones].count("condensing"), 10)

    def test_a_kettle_boils_what_iapws_says(self):
        result = self.rated({
            "hot": {"fluid": OIL, "mass_flow": 20, "inlet_temperature": "230 degC",
                    "outlet_temperature": "180 degC"}, "design": KETTLE,
            "cold": {"fluid": "water", "pressure": 4e5, "inlet_temperature": "90 degC",
                     "outlet_vapour_fraction": 0.9}})
        cold = result["cold"]
        self.assertClose(cold["mass_flow"] * (water_enthalpy(4e5, cold, "outlet")
                                              - water_enthalpy(4e5, cold, "inlet")), 2e6, 1e-6)
        # The cold feed adds no driving force.
        ends = (230 - saturation(4e5), 180 - saturation(4e5))
        self.assertClose(result["mean_temperature_difference"],
                         50 / math.log(ends[0] / ends[1]), 1e-9)

    def test_results_are_continuous_across_the_dew_and_bubble_points(self):
        boiling = saturation(3e5)
        for name in CONDENSERS:
            saturated = self.rated(heater(name))
            for ends in ({"inlet_temperature": f"{boiling + 0.01} degC"},
                         {"inlet_vapour_fraction": 0.99999}, {"outlet_vapour_fraction": 1e-5},
                         {"outlet_temperature": f"{boiling - 0.01} degC"}):
                with self.subTest(name=name, ends=ends):
                    near = self.rated(heater(name, **ends))
                    self.assertClose(near["required_area"], saturated["required_area"], 0.003)
                    self.assertClose(near["hot"]["pressure_drop"],
                                     saturated["hot"]["pressure_drop"], 0.03)

    def test_a_first_drop_of_condensate_changes_little(self):
        for name in CONDENSERS:
            areas = []
            for outlet in ({"outlet_temperature": f"{saturation(3e5) + 0.01} degC"},
                           {"outlet_vapour_fraction": 0.999999}):
                case = heater(name, inlet_temperature="160 degC", mass_flow=0.5, **outlet)
                del case["cold"]["outlet_temperature"]
                areas.append(self.rated(case)["required_area"])
            with self.subTest(name=name):
                self.assertClose(areas[1], areas[0], 0.02)

    def test_the_saturation_temperature_falls_with_the_pressure(self):
        for name in CONDENSERS:
            case = heater(name, pressure=4e4)
            case["cold"].update(mass_flow=45, outlet_temperature="50 degC")
            result = self.rated(case)
            hot = result["hot"]
            least = saturation(4e4 - hot["pressure_drop"])
            with self.subTest(name=name):
                self.assertClose(result["condensation"]["saturation_drop"],
                                 saturation(4e4) - least, 0.1)
                self.assertLess(result["mean_temperature_difference"], result["lmtd"] - 0.1)
                self.assertGreater(result["mean_temperature_difference"],
                                   20 / math.log((least - 30) / (least - 50)))

    def test_inert_gas_costs_area(self):
        def with_range(kelvins):
            rows = [{"temperature": f"{130 - kelvins / 2} degC", "enthalpy": 0,
                     "vapour_fraction": 0.1},
                    {"temperature": f"{130 + kelvins / 2} degC", "enthalpy": 4e5,
                     "vapour_fraction": 1}]
            vapour = {"density": 9, "specific_heat": 2000, "viscosity": 1e-5, "conductivity": 0.02}
            return {"heat_curve": rows, "liquid": OIL, "vapour": vapour}
        for name in set(CONDENSERS) - {"horizontal tubes"}:
            pure, mixed = (self.rated(heater(name, fluid=with_range(fall))) for fall in (0, 25))
            self.assertEqual(pure["condensation"]["gas_resistance_share"], 0)
            self.assertLess(mixed["u_fouled"], 0.97 * pure["u_fouled"], name)


class Predictions(ProgramTest):
    def check_uses_the_whole_area(self, case, result):
        self.assertTrue(result["outlets_predicted"])
        stated = copy.deepcopy(case)
        for side in ("hot", "cold"):
            stream = result[side]
            if "outlet_vapour_fraction" in stream:
                stated[side].update({key: stream[key]
                                     for key in ("mass_flow", "outlet_vapour_fraction")})
            else:
                stated[side]["outlet_temperature"] = f"{stream['outlet_temperature_degC']} degC"
        again = self.rated(stated)
        self.assertAlmostEqual(again["overdesign"], 0, delta=1e-4)
        self.assertAlmostEqual(again["imbalance"], 0, delta=1e-6)

    def test_rate_predicts_the_steam_flow_or_the_condensed_fraction(self):
        for name in CONDENSERS:
            case = heater(name)
            del case["cold"]["outlet_temperature"]
            drawn = self.rated(case)
            with self.subTest(name=name):
                self.check_uses_the_whole_area(case, drawn)
                case["hot"]["mass_flow"] = 1.3 * drawn["hot"]["mass_flow"]
                flooded = self.rated(case)
                self.assertTrue(0.1 < flooded["hot"]["outlet_vapour_fraction"] < 0.6)
                self.check_uses_the_whole_area(case, flooded)
                # A trap lets no condensate subcool.
                case["hot"]["mass_flow"] /= 2
                starved = self.rated(case)
                self.assertEqual(starved["hot"]["outlet_vapour_fraction"], 0)
                self.assertGreater(starved["overdesign"], 0.2)

    def test_another_vapour_subcools_in_the_area_that_is_left(self):
        case = heater("horizontal shell", fluid="toluene", inlet_vapour_fraction=1, mass_flow=4)
        del case["cold"]["outlet_temperature"]
        result = self.rated(case)
        self.assertTrue(30 < result["hot"]["outlet_temperature_degC"] < 140)
        self.assertIn("large_subcooling", codes(result))

    def test_rate_predicts_what_a_kettle_boils(self):
        case = {**example("kettle_reboiler"), "design": KETTLE}
        del case["cold"]["outlet_vapour_fraction"]
        result = self.rated(case)
        self.check_uses_the_whole_area(case, result)
        case["cold"]["mass_flow"] = 1
        self.assertIn("boils_dry", codes(self.rated(case)))
        del case["cold"]["mass_flow"]
        case["cold"]["outlet_vapour_fraction"] = 0.3
        self.assertClose(self.rated(case)["duty"], result["duty"], 1e-6)

    def test_no_prediction_passes_the_critical_flux_or_the_whole_pressure(self):
        case = {**example("kettle_reboiler"), "design": KETTLE}
        case["hot"]["pressure"] = "40 barg"
        del case["cold"]["mass_flow"]
        result = self.rated(case)
        self.assertClose(result["duty"] / result["area"], result["kettle"]["critical_flux"], 1e-6)
        self.assertFalse(result["feasible"])
        case = heater("horizontal shell", pressure=1e4, mass_flow=6)
        del case["cold"]["outlet_temperature"]
        self.refused("rate", self.save(case), naming="more than its whole pressure")


class Commands(ProgramTest):
    def test_the_examples_are_proved_warn_only_of_a_priced_rule_and_rate_again_alike(self):
        for name in ("steam_heater", "overhead_condenser", "kettle_reboiler"):
            self.hxopt("design", f"{name}.json", "--optimizer", "exact", "--out", "found.json")
            found = self.result("rate", "found.json")
            remarks = {"steam_heater": ["condensate_may_stall"],
                       "overhead_condenser": ["acoustic_resonance"]}.get(name, [])
            self.assertEqual(codes(found),
                             remarks + ["against_practice"] * len(found["surcharges"]))
            self.assertLess(sum(each["fraction"] for each in found["surcharges"]), 0.1)
            saved = json.loads(self.text_of("found.json"))
            self.assertTrue(saved["search"]["proved_optimal"])
            self.assertEqual(found["objectives"], saved["objectives"])
            self.assertIn(found["design"]["shell_type"], "K" if "kettle" in name else "EJ")

    def test_a_kettle_has_room_for_its_vapour_and_keeps_below_the_critical_flux(self):
        case = example("kettle_reboiler")
        case["hot"]["pressure"] = "9 barg"
        result = self.result("design", self.save(case), "--basis", "textbook", "--optimizer",
                             "exact")
        kettle, design = result["kettle"], result["design"]
        self.assertGreaterEqual(design["kettle_diameter"], kettle["weir_height"] + 0.25)
        self.assertGreater(design["kettle_diameter"], 1.6 * design["shell_diameter"])
        self.assertLessEqual(result["duty"] / result["area"], kettle["allowed_flux"])
        self.assertIn("high_boiling_flux", codes(result))
        self.assertLess(kettle["throttled_pressure"], result["hot"]["pressure"])
        wider = {**result["case"], "design": {**design, "kettle_diameter": 1.5}}
        for objective in ("purchase_cost", "mass"):
            self.assertGreater(self.rated(wider)["objectives"][objective],
                               1.1 * result["objectives"][objective])

    def test_any_labels_plates_and_passes_them_over_for_boiling(self):
        case = {**example("steam_heater"), "exchanger": "any"}
        # No gasket stands toluene, or steam that is much hotter than this.
        case["hot"]["pressure"] = "1 barg"
        case["cold"].update(fluid="water", outlet_temperature="80 degC")
        heated = self.result("design", self.save(case), "--optimizer", "exact")
        self.assertEqual([kind["feasible"] for kind in heated["kinds"]], [True] * 3 + [False])
        for kind in heated["kinds"][:3]:
            self.assertEqual("plate_condensation_estimate" in codes(kind),
                             kind["exchanger"] != "shell_and_tube")
        boiled = self.result(
            "design", self.save({**example("kettle_reboiler"), "exchanger": "any"}), *QUICK)
        self.assertEqual(codes(boiled).count("kind_not_searched"), 3)

    def test_pareto_sweep_and_batch_take_them(self):
        self.assertGreater(len(self.result("pareto", "kettle_reboiler.json", *QUICK)["front"]), 3)
        self.hxopt("sweep", self.save(heater("horizontal shell")), "--vary",
                   "hot.pressure=2bar,4bar", "--out", "swept.csv")
        low, high = (float(row["required_area"]) for row in self.rows_of("swept.csv"))
        self.assertGreater(low, 1.2 * high)
        table = self.save("name,cold.outlet_vapour_fraction\na,0.2\nb,60 %\n", "rows.csv")
        self.hxopt("batch", table, "--base", "kettle_reboiler.json", "--optimizer", "exact",
                   "--out", "rows_out.csv")
        first, second = self.rows_of("rows_out.csv")
        self.assertClose(float(second["duty"]), 3 * float(first["duty"]), 1e-9)
        self.assertEqual(float(second["cold.outlet_vapour_fraction"]), 0.6)

    def test_the_sheet_has_both_phases(self):
        case = {**example("kettle_reboiler"), "design": KETTLE}
        self.hxopt("rate", self.save(case), "--out", "sheet.xlsx")
        rows = {row[0]: [cell for cell in row[1:] if cell is not None] for row in
                openpyxl.load_workbook(self.folder / "sheet.xlsx").worksheets[0].values if row[0]}

        def row(label):
            return next(cells for title, cells in rows.items() if title.startswith(label))
        self.assertEqual([float(cell) for cell in row("Vapour or gas")[:2]], [0, 8.333])
        self.assertClose(float(row("Latent heat")[1]), 2201, 0.001)
        self.assertEqual(row("Density, vapour")[0], "-")
        self.assertTrue(row("Kettle ID"))

    def test_steam_and_named_fluids_are_taken_as_people_state_them(self):
        usual = self.rated(heater("horizontal shell"))["hot"]["mass_flow"]
        for hot in ({"inlet_temperature": "133.5 degC", "outlet_temperature": "133.5 degC"},
                    {"inlet_temperature": "133.6 degC", "outlet_temperature": "133.6 degC"},
                    {"pressure": None, "inlet_temperature": "133.5 degC",
                     "inlet_vapour_fraction": 1},
                    {"fluid": "water", "inlet_temperature": "134 degC",
                     "outlet_temperature": "133 degC"}):
            self.assertClose(self.rated(heater("horizontal shell", **hot))["hot"]["mass_flow"],
                             usual, 0.002)

    def test_a_rounded_boiling_point_never_loses_the_latent_heat_in_silence(self):
        ends = {"inlet_temperature": "170 degC", "outlet_temperature": "134 degC"}
        self.assertEqual(self.rated(heater("horizontal shell", **ends))["hot"]
                         ["outlet_vapour_fraction"], 0)
        self.assertIn("end_at_saturation", codes(self.rated(heater(
            "horizontal shell", fluid="toluene", pressure="1 atm", inlet_temperature="140 degC",
            outlet_temperature="111 degC"))))
        self.refused("rate", self.save(heater(
            "horizontal shell", pressure=None, inlet_vapour_fraction=1, outlet_vapour_fraction=0,
            **ends)), naming="may be superheated")

    def test_a_heat_curve_may_be_pasted_with_duties_and_gaps(self):
        pasted = ("Temperature (F)\tDuty (MMBtu/hr)\tVapor Mass Fraction\tVapor Mole Fraction\t"
                  "Liquid Density (kg/m3)\tVapor Density (kg/m3)\n"
                  "260\t0\t1\t1\t-\t9\n250\t-6\t0.4\t0.5\t610\t8\n240\t-10.9188\t0\t0\t620\t0\n")
        fluid = {"heat_curve": pasted, "liquid": {**OIL, "density": None},
                 "vapour": {"specific_heat": 2000, "viscosity": 1e-5, "conductivity": 0.02}}
        result = self.rated(heater("horizontal shell", fluid=fluid, mass_flow=9))
        self.assertClose(result["duty"], 3.2e6, 1e-4)
        self.assertEqual(result["hot"]["density"], 9)
        self.assertClose(result["hot"]["outlet_temperature_degC"], 115.556, 1e-5)
        self.hxopt("sweep", "case.json", "--vary", "hot.mass_flow=4.5,9", "--out", "swept.csv")
        self.assertClose(float(self.rows_of("swept.csv")[0]["duty"]), 1.6e6, 1e-4)


class Refusals(ProgramTest):
    def refuses(self, name, naming, command="design", **changes):
        case = example(name)
        for key, change in changes.items():
            case[key] = {**case.get(key, {}), **change} if isinstance(change, dict) else change
        self.refused(command, self.save(case), naming=naming)

    def test_what_is_not_modelled_is_refused_by_name(self):
        for naming, changes in (
                ("boiling inside tubes", {"search": {"tube_side": "cold"}}),
                ("boiling between plates", {"exchanger": "compabloc"}),
                ("thermosiphon", {"search": {"shell_type": "E"}}),
                ("thermosiphon", {"search": {"tema_type": "BEM"}}),
                ("thermosiphon", {"search": {"shell_type": "X"}}),
                ("thermosiphon", {"search": {"orientation": "vertical"}}),
                ("thermosiphon", {"exchanger": "thermosiphon"}),
                ("in parallel only", {"search": {"shells_in_series": 2}}),
                ("no baffles", {"search": {"baffle_cut": 0.3}}),
                ("one tube pass, or a pure one in two", {"search": {"tube_passes": 4}}),
                ("cannot superheat", {"cold": {"outlet_vapour_fraction": None,
                                               "outlet_temperature": "110 degC"}})):
            with self.subTest(changes=changes):
                self.refuses("kettle_reboiler", naming, **changes)
        self.refuses("steam_heater", "a kettle is for", search={"shell_type": "k"})
        self.refuses("steam_heater", "one downward pass", exchanger="compabloc",
                     search={"hot_passes": 2})
        self.refuses("kettle_reboiler", "boiling inside tubes", "rate",
                     design={**KETTLE, "tube_side": "cold"})

    def test_a_stream_may_not_change_phase_unasked(self):
        self.refuses("steam_heater", "or outlet_vapour_fraction",
                     hot={"fluid": "toluene", "pressure": "1 bar", "mass_flow": 5,
                          "inlet_temperature": "130 degC"})
        self.refuses("steam_heater", "boils", cold={"pressure": None, "fluid": "propane"})
        self.refuses("steam_heater", 'as its fluid "steam"',
                     hot={"fluid": OIL, "inlet_temperature": "120 degC",
                          "outlet_temperature": "120 degC"})

    def test_slips_are_named(self):
        for naming, hot in (
                ("hot.pressure", {"pressure": None}),
                ("gauge or absolute", {"inlet_temperature": "133.5 degC"}),
                ("contradicts the vapour fraction", {"inlet_temperature": "150 degC",
                                                     "inlet_vapour_fraction": 0.9}),
                ("must leave with less", {"inlet_vapour_fraction": 0.5,
                                          "outlet_vapour_fraction": 0.7}),
                ("give it as a heat_curve", {"fluid": "diesel", "inlet_vapour_fraction": 1}),
                ("only between", {"pressure": "200 bar"}),
                ("cannot stand for both phases", {"fluid": {"name": "steam", "density": 2}})):
            with self.subTest(hot=hot):
                self.refuses("steam_heater", naming, hot=hot)
        self.refuses("kettle_reboiler", "the pool in a kettle is mixed",
                     hot={"fluid": OIL, "inlet_temperature": "150 degC",
                          "outlet_temperature": "80 degC"},
                     cold={"inlet_vapour_fraction": None, "inlet_temperature": "40 degC"})

    def test_a_heat_curve_file_is_read_and_its_faults_are_named(self):
        whole = (ROOT / "tests/data/overhead_curve.csv").read_text(encoding="utf-8")
        case = {**example("overhead_condenser"), "design": SHELL}
        typed = self.rated(case)
        case["hot"]["fluid"] = {"heat_curve": self.save(whole, "curve.csv")}
        self.assertClose(self.rated(case)["required_area"], typed["required_area"], 0.003)
        self.refuses("kettle_reboiler", "critical_pressure", cold={"fluid": case["hot"]["fluid"]})
        self.save(whole.replace("mass fraction", "fraction"), "curve.csv")
        self.assertIn("fraction_taken_by_mass", codes(self.rated(case)))
        for naming, text in (
                ("only by moles", whole.replace("mass fraction", "mole fraction")),
                ("vapour fraction falls", whole.replace("0.6410", "0.9410")),
                ("temperature falls", whole.replace("76.34", "86.34")),
                ("has no liquid_viscosity", whole.replace("Liquid viscosity", "Other")),
                ("needs its unit", whole.replace(" [kJ/kg]", ""))):
            self.save(text, "curve.csv")
            self.refused("rate", self.save(case), naming=naming)
