"""Textbook condensers and kettles, typed in the books' own units."""

from program import ProgramTest

FILM = 5.678263  # W/m2K in a Btu/h ft2 F
FLUX = 3.154591
DUTY = 0.2930711
FOOT = 0.3048
PSI = 6894.757


def curve(rows, liquid, vapour, **more):
    """Rows of degF, Btu/lb and vapour fraction; phases of lb/ft3, Btu/lb F, cP and Btu/h ft F."""
    def phase(values):
        units = ("lb/ft3", "Btu/lb-F", "cP", "Btu/h-ft-F")
        keys = ("density", "specific_heat", "viscosity", "conductivity")
        return {key: f"{value} {unit}" for key, value, unit in zip(keys, values, units)}
    return {"heat_curve": [{"temperature": f"{t} degF", "enthalpy": f"{h} Btu/lb",
                            "vapour_fraction": x} for t, h, x in rows],
            "liquid": phase(liquid), "vapour": phase(vapour), **more}


def condenser(hot, water, fouling, **design):
    """Kern leaves out the wall, the tubesheets, vapour shear and the fall of saturation."""
    return {"basis": "textbook", "hot": {"pressure_drop_factor": 0.05, **hot},
            "cold": {"fluid": {"density": 994, "specific_heat": 4186.8, "viscosity": "0.72 cP",
                               "conductivity": 0.62},
                     "inlet_temperature": f"{water[0]} degF",
                     "outlet_temperature": f"{water[1]} degF",
                     "fouling": f"{fouling * 0.62 / 0.75} h-ft2-F/Btu"},
            "model": {"vapour_shear": "ignored"},
            "design": {"tube_od": "0.75 in", "tube_bore": "0.62 in", "layout": 30, "tube_passes": 4,
                       "tube_side": "cold", "baffle_cut": 0.25, "tubesheet_thickness": 0,
                       "wall_conductivity": 1000, **design}}


def propanol(liquid, fouling, **design):
    fluid = curve([(244, 285, 1), (244, 0, 0)], liquid, (0.238, 0.45, 0.010, 0.013))
    return condenser({"fluid": fluid, "mass_flow": "60000 lb/h", "pressure": "15 psig"}, (85, 120),
                     fouling, shell_diameter="31 in", tube_count=766, tube_pitch="0.9375 in",
                     **design)


