"""The page in a browser. With HXOPT_PICTURES set to a folder, each state is saved there."""

import base64
import json
import os
import pathlib
import signal
import zipfile

from selenium.common.exceptions import StaleElementReferenceException
from selenium.webdriver import Keys
from selenium.webdriver.common.by import By
from selenium.webdriver.support.ui import Select, WebDriverWait

from chromium import InBrowser, page_width, set_width
from program import example, without_times
from server import ServerTest

NAME = "<b>A&B</b> </script><img src=x>"


class Page(InBrowser, ServerTest):
    def setUp(self):
        super().setUp()
        self.downloads = self.folder / "downloads"
        self.downloads.mkdir()
        self.browser.execute_cdp_cmd("Page.setDownloadBehavior", {
            "behavior": "allow", "downloadPath": str(self.downloads)})
        self.browser.execute_cdp_cmd("Storage.clearDataForOrigin", {
            "origin": self.address.rstrip("/"), "storageTypes": "all"})
        set_width(self.browser, 1200)
        self.load()

    def tearDown(self):
        self.assertEqual(self.browser.get_log("browser"), [])

    def load(self):
        self.browser.get(self.address)
        self.until(lambda: self.all("body[data-ready]"))

    def until(self, condition):
        return WebDriverWait(self.browser, 120, 0.05, [StaleElementReferenceException]).until(
            lambda _: condition())

    def all(self, selector):
        return self.browser.find_elements(By.CSS_SELECTOR, selector)

    def one(self, selector):
        return self.until(lambda: self.all(selector))[0]

    def field(self, key):
        return self.one(f'[name="{key}"]')

    def type(self, key, words):
        self.field(key).send_keys(Keys.CONTROL, "a", Keys.NULL, Keys.DELETE, words)

    def shows(self, selector, words):
        self.until(lambda: words in self.one(selector).text)

    def design(self, ending="Done."):
        self.one("#design").click()
        self.shows("#status", ending)

    def unfold(self, *keys):
        for selector in ("#more", *(f'[data-key="{key}"]' for key in keys)):
            self.one(f"{selector} > summary").click()

    def download(self, holder, words):
        self.one(holder).find_element(By.XPATH, f'.//button[.="{words}"]').click()
        path = self.until(lambda: [each for each in self.downloads.iterdir() if each.stat().st_size
                                   and each.suffix in (".json", ".html", ".csv", ".xlsx")])[0]
        return path.rename(self.folder / path.name)

    def saved(self, holder="#result-files", words="Save result"):
        return json.loads(self.download(holder, words).read_text(encoding="utf-8"))

    def open(self, path):
        self.one("#file").send_keys(str(self.folder / path))

    def look(self, state):
        """Every control has a label, and nothing is wider than a phone."""
        self.assertEqual(self.browser.execute_script("""
            return [...document.querySelectorAll('input:not([hidden]), select, textarea')]
              .filter((each) => !each.labels.length && !each.ariaLabel).map((each) => each.id)
            """), [])
        for width in (360, 1200):
            set_width(self.browser, width)
            self.assertLessEqual(page_width(self.browser), width, state)
            if "HXOPT_PICTURES" in os.environ:
                height = self.browser.execute_script("return document.body.scrollHeight")
                picture = self.browser.execute_cdp_cmd("Page.captureScreenshot", {
                    "captureBeyondViewport": True,
                    "clip": {"x": 0, "y": 0, "width": width, "height": height, "scale": 1}})
                pathlib.Path(os.environ["HXOPT_PICTURES"], f"{state}_{width}.png").write_bytes(
                    base64.b64decode(picture["data"]))

    def test_a_new_duty_from_the_form_to_a_saved_design(self):
        self.shows("#balance-words", "kW")
        self.look("first")
        self.one("#new").click()
        self.until(lambda: self.field("hot.fluid").get_attribute("value") == "")
        self.look("new")
        for key, words in {
                "name": NAME, "hot.name": NAME, "hot.fluid": "ethanol", "hot.mass_flow": "20 t/h",
                "hot.inlet_temperature": "70", "hot.outlet_temperature": "113 degF",
                "hot.pressure": "3 barg", "cold.fluid": "water", "cold.inlet_temperature": "25",
                "cold.outlet_temperature": "35 kg"}.items():
            self.type(key, words)
        self.shows('[name="cold.outlet_temperature"][aria-invalid] + .error', "temperature")
        self.look("error")
        self.type("cold.outlet_temperature", "35" + Keys.ENTER)
        self.shows("#status", "Done.")
        self.assertRegex(self.field("cold.mass_flow").get_attribute("placeholder"), r"^\d")
        self.assertIn(NAME, self.one("#report").text)
        self.assertIn("carbon steel", self.one("#report").text)
        self.assertEqual(self.all("b, img"), [])
        self.look("design")

        best = self.saved()
        case = self.saved("nav", "Save case")
        self.assertEqual(case["hot"]["inlet_temperature"], "70 degC")
        self.assertEqual(case.pop("design"), best["design"])
        self.assertEqual(without_times(self.result("design", self.save(case))), without_times(best))
        self.assertIsNone(zipfile.ZipFile(self.download("#result-files", "xlsx")).testzip())
        self.assertIn("<svg", self.download("#result-files", "HTML").read_text(encoding="utf-8"))
        self.assertTrue(self.rows_of(self.download("#result-files", "CSV")))

        self.one("#keep").click()
        Select(self.one("#rivals")).select_by_index(1)
        self.shows("#result-title", best["alternatives"][0]["summary"])
        Select(self.one("#rivals")).select_by_index(0)
        self.shows("#result-title", best["summary"])

        self.one("#editor > summary").click()
        self.type("design.baffles", "3")
        self.until(lambda: self.all("#editor-words.bad-news") and not self.all("#report.outdated"))
        self.one("#keep").click()
        self.shows("#kept", "NO")
        self.look("edited")
        path = self.download("#result-files", "Save result")
        edited = json.loads(path.read_text(encoding="utf-8"))
        self.assertEqual((edited["design"]["baffles"], edited["feasible"]), (3, False))
        self.assertEqual(self.result("rate", path)["objectives"], edited["objectives"])

        self.load()
        self.assertEqual(self.field("name").get_attribute("value"), NAME)
        self.assertEqual(len(self.all("#kept th[scope=col]")), 2)
        self.assertEqual(self.saved(), edited)

        self.one("#new").click()
        self.until(lambda: not self.one("#result").is_displayed())
        self.open(path)
        self.until(lambda: self.one("#result").is_displayed())
        self.assertEqual(self.saved()["objectives"], edited["objectives"])
        self.assertEqual(self.field("hot.fluid").get_attribute("value"), "ethanol")

    def test_a_front_is_cancelled_and_then_a_point_is_picked(self):
        self.open(self.save({**example("methanol_cooler"), "exchanger": "any"}))
        self.until(lambda: self.field("name").get_attribute("value") != "Toluene cooler")
        self.one("#pareto").click()
        # Held, so that the search cannot end first on a fast machine.
        self.server.send_signal(signal.SIGSTOP)
        try:
            self.look("running")
            self.one("#cancel").click()
        finally:
            self.server.send_signal(signal.SIGCONT)
        self.shows("#status", "Cancelled.")
        self.assertFalse(self.one("#front").is_displayed())

        Select(self.one("#examples")).select_by_value("naphtha_compabloc")
        self.until(lambda: self.field("name").get_attribute("value")
                   == example("naphtha_compabloc")["name"])
        self.one("#pareto").click()
        self.until(lambda: self.one("#result").is_displayed())
        self.assertNotIn("^ knee", self.one("#front").text)
        front = self.saved("#front-files")["front"]
        self.browser.execute_script(
            "arguments[0].dispatchEvent(new MouseEvent('click', {bubbles: true}))",
            self.one('[data-choice="0"]'))
        self.shows("#result-title", front[0]["summary"])
        self.assertEqual(self.saved()["design"], front[0]["design"])
        self.look("front")

    def test_advice_applies_with_one_click(self):
        case = example("naphtha_compabloc")
        case["hot"]["max_pressure_drop"] = "0.001 Pa"
        self.open(self.save(case))
        self.until(lambda: self.field("hot.max_pressure_drop").get_attribute("value") == "0.001 Pa")
        self.design("No feasible design.")
        self.look("advice")
        self.one("#remedies button").click()
        self.shows("#status", "Done.")
        self.assertTrue(self.saved()["feasible"])

    def test_a_pasted_table_in_us_units(self):
        Select(self.one("#units")).select_by_value("us")
        self.unfold("hot", "hot.fluid")
        self.browser.execute_script(
            "arguments[0].value = arguments[1]; arguments[0].dispatchEvent(new Event('input'))",
            self.field("hot.fluid.table"),
            "temperature (degC)\tdensity (kg/m3)\tspecific heat (kJ/kgK)\tviscosity (cP)\t"
            "conductivity (W/mK)\n20\t850\t2\t1\t0.13\n120\t780\t2\t0.4\t0.12\n")
        self.type("hot.mass_flow", "36000")
        # 36,000 lb/h, through 60 K at 2 kJ/kgK, is 544.3 kW or 1.857 million Btu/h.
        self.until(lambda: self.field("duty").get_attribute("placeholder").startswith("1857000"))
        self.look("table")

    def test_a_key_that_has_no_field_can_be_removed(self):
        self.open(self.save({**example("methanol_cooler"), "limits": {"colour": "red"}}))
        self.shows("#balance-words", "limits.colour")
        self.one("#balance-words button").click()
        self.shows("#balance-words", "kW")

    def test_the_way_back_outlasts_several_examples(self):
        self.type("name", "Mine")
        for name in ("steam_heater", "kettle_reboiler"):
            Select(self.one("#examples")).select_by_value(name)
            self.until(lambda: self.field("name").get_attribute("value") == example(name)["name"])
        self.one("#undo").click()
        self.until(lambda: self.field("name").get_attribute("value") == "Mine")

    def test_a_file_that_is_no_case_leaves_the_case_alone(self):
        self.open(self.save("not a case", "notes.json"))
        self.shows("#status", "cannot be opened")
        self.assertEqual(self.field("hot.fluid").get_attribute("value"), "toluene")
