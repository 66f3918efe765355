"""The manual's examples run, and its links lead somewhere."""

import re
import shlex
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
PAGES = {
    str(page.relative_to(ROOT)): page.read_text(encoding="utf-8")
    for page in [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
}


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", PAGES[page], re.DOTALL | re.MULTILINE)


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "python")])
def test_a_python_example_runs_on_the_public_names_alone(page, monkeypatch):
    monkeypatch.chdir(ROOT)
    example = "\n".join(blocks(page, "python"))
    assert set(re.findall(r"^(?:from|import) (precast\S*)", example, re.MULTILINE)) == {"precast.library"}
    exec(example, {})


def test_the_workflow_example_takes_a_piece_out_of_its_mould(precast, works, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    for line in blocks("docs/workflow.md", "sh")[0].splitlines()[1:]:
        words = [ROOT / word if word.startswith("fixtures/") else word for word in shlex.split(line)[1:]]
        assert precast(*words).code == 0, line
    assert works.serials("demoulded") == ["SHE-0001"]


def test_every_link_leads_to_a_file_and_every_page_is_linked():
    linked = {
        ((ROOT / page).parent / target).resolve()
        for page, text in PAGES.items()
        for target in re.findall(r"\]\((?!https?:|#)([^)#]+)", text)
    }
    assert [target for target in linked if not target.exists()] == []
    assert [page for page in PAGES if (ROOT / page).resolve() not in linked] == ["README.md"]