class Books(ProgramTest):
    def test_kern_12_1_condenses_propanol_on_a_horizontal_bundle(self):
        case = propanol((49.9, 0.7, 0.62, 0.094), 0.0032, tube_length="8 ft", baffles=2)
        case["model"]["shell_side"] = "kern"
        result = self.rated(case)
        self.assertClose(result["duty"] / DUTY, 17.1e6, 1e-6)
        self.assertClose(1.8 * result["mean_temperature_difference"], 140.8, 0.003)
        self.assertClose(result["area"] / FOOT ** 2, 1203, 0.001)
        self.assertClose(result["hot"]["film_coefficient"] / FILM, 172, 0.05)
        self.assertClose(result["u_clean"] / FILM, 148.3, 0.05)
        self.assertClose(result["u_required"] / FILM, 101.0, 0.003)
        # Kern takes half of the all-vapour loss, where Grant and Chisholm average 0.58 of it.
        bundle = (result["hot"]["pressure_drop"] - result["hot"]["nozzle_pressure_drop"]) / 0.05
        self.assertClose(bundle / PSI, 1.2 * 0.58 / 0.5, 0.1)

    def test_kern_12_2_needs_less_area_with_a_wavy_film(self):
        result = self.rated(propanol((47.4, 0.7, 0.65, 0.0945), 0.00415, tube_length="12 ft",
                                     baffles=4, orientation="vertical"))
        self.assertClose(result["hot"]["film_coefficient"] / FILM, 138, 0.03)
        self.assertClose(result["u_required"] / FILM, 67.3, 0.003)
        self.assertGreater(result["overdesign"], 0.1)

    def test_kern_12_3_desuperheats_butane_on_a_wet_wall(self):
        fluid = curve([(200, 139 + 0.44 * 70, 1), (130, 139, 1), (125, 0, 0)],
                      (34.3, 0.6, 0.14, 0.075), (0.863, 0.44, 0.010, 0.012))
        case = condenser({"fluid": fluid, "mass_flow": "27958 lb/h", "pressure": "99.7 psi"},
                         (65, 100), 0.0, shell_diameter="23.25 in", tube_count=352,
                         tube_pitch="1 in", tube_length="16 ft", baffles=15)
        case["model"]["shell_side"] = "kern"
        wet = self.rated(case)
        duties = {regime: sum(zone["duty"] for zone in wet["zones"] if zone["regime"] == regime)
                  for regime in ("desuperheating", "condensing")}
        self.assertClose(duties["desuperheating"] / DUTY, 861100, 0.001)
        self.assertClose(duties["condensing"] / DUTY, 3886000, 0.001)
        self.assertClose(1.8 * wet["lmtd"], 78.3, 0.001)
        self.assertClose(1.8 * wet["mean_temperature_difference"], 46.4, 0.005)
        self.assertEqual(wet["condensation"]["desuperheating_wall"], "wet")
        case["design"]["tube_passes"] = 1
        self.assertClose(1.8 * self.rated(case)["mean_temperature_difference"], 49.4, 0.005)
        # The book's figures are for counterflow, with its water in four passes.
        case["cold"]["film_factor"] = 4 ** 0.8
        wet = self.rated(case)
        case["model"]["desuperheating"] = "dry_wall"
        self.assertClose(self.rated(case)["required_area"] / wet["required_area"], 1.23, 0.1)

    def test_kern_13_3_loses_a_sixth_of_its_difference_to_the_passes(self):
        heats = (0, 3.4765, 7.2696, 10.109, 13.468, 17.399, 21.203)
        rows = zip((283, 270, 250, 230, 200, 160, 120), (-1e6 * heat / 95450 for heat in heats),
                   (1, 0.8, 0.61, 0.478, 0.342, 0.184, 0))
        fluid = curve(rows, (37.4, 0.6, 0.21, 0.077), (0.6, 0.5, 0.009, 0.014))
        case = condenser({"fluid": fluid, "mass_flow": "95450 lb/h", "pressure": "50 psi"},
                         (80, 120), 0.0, shell_diameter="33 in", tube_count=774, tube_pitch="1 in",
                         tube_length="16 ft", baffles=5)
        result = self.rated(case)
        self.assertClose(1.8 * result["lmtd"], 87.6, 0.001)
        self.assertClose(1.8 * result["mean_temperature_difference"], 83.4, 0.005)
        self.assertIn("wide_condensing_range", [notice["code"] for notice in result["notices"]])
        case["design"].update(tube_passes=1, baffles=12)
        case["hot"]["pressure"] = "140 psi"
        self.assertClose(1.8 * self.rated(case)["mean_temperature_difference"], 100.6, 0.005)

    def test_serth_10_2_boils_propane_and_butane(self):
        """Its figures are recalled, so they show only that the method is put together alike."""
        fluid = curve([(197.6, 106.7, 0), (202.4, (109.9 + 216.4) / 2, 0.5), (205.6, 219, 1)],
                      (28.4, 0.8, 0.074, 0.046), (2.76, 0.58, 0.0095, 0.014),
                      critical_pressure="555.4 psi")
        result = self.rated({
            "basis": "textbook", "model": {"most_condensing_film": 1500 * FILM / 0.834},
            "hot": {"fluid": "steam", "inlet_temperature": "228 degF", "inlet_vapour_fraction": 1,
                    "pressure_drop_factor": 0.05},
            "cold": {"fluid": fluid, "pressure": "250 psi", "design_pressure": "300 psi",
                     "mass_flow": "96000 lb/h", "outlet_vapour_fraction": 0.5,
                     "fouling": "0.0005 h-ft2-F/Btu"},
            "design": {"tema_type": "BKU", "shell_diameter": "23.25 in", "tube_count": 212,
                       "bundle_clearance": "0.25 in", "tube_od": "1 in", "tube_bore": "0.834 in",
                       "tube_pitch": "1.25 in", "layout": 90, "tube_passes": 2,
                       "tube_length": "13 ft", "wall_conductivity": "26 Btu/h-ft-F"}})
        self.assertClose(result["duty"] / DUTY, 5.419e6, 0.001)
        self.assertClose(result["kettle"]["bundle_factor"], 1.586, 0.001)
        self.assertClose(result["kettle"]["mixture_factor"], 0.758, 0.002)
        self.assertClose(result["cold"]["film_coefficient"] / FILM, 522.5, 0.005)
        self.assertClose(result["u_fouled"] / FILM, 296.6, 0.005)
        self.assertClose(result["required_area"] / (212 * 3.14159 / 12) / FOOT ** 2, 12.86, 0.005)
        self.assertClose(result["kettle"]["critical_flux"] / FLUX, 66218, 0.003)

    def test_kern_15_3_boils_gasoline_with_gas_oil(self):
        fluid = curve([(400, 0, 0), (400, 95, 1)], (30, 0.75, 0.1, 0.07), (2.5, 0.6, 0.01, 0.02),
                      critical_pressure="430 psi")
        result = self.rated({
            "basis": "textbook",
            "hot": {"fluid": {"density": 710, "specific_heat": "0.77 Btu/lb-F",
                              "viscosity": "0.65 lb/ft-h", "conductivity": 0.11},
                    "inlet_temperature": "575 degF", "outlet_temperature": "475 degF"},
            "cold": {"fluid": fluid, "pressure": "200 psig", "design_pressure": "250 psig",
                     "mass_flow": "28100 lb/h"},
            "design": {"shell_diameter": "15.25 in", "kettle_diameter": "25 in", "tube_count": 68,
                       "tube_od": "1 in", "tube_bore": "0.834 in", "tube_pitch": "1.25 in",
                       "layout": 90, "tube_passes": 6, "tube_length": "12 ft",
                       "tubesheet_thickness": 0}})
        self.assertClose(result["hot"]["mass_flow"] * 3600 / 0.45359237, 34700, 0.002)
        self.assertClose(1.8 * result["mean_temperature_difference"], 118.0, 0.001)
        self.assertClose(result["kettle"]["mean_flux"] / FLUX, 12496, 0.001)
        self.assertClose(result["u_required"] / FILM, 105.9, 0.001)
        # Kern's ceiling of 300 is a caution, not a prediction.
        self.assertGreater(result["cold"]["film_coefficient"] / FILM, 300)
