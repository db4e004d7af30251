import json
import urllib.parse

from selenium.webdriver.common.by import By

from chromium import InBrowser, page_width, set_width
from program import QUICK, ProgramTest, example
from test_plant import small_train

NAME = "<b>A&B</b> {{body}} </script><img src=x>"


class Reports(InBrowser, ProgramTest):
    def open(self, *arguments):
        self.hxopt(*arguments, "--out", "report.html", "--out", "report.csv")
        self.assertTrue(self.rows_of("report.csv"))
        self.assertNotRegex(self.text_of("report.html"), r"https?://|\bnan\b|\binf\b")
        self.browser.get((self.folder / "report.html").as_uri())
        for width in (360, 1200):
            set_width(self.browser, width)
            self.assertLessEqual(page_width(self.browser), width)
        self.assertEqual(self.browser.get_log("browser"), [])

    def named(self, contents):
        for stream in (contents.get("hot", {}), *contents.get("streams", [])[:1]):
            stream["name"] = NAME
        return self.save({**contents, "name": NAME})

    def test_every_report_opens_cleanly_fits_a_phone_and_keeps_names_as_text(self):
        for command, contents, *options in (
                ("design", example("methanol_cooler"), *QUICK),
                ("design", example("naphtha_compabloc"), *QUICK),
                ("design", example("kettle_reboiler"), *QUICK),
                ("design", example("overhead_condenser"), *QUICK),
                ("rate", example("acetic_acid_cooler"), "--units", "us"),
                ("pareto", example("any_exchanger"), *QUICK),
                ("compare", example("methanol_cooler"), "--runs", 3, *QUICK),
                ("sweep", example("acetic_acid_cooler"), "--vary", "chevron_angle=30:60:4"),
                ("network", example("crude_preheat_network")),
                ("retrofit", small_train(), *QUICK),
                ("cooling", example("seven_cooler_loop"))):
            with self.subTest(command):
                self.open(command, self.named(contents), *options)
                self.assertIn(NAME, self.browser.find_element(By.TAG_NAME, "body").text)
                self.assertEqual(self.browser.find_elements(By.CSS_SELECTOR, "b, img"), [])
                self.assertTrue(self.browser.find_elements(By.TAG_NAME, "svg"))
        self.open("fit", "chevron_focke.csv")
        self.open("batch", "duties.csv", "--base", "methanol_cooler.json", *QUICK)

    def test_choosing_a_point_shows_its_design_and_offers_its_case(self):
        arguments = ("pareto", self.named(example("methanol_cooler")), "--optimizer", "exact")
        self.open(*arguments)
        last = self.result(*arguments)["front"][-1]
        self.assertNotIn(last["summary"], self.browser.find_element(By.ID, "chosen-summary").text)
        self.browser.find_elements(By.CSS_SELECTOR, "[data-choice]")[-1].click()
        self.assertIn(last["summary"], self.browser.find_element(By.ID, "chosen-summary").text)
        link = self.browser.find_element(By.ID, "case-file").get_attribute("href")
        case = json.loads(urllib.parse.unquote(link.split(",", 1)[1]))
        self.assertEqual(self.result("rate", self.save(case))["objectives"], last["objectives"])
        self.assertEqual(self.browser.get_log("browser"), [])
