"""Duties whose specification by release 1.1 was unsafe or incomplete, with no word of it."""

import html
import json

from program import EXACT, ROOT, ProgramTest, codes, hard, water

STEELS_FOR_HYDROGEN = {"cr_mo_1_25", "cr_mo_2_25", "cr_mo_5", "stainless_304", "stainless_321"}


def metals(result):
    return {result["design"]["tube_material"], *(
        result["construction"][f"{part}_material"] for part in ("shell", "channel", "tubesheet"))}


def limit(result, name):
    return next(each["value"] for each in result["constraints"] if each["name"] == name)


def cooler(**hot):
    return {"hot": {**water(85, 50, mass_flow=3, pressure="5 barg", fouling=0), **hot},
            "cold": water(25, 35, pressure="4 barg", fouling=0.00018)}


class Service(ProgramTest):
    def best(self, case, *options, status=0):
        return self.result("design", self.save(case), *EXACT, "--top", 1, *options, status=status)

    def safe(self, case, *options):
        found = self.best(case, *options)
        self.assertEqual(found["hazards"], [])
        return found

    def sheet(self):
        page = html.unescape(self.text_of("report.html"))
        return page[page.index("specification sheet"):]

    def test_hot_hydrogen_gets_an_alloy_and_welded_joints(self):
        found = self.safe(hard("hot_hydrogen_carbon_steel"), "--out", "report.html")
        self.assertLessEqual(metals(found), STEELS_FOR_HYDROGEN)
        self.assertEqual(found["design"]["tube_material"], "cr_mo_2_25")
        self.assertRegex(found["construction"]["tema_type"], "[CND].[UTN]")
        for words in ("SA-213 T22", "strength-welded", "radiograph", "hydrogen", "ring joint"):
            self.assertIn(words, self.sheet())

    def test_what_a_case_states_wins_with_a_warning(self):
        case = {**hard("hot_hydrogen_carbon_steel"), "search": {"tube_material": "carbon_steel"}}
        found = self.best(case, "--out", "report.html")
        self.assertEqual(found["design"]["tube_material"], "carbon_steel")
        self.assertEqual(found["hazards"], ["hydrogen_attack"])
        self.assertIn("UNSAFE: The carbon steel of the tubes is attacked", self.sheet())
        rated = self.hxopt("rate", self.save(found["case"]))
        self.assertIn("UNSAFE", rated.stdout)
        self.assertNotIn("Meets every limit", rated.stdout)

    def test_a_gasket_suits_the_fluid_and_the_design_temperature(self):
        found = self.safe(hard("gasket_attacked"))
        self.assertNotEqual(found["exchanger"], "gasketed_plate")
        asked_for = self.best({**hard("gasket_attacked"), "exchanger": "gasketed_plate"})
        self.assertEqual(asked_for["hazards"], ["gasket_unsuited"])
        found = self.safe(hard("gasket_below_design_temperature"))
        self.assertEqual(found["design"]["gasket"], "epdm")

    def test_a_cold_stream_has_a_minimum_design_temperature(self):
        found = self.safe(hard("no_minimum_temperature"))
        self.assertEqual(found["mechanical"]["cold_min_design_temperature_degC"], -60)
        self.assertEqual(found["design"]["tube_material"], "stainless_304")
        self.assertNotIn("carbon_steel", metals(found))

    def test_a_high_pressure_gets_its_head_and_a_rupture_notice(self):
        found = self.safe(hard("high_pressure_head_and_rupture"))
        self.assertEqual(found["design"]["tube_side"], "hot")
        self.assertEqual(found["construction"]["tema_type"][0], "D")
        self.assertIn("tube_rupture", codes(found))
        self.assertEqual({each["class"] for each in found["nozzles"]}, {150, 900})

    def test_a_vacuum_condenser_is_designed_for_vacuum_and_has_a_vent(self):
        found = self.safe(hard("vacuum_not_on_sheet"), "--out", "report.html")
        self.assertIs(found["mechanical"]["hot_full_vacuum"], True)
        self.assertIs(found["mechanical"]["cold_full_vacuum"], False)
        self.assertIn("vent for inert gas", self.sheet())
        self.assertNotIn("search", self.sheet().split("</table>")[0])

    def test_unlike_metals_strain_a_fixed_bundle(self):
        case = hard("dissimilar_expansion")
        case["search"]["bundle"] = "fixed_tubesheet"
        built = self.safe(case)["construction"]
        self.assertEqual(built["expansion_joint"], "yes")
        self.assertLess(built["metal_temperature_difference"], 25)
        # At one temperature the metals differ by 99 K of steel, and the tubes are not at one.
        self.assertAlmostEqual(built["equivalent_temperature_difference"], 99,
                               delta=2 * built["metal_temperature_difference"])

    def test_vibration_has_a_margin_that_a_rating_only_warns_of(self):
        found = self.safe(hard("vibration_no_margin"))
        self.assertLessEqual(limit(found, "fluid_elastic_ratio"), 0.8)
        self.assertIn("acoustic_frequency", found["vibration"])
        self.assertAlmostEqual(found["mechanical"]["hot_min_design_temperature_degC"], -42.1, 1)
        case = {**found["case"], "practice": {"vibration_margin": 0.3}}
        self.assertIn("vibration_margin", codes(self.rated(case)))

    def test_a_kettle_has_space_for_its_vapour(self):
        found = self.safe(hard("kettle_vapour_space"))
        self.assertGreaterEqual(limit(found, "vapour_space"), 1)
        self.assertGreater(found["kettle"]["diameter"] - found["kettle"]["weir_height"], 0.5)
        case = found["case"]
        case["design"]["kettle_diameter"] = 1.45 * case["design"]["shell_diameter"]
        self.assertIn("kettle_entrainment", codes(self.rated(case)))

    def test_plates_get_a_margin_in_place_of_tubular_fouling(self):
        case = hard("plate_tubular_fouling")
        found = self.safe(case)
        self.assertEqual((found["hot"]["fouling"], found["cold"]["fouling"]), (0, 0))
        self.assertTrue(0.1 <= found["plate_pack"]["fouling_margin"] <= 0.25)
        case["hot"]["fouling"] = case["cold"]["fouling"] = 0.000088
        stated = self.safe(case)
        self.assertIn("plate_fouling_high", codes(stated))
        self.assertClose(stated["u_clean"] / stated["u_fouled"] - 1,
                         stated["u_clean"] * 0.000176, 1e-9)

    def test_a_high_pressure_gets_a_thicker_wall_or_a_stronger_metal(self):
        self.safe(hard("thick_tube_refused"))
        case = cooler(pressure="330 barg")
        found = self.safe({**case, "search": {"tube_material": "carbon_steel", "tube_od": 0.01905}})
        self.assertLess(found["design"]["tube_bwg"], 12)

    def test_what_was_not_checked_is_in_the_headline_and_on_the_sheet(self):
        done = self.hxopt("design", self.save(hard("no_fouling_unsaid")), *EXACT, "--top", 1,
                          "--out", "report.html", "--out", "result.json")
        found = json.loads(self.text_of("result.json"))
        self.assertIn("no_fouling_stated", codes(found))
        self.assertIn("Not checked: fouling of both streams", " ".join(done.stdout.split()))
        self.assertIn("Not checked: fouling of both streams", self.sheet())
        self.assertEqual(self.safe(cooler())["not_checked"], [])
        unknown = cooler(fluid={"density": 1800, "specific_heat": 1500, "viscosity": "8 cP",
                                "conductivity": 0.35})
        self.assertRegex(self.safe(unknown)["not_checked"][0], "metal for the hot stream")

    def test_each_stated_service_makes_its_demands(self):
        def tubes_for(**hot):
            return self.safe(cooler(**hot))["design"]["tube_material"]

        self.assertEqual(tubes_for(service="caustic", inlet_temperature="120 degC"), "monel_400")
        self.assertIn(tubes_for(chloride_content="5000 mg/L"), ("copper_nickel", "titanium"))
        self.assertEqual(tubes_for(service="sour", chloride_content="5000 mg/L"), "titanium")
        lethal = self.safe({**cooler(service="lethal", fouling=0.0006), "exchanger": "any"})
        self.assertEqual([each["feasible"] for each in lethal["kinds"]
                          if each["exchanger"] in ("compabloc", "gasketed_plate")], [False] * 2)
        self.assertNotEqual(lethal["design"].get("bundle"), "floating_head")
        milk = self.safe(cooler(service="hygienic"))
        self.assertEqual(milk["design"]["tube_side"], "hot")
        self.assertIn("double tubesheets", " ".join(milk["requirements"]))
        self.assertEqual(tubes_for(fluid="demin water"), "stainless_304")
        self.assertEqual(tubes_for(fluid="carbon dioxide", pressure="20 barg"), "stainless_304")
        self.assertEqual(tubes_for(fluid="carbon dioxide", pressure="20 barg", service=[]),
                         "carbon_steel")
        oxygen = cooler(fluid="oxygen", pressure="41 bar", inlet_temperature="160 degC")
        found = self.safe(oxygen)
        self.assertNotIn(found["design"]["tube_material"], ("carbon_steel", "titanium"))
        self.assertLessEqual(found["hot"]["velocity"], 10.98)
        oxygen["hot"]["inlet_temperature"] = "230 degC"
        self.assertEqual(self.best(oxygen, status=3)["search"]["evaluations"], 0)

    def test_a_liquefied_gas_is_designed_for_its_pressure_at_standstill(self):
        case = json.loads((ROOT / "benchmarks" / "duties" / "propane_chiller.json").read_text())
        found = self.safe(case)
        self.assertAlmostEqual(found["mechanical"]["cold_design_pressure"], 19.13e5, delta=1e4)
        found["case"]["cold"]["design_pressure"] = "10 barg"
        self.assertEqual(self.rated(found["case"])["hazards"], ["standstill_pressure"])

    def test_an_upset_is_remarked_on(self):
        case = cooler(fluid="Therminol 66", inlet_temperature="240 degC",
                      outlet_temperature="200 degC")
        self.assertIn("blocked_in_relief", codes(self.safe(case)))
        case = {**cooler(pressure="14 barg"), "exchanger": "gasketed_plate"}
        self.assertIn("tube_rupture", codes(self.safe(case)))
        case = cooler(inlet_temperature="30 degC", outlet_temperature="20 degC")
        case["cold"].update(fluid="methanol", inlet_temperature="-20 degC",
                            outlet_temperature="-10 degC")
        found = self.safe(case)
        self.assertIn("freezes_if_flow_stops", codes(found))
        self.assertEqual(found["mechanical"]["hot_min_design_temperature_degC"], -25)

    def test_bad_service_input_is_refused(self):
        for stream, field in (({"service": ["sour", "acid"]}, "hot.service"),
                              ({"hydrogen_partial_pressure": "9 bar"}, "hydrogen_partial_pressure"),
                              ({"caustic_strength": 30}, "hot.caustic_strength")):
            self.refused("design", self.save(cooler(**stream)), naming=field)
