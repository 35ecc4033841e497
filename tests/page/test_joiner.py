"""The joined script does what Node.js does with the modules themselves, or joining stops with a place."""

import re
import subprocess

import pytest

from solver.page.joiner import join_modules
from solver.page.styles import join_sheets
from solver.page.tokens import JoinError

LIBRARY = "export const a = 1;\nexport function f() { return 2; }\nexport class K {}\nconsole.log('lib');\n"
FROM = 'from "./lib.js";'


def written(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    return folder


def output(script):
    return subprocess.check_output(["node", script], text=True)


@pytest.mark.parametrize(
    "files",
    [
        {"main.js": f"import {{a as b, f}} {FROM}\nconsole.log(b, f());"},
        {"main.js": f"import {{ a }} {FROM} // why\nconsole.log(a);"},
        {"main.js": "import {\n  a, // one\n  /* two */ f,\n} from './lib.js';console.log(a, f());"},
        {"main.js": f"console.log(a)\nimport {{ a }} {FROM}\n[3].map((x) => console.log(x));"},
        {"main.js": f"import * as all {FROM}\nconsole.log(Object.keys(all), all.a, all.toString);"},
        {"main.js": 'import "./lib.js";\nconsole.log(typeof a, typeof f, this);'},
        {
            "main.js": f"const text = `\nimport {{ a }} {FROM}\nexport const b = ${{`${{1}}}}`}};\n`;"
            "\nconsole.log(text);"
        },
        {"main.js": f"/*\nimport {{ a }} {FROM}\n*/\nconsole.log(typeof a); // export const b"},
        {
            "main.js": f"let n = 8; console.log(/[/'`]/.source, n++ / 2, (n) / 3);\n"
            f"import {{ a }} {FROM} console.log(a);"
        },
        {"main.js": "const o = { import: 1, export: 2, var: 3 }; console.log(o.import, o?.export, o.var);"},
        {"main.js": f"import {{ a }} {FROM}\nconst modules = 1, f = 5; console.log(a, modules, f);"},
        {
            "main.js": 'import { b, all } from "./in/more.js"; import { a } from "./lib.js";'
            " console.log(a, b, all.a);",
            "in/more.js": 'export { f as g, a as b } from "../lib.js"; export * as all from "../lib.js";',
        },
        {
            "main.js": 'import { g, h, pair } from "./more.js";'
            " console.log([...g()], pair); h().then(console.log);",
            "more.js": "export function* g() { yield 1; } export async function h() { return await 2; }\n"
            "export const pair = [1, { a: 2, b: 3 }]; export {};",
        },
    ],
)
def test_the_joined_script_does_what_the_modules_do(tmp_path, files):
    written(tmp_path, {"package.json": '{"type": "module"}', "lib.js": LIBRARY} | files)
    written(tmp_path, {"joined.js": join_modules(tmp_path, "main.js")})
    assert output(tmp_path / "joined.js") == output(tmp_path / "main.js") != ""


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("export let count = 0;", "this form of export"),
        ("export default 1;", "this form of export"),
        ("const b = 1; export { b };", "this form of export"),
        ("export const { b, c } = {};", "this form of export"),
        (f"export * {FROM}", "this form of export"),
        ("export const b = 1, a = 2;", "a statement of its own"),
        ("export const b = 1\nexport const c = 2;", "with a semicolon"),
        (f"import a {FROM}", "this form of import"),
        ('import { a } from "./lib.js"\nf();', "this form of import"),
        ('import("./lib.js");', "this form of import"),
        ("console.log(import.meta.url);", "this form of import"),
        ('import { a } from "lib";', "only a relative path"),
        ('import { a } from "./gone.js";', "there is no file gone.js"),
        (f"import {{ z }} {FROM}", "lib.js does not export z"),
        ('import "./main.js";', "closes a cycle"),
        ("export function g() { g = null; }", "a new value of g"),
        ("var shared = 1;", "Use let or const"),
        ("await 1;", "outside a function"),
        ('"</script>";', "cannot stand in the joined script"),
        ("const $joined = 1;", "cannot stand in the joined script"),
        ("if (a) /'/.test(a);", "may divide or start a pattern"),
        ("f(`${a};", "template is not closed"),
        ("f('a);", "cannot be read"),
        ("f(a));", "closes nothing"),
        ("f(a;", "is not closed"),
    ],
)
def test_any_other_form_stops_with_its_file_and_line(tmp_path, line, words):
    written(tmp_path, {"main.js": 'import "./odd.js";', "lib.js": LIBRARY, "odd.js": f"// one\n\n{line}\n"})
    with pytest.raises(JoinError, match=rf"^static/odd\.js, line 3: .*{re.escape(words)}"):
        join_modules(tmp_path, "main.js")


def test_sheets_are_joined_in_order(tmp_path):
    main = '@import "*/x.css";/* @import "no.css"; */p{content:"@import"}'
    written(
        tmp_path, {"main.css": main, "b/x.css": "b{}", "a/x.css": '@import "../y.css";a{}', "y.css": "y{}"}
    )
    assert join_sheets(tmp_path, "main.css") == "y{}a{}b{}" + main.removeprefix('@import "*/x.css";')


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("@import url(a.css);", "only @import"),
        ('@import "a.css" print;', "only @import"),
        ('@import "gone.css";', "names no file"),
        ('@import "main.css";', "closes a cycle"),
        ("/* </style> */", "cannot stand in the joined sheet"),
    ],
)
def test_any_other_import_of_a_sheet_stops_with_its_line(tmp_path, line, words):
    written(tmp_path, {"main.css": f"p {{}}\n{line}", "a.css": ""})
    with pytest.raises(JoinError, match=rf"^static/main\.css, line 2: .*{words}"):
        join_sheets(tmp_path, "main.css")
