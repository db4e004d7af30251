"""A duty, a drawing and a table as people state them."""

import zipfile

import openpyxl

from program import BATCH, ProgramTest, example, without_times

CONSTANT = {"density": 1000, "specific_heat": 4000, "viscosity": 1e-3, "conductivity": 0.6}


class Stated(ProgramTest):
    def rating(self, drop=(), **design):
        case = example("installed_cooler")
        for key in drop:
            case["design"].pop(key, None)
        case["design"].update(design)
        return self.result("rate", self.save(case))

    def test_a_duty_gives_both_flows(self):
        case = {"duty": "100 TR",
                "hot": {"fluid": CONSTANT, "inlet_temperature": "80 oC",
                        "outlet_temperature": "60 oC"},
                "cold": {"fluid": CONSTANT, "inlet_temperature": "20 oC",
                         "outlet_temperature": "30 oC"}}
        result = self.result("design", self.save(case), "--optimizer", "exact")
        self.assertClose(result["hot"]["mass_flow"], 351685 / 80000, 1e-5)
        self.assertClose(result["cold"]["mass_flow"], 351685 / 40000, 1e-5)
        case["hot"]["mass_flow"] = 9
        self.refused("design", self.save(case), naming="duty")

    def test_fouling_is_a_service_or_a_coefficient(self):
        case = example("installed_cooler")
        case["hot"]["fouling"], case["cold"]["fouling"] = "5000 W/m2K", "Jacket water"
        result = self.result("rate", self.save(case))
        self.assertClose(result["hot"]["fouling"], 2e-4, 1e-12)
        self.assertClose(result["cold"]["fouling"], 176e-6, 1e-12)

    def test_a_sweep_varies_services_and_fluids(self):
        points = self.result("sweep", "installed_cooler.json",
                             "--vary", "cold.fouling=jacket water,hard water",
                             "--vary", "cold.fluid=water,20 % ethylene glycol")["points"]
        duties = [point["duty"] for point in points]
        self.assertEqual((max(duties), min(duties)), (duties[0], duties[3]))

    def test_a_drawing_rates_as_the_same_exchanger(self):
        usual = self.rating(("tube_bwg", "inlet_spacing_ratio", "outlet_spacing_ratio"),
                            tube_wall=0.002, layout=30, bundle="fixed_tubesheet")
        design = usual["design"]
        spacing = (design["tube_length"] - 2 * design["tubesheet_thickness"]) / (
            design["baffles"] + 1)
        drawn = self.rating(
            ("tube_bwg", "tube_wall", "tube_pitch", "baffles", "bundle", "inlet_spacing_ratio",
             "outlet_spacing_ratio"), layout="Triangular", tema_type="BEM", baffle_spacing=spacing,
            tube_bore=design["tube_od"] - 0.004,
            pitch_ratio=design["tube_pitch"] / design["tube_od"])
        self.assertIn("BEM", drawn["summary"])
        self.assertEqual(drawn["design"]["baffles"], design["baffles"])
        self.assertClose(drawn["u_fouled"], usual["u_fouled"], 1e-6)
        self.assertClose(drawn["hot"]["pressure_drop"], usual["hot"]["pressure_drop"], 1e-6)
        again = self.result("rate", self.save(drawn))
        self.assertEqual(without_times(again)["objectives"], drawn["objectives"])

    def test_the_wall_resists_by_its_stated_conductivity(self):
        good, poor = (self.rating(wall_conductivity=k)["resistances"]["wall"] for k in (100, 10))
        self.assertClose(poor, 10 * good, 1e-9)

    def test_keys_that_contradict_are_refused(self):
        for design in ({"pitch_ratio": 1.9}, {"tube_bore": "5 mm"}, {"baffle_spacing": "20 mm"},
                       {"tema_type": "AEU", "bundle": "floating_head"}):
            case = example("installed_cooler")
            case["design"].update(design)
            self.refused("rate", self.save(case), naming=next(iter(design)))

    def test_a_search_keeps_to_a_drawing(self):
        case = example("methanol_cooler")
        case["search"] = {"tema_type": "AES", "layout": "square", "pitch_ratio": 1.25}
        result = self.result("design", self.save(case), "--optimizer", "exact")
        design = result["design"]
        self.assertEqual((design["bundle"], design["layout"]), ("floating_head", 90))
        self.assertClose(design["tube_pitch"] / design["tube_od"], 1.25, 0.005)


