from axe_playwright_python.sync_playwright import Axe


def serious_findings(app):
    violations = Axe().run(app.page).response["violations"]
    serious = [each for each in violations if each["impact"] in ("serious", "critical")]
    return [
        (each["id"], node["html"][:120], node["failureSummary"][:200])
        for each in serious
        for node in each["nodes"]
    ]
