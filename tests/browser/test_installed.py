import subprocess

from playwright.sync_api import expect

from solver.teaching.generators import generate
from tests.support.commands import serving


def printed(commands, folder, program):
    return subprocess.check_output([commands / "python", "-c", program], cwd=folder, text=True).strip()


def test_it_all_works_beside_a_students_own_solver(commands, visit, tmp_path, monkeypatch):
    (tmp_path / "solver.py").write_text("WHOSE = 'mine'")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    program = """
import satstep, solver
run = satstep.solve("a & ~a")
try:
    satstep.solve("a |")
except satstep.InputError as refusal:
    print(satstep.__all__, run.result, isinstance(run, satstep.Run), refusal.column, solver.WHOSE)"""
    assert (
        printed(commands, tmp_path, program)
        == "['InputError', 'Run', 'check', 'count', 'solve'] unsat True 3 mine"
    )
    done = subprocess.run([commands / "satstep-solve"], input=b"a & ~a", capture_output=True, cwd=tmp_path)
    assert done.returncode == 20
    with serving([commands / "satstep"], cwd=tmp_path) as (url, _):
        app = visit(url)
        app.go(8)
        expect(app.region("Implication graph")).to_contain_text("⊥")
        app.run(generate("sudoku4") + "#" * 8000)  # long enough to go to a worker
        expect(app.narration).to_contain_text("64 variables")


def test_the_released_names_still_work(commands, tmp_path):
    program = """
import satstep, solver
from satstep.app import create_app
are_the_same = all(getattr(solver, name) is getattr(satstep, name) for name in ("solve", "Run", "InputError"))
print(are_the_same, create_app().test_client().post("/api/run", data="a").json["result"])"""
    assert printed(commands, tmp_path, program) == "True sat"
    done = subprocess.run(
        [commands / "python", "-m", "solver"], input=b"a", capture_output=True, cwd=tmp_path
    )
    assert done.returncode == 10