class Tables(ProgramTest):
    def workbook(self, name, **sheets):
        book = openpyxl.Workbook()
        book.remove(book.active)
        for title, rows in sheets.items():
            sheet = book.create_sheet(title)
            for row in rows:
                sheet.append(row)
        book.save(self.folder / name)
        return book

    def with_table(self, name):
        case = example("methanol_cooler")
        case["hot"]["fluid"] = {"table": name}
        return self.save(case)

    def test_webbook_titles_and_kinematic_viscosity_are_read(self):
        self.save("Temperature (C)\tPressure (bar)\tDensity (kg/m3)\tCv (J/g*K)\tCp (J/g*K)\t"
                  "Viscosity (uPa*s)\tTherm. Cond. (W/m*K)\tPhase\n"
                  "0\t9\t800\t2\t2.5\t400\t0.2\tliquid\n120\t9\t800\t2\t2.5\t400\t0.2\tliquid\n",
                  "nist.txt")
        self.save("T [degC],rho,cp,Kinematic viscosity [cSt],k\n0,800,2500,0.5,0.2\n"
                  "120,800,2500,0.5,0.2\n", "thin.csv")
        for name in "nist.txt", "thin.csv":
            hot = self.result("design", self.with_table(name), "--optimizer", "exact")["hot"]
            self.assertClose(hot["specific_heat"], 2500, 1e-9)
            self.assertClose(hot["viscosity"], 4e-4, 1e-9)

    def test_a_missing_column_names_the_file_and_the_titles_seen(self):
        self.save("T [degC],rho,cp,mu,Lambda X\n0,800,2500,1e-3,0.2\n", "short.csv")
        for words in "short.csv", "conductivity", '"Lambda X"':
            self.refused("design", self.with_table("short.csv"), naming=words)

    def test_a_stream_table_gives_linnhoffs_targets(self):
        # The four streams of Linnhoff and Hindmarsh (1983), as Kemp (2007) gives them.
        self.save("name,CP [kW/K],supply [C],target [C]\n1,2,20,135\n2,3,170,60\n3,4,80,140\n"
                  "4,1.5,150,30\n", "streams.csv")
        result = self.result("network", "streams.csv", "--minimum-approach", "10 K")
        target = next(t for t in result["pinch_targets"] if t["approach"] == 10)
        self.assertClose(target["heating"], 20e3, 1e-9)
        self.assertClose(target["cooling"], 60e3, 1e-9)
        hot, cold = (result["composite_curves"][side] for side in ("hot", "cold"))
        self.assertClose(cold[0]["heat"] - hot[0]["heat"], 60e3, 1e-9)
        self.assertClose(cold[-1]["heat"] - hot[-1]["heat"], 20e3, 1e-9)
        self.assertEqual(self.result("network", self.save(result))["pinch_targets"],
                         result["pinch_targets"])
        self.save(self.text_of("streams.csv") + "Total,10.5,420,365\n", "streams.csv")
        self.refused("network", "streams.csv", naming="a row of totals")

    def test_a_tag_is_carried_and_a_near_miss_is_refused(self):
        self.save("Tag,hot.mass_flow [kg/s],Remarks\n007,20,=1+1\n", "duties.csv")
        done = self.hxopt("batch", "duties.csv", *BATCH, "--out", "out.csv", "--out", "out.xlsx")
        self.assertIn("Remarks", done.stderr)
        row = self.rows_of("out.csv")[0]
        self.assertEqual((row["Tag"], row["Remarks"]), ("007", "'=1+1"))
        titles, cells = openpyxl.load_workbook(self.folder / "out.xlsx")["Data"].iter_rows()
        row = {title.value: (cell.value, cell.data_type) for title, cell in zip(titles, cells)}
        self.assertEqual((row["Tag"], row["Remarks"]), (("007", "s"), ("=1+1", "s")))
        self.assertEqual(row["hot.mass_flow"], (20, "n"))
        for title in "hot.mas_flow", "Hot flow", "mass_flow", "Flow [t/h]":
            self.save(f"name,{title}\na,20\n", "duties.csv")
            self.refused("batch", "duties.csv", *BATCH, naming="is not a known key")

    def test_a_workbook_reads_as_its_csv(self):
        self.save("name,hot.mass_flow [t/h],limits.overdesign.min\n"
                  "\"a, \"\"b\"\"\",72.5,15 %\n", "duties.csv")
        rows = [["name", "hot.mass_flow [t/h]", "limits.overdesign.min"], ['a, "b"', 72.5, 0.15]]
        book = self.workbook("duties.xlsx", Duties=rows, Old=[rows[0], ["old", 10, 0]])
        book["Duties"]["C2"].number_format = "0%"
        book.save(self.folder / "duties.xlsx")
        plain, sheet, old = (without_times(self.result("batch", name, *BATCH))
                             for name in ("duties.csv", "duties.xlsx", "duties.xlsx#old"))
        self.assertEqual(sheet["results"], plain["results"])
        self.assertIn("sheets_not_used", [notice["code"] for notice in sheet["notices"]])
        self.assertEqual(old["results"][0]["name"], "old")
        self.refused("batch", "duties.xlsx#new", *BATCH, naming='"Duties", "Old"')
        self.refused("batch", "duties.xlsx#Old", *BATCH, "--out", "duties.xlsx", naming="input")

    def test_a_formula_without_a_value_is_no_empty_cell(self):
        self.workbook("duties.xlsx", Duties=[["name", "hot.mass_flow"], ["a", 20], ["b", "=B2*2"]])
        rows = self.result("batch", "duties.xlsx", *BATCH, status=2)["results"]
        self.assertIn("never calculated", rows[1]["error"])

    def test_a_damaged_or_swollen_workbook_is_refused(self):
        self.workbook("good.xlsx", Duties=[["name"], ["a"]])
        (self.folder / "cut.xlsx").write_bytes((self.folder / "good.xlsx").read_bytes()[:900])
        self.refused("batch", "cut.xlsx", *BATCH, naming="cut.xlsx")
        with zipfile.ZipFile(self.folder / "big.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
            archive.writestr("xl/workbook.xml", " " * (65 << 20))
        self.refused("batch", "big.xlsx", *BATCH, naming="64 MiB")

    def test_an_old_code_page_is_read_and_said_to_be_a_guess(self):
        for name, page in (("Охладитель метанола", "cp1251"), ("甲醇冷却器", "gbk"),
                           ("メタノール冷却器", "shift_jis"), ("Kühler für Öl", "cp1252")):
            table = f"name,hot.mass_flow\n{name},20\n"
            (self.folder / "duties.csv").write_bytes(table.encode(page))
            result = self.result("batch", "duties.csv", *BATCH)
            self.assertEqual(result["results"][0]["name"], name)
            self.assertIn("encoding_guessed", [notice["code"] for notice in result["notices"]])
