"""The PDF: its pages, what it carries, and what it may not reach."""

import hashlib
import http.server
import json
import re
import subprocess
import sys
import tempfile
import threading
from functools import cache

import pytest
from PIL import Image

import shellproof
from shellproof import garbage, worker
from shellproof.errors import ShellproofError
from shellproof.reports.calculation.attachments import attachment_name
from shellproof.reports.calculation.pdf import html_to_pdf, render_pdf
from shellproof.reports.figures import choice
from shellproof.reports.printing import pango
from shellproof.result import InputFile, Status
from support.report_jobs import (
    dome_result,
    hostile_result,
    page_texts,
    read_pdf,
    roof,
    roof_result,
)


@cache
def short():
    return render_pdf(roof_result(), "summary")


@cache
def dome():
    pdf = render_pdf(dome_result())
    return read_pdf(pdf), page_texts(pdf)


def test_the_command_writes_the_same_bytes_as_a_script(tmp_path):
    """The command draws and prints in a second process."""
    design = roof(tmp_path)
    command = [sys.executable, "-m", "shellproof", "check", design, "--pdf", tmp_path / "out.pdf"]
    ended, result = subprocess.run(command, capture_output=True), shellproof.check(design)
    assert ended.returncode == result.exit_status and result.verdict.upper() in str(ended.stdout)
    assert (tmp_path / "out.pdf").read_bytes() == render_pdf(result)


@pytest.mark.skipif(not pango.is_installed(), reason="a browser prints from the first process")
def test_a_worker_does_the_drawing_and_the_printing(monkeypatch):
    """Else only time would show that something cannot be sent to it."""
    monkeypatch.setattr(worker, "_is_allowed", True)
    monkeypatch.setattr(worker, "cores", lambda: 2)
    with worker.started(f"{render_pdf.__module__}:load_libraries") as second:
        result, pages = dome_result(), dome()[1]
        monkeypatch.setattr(pango, "_laid_out", pytest.fail)
        monkeypatch.setattr(choice, "style", pytest.fail)
        assert page_texts(render_pdf(result, worker=second)) == pages


def test_no_copy_of_the_fonts_is_left_behind(tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    with garbage.put_off():
        html_to_pdf("<p>Words</p>")
        assert not list(tmp_path.iterdir())


def test_the_dome_is_within_20_pages_each_with_its_number_and_header():
    pages = dome()[1]
    assert len(pages) <= 20
    for number, text in enumerate(pages, 1):
        assert f"Page {number} of {len(pages)}" in text
        assert dome_result().project["name"] in text


def test_the_cover_is_one_page_and_the_contents_and_bookmarks_find_their_sections():
    reader, pages = dome()
    marks = [each for each in reader.outline if not isinstance(each, list)]
    starts = {
        " ".join(each.title.split()): reader.get_destination_page_number(each) for each in marks
    }
    assert starts["Summary"] == 1 and "Approved by" in pages[0]
    first = ["1 The structure", "2 The loads", "3 The analysis", "4 Steel required and provided"]
    assert list(starts)[2:6] == first
    assert " ".join(str(starts[title] + 1) for title in first) in pages[1]
    assert all(title in pages[index] for title, index in starts.items())
    assert "Governing utilisations" in pages[1]


def test_formulas_can_be_searched_and_every_font_is_embedded():
    reader, pages = dome()
    text = "".join(pages).replace(" ", "")
    assert "=max(1.2×18.5,18)=22.2in" in text
    assert not [each for each in set(text) if ord(each) >= 0xE000]
    fonts = [f.get_object() for page in reader.pages for f in page["/Resources"]["/Font"].values()]
    described = [font["/DescendantFonts"][0]["/FontDescriptor"] for font in fonts]
    own = re.compile(r"\+(Report-|STIX|DejaVuSans)" if not pango.is_installed() else r"\+Report-")
    assert all("/FontFile2" in each and own.search(each["/FontName"]) for each in described)


def test_each_page_names_the_drawings_that_it_shows_and_no_others():
    pages = dome()[0].pages
    for page in pages:
        drawn = re.findall(r"(/\S+) Do\b", page.get_contents().get_data().decode("latin-1"))
        assert set(drawn) == set(page["/Resources"].get("/XObject", ()))
    assert pages[0]["/Resources"]["/XObject"]


def test_a_summary_with_many_failures_keeps_to_one_page(tmp_path):
    result = shellproof.check(roof(tmp_path, standards=["aci318.2-25", "iass-1979"]))
    failing = {"status": Status.FAIL, "utilisation": 2.0}
    checks = [
        check.model_copy(update=failing | {"message": f"{check.key} " + "needs more steel " * 9})
        if index % 3
        else check
        for index, check in enumerate(result.checks[::2])
    ]
    pages = page_texts(render_pdf(result.model_copy(update={"checks": tuple(checks)}), "summary"))
    assert "list every failure" in pages[1] and "Rules that are open" in pages[1]
    assert "A row holds demand against capacity" in pages[2]


def test_it_is_pdf_a3_and_carries_its_inputs_and_result():
    reader = read_pdf(short())
    metadata = reader.root_object["/Metadata"].get_data().decode()
    assert 'pdfaid:part="3"' in metadata and "/OutputIntents" in reader.root_object
    files = {name: content for name, (content,) in reader.attachments.items()}
    assert json.loads(files.pop("result.json"))["fingerprint"] == roof_result().fingerprint
    digests = {name: hashlib.sha256(content).hexdigest() for name, content in files.items()}
    assert digests == {file.name: file.sha256 for file in roof_result().files}
    assert set(digests) == {"design.yaml", "forces.csv"}


def test_no_picture_asks_to_be_interpolated():
    """ISO 19005-3 6.2.8 forbids it."""
    drawings = [x.get_object() for x in dome()[0].pages[0]["/Resources"]["/XObject"].values()]
    pictures = [each for each in drawings if each["/Subtype"] == "/Image"]
    assert pictures and not any("/Interpolate" in each for each in pictures)


def test_the_signature_fields_lie_side_by_side_at_the_foot_of_the_cover():
    page = read_pdf(short()).pages[0]
    fields = [each.get_object() for each in page["/Annots"]]
    boxes = [[float(n) for n in each["/Rect"]] for each in fields]
    assert [each["/T"] for each in fields] == ["prepared", "checked", "approved"]
    assert boxes[0][2] < boxes[1][0] < boxes[1][2] < boxes[2][0] < page.mediabox.width
    assert all(40 < box[1] < box[3] < page.mediabox.height / 4 for box in boxes)


def test_paper_follows_the_units_and_the_same_job_gives_the_same_file():
    assert round(read_pdf(short()).pages[0].mediabox.width) == 595
    assert round(dome()[0].pages[0].mediabox.width) == 612
    assert render_pdf(roof_result(), "summary", "a4") == short()


def test_users_text_stays_text():
    pdf = render_pdf(hostile_result(), "summary", "letter")
    assert '<imgsrc="http://report.invalid/a.png"' in page_texts(pdf)[0].replace(" ", "")
    assert not any(page.images for page in read_pdf(pdf).pages)


def test_a_document_reaches_no_server_and_no_file(tmp_path):
    asked = []

    class Handler(http.server.BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            self.send_error(404)

    picture = tmp_path / "picture.png"
    Image.new("RGB", (8, 8)).save(picture)
    with http.server.HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        address = f"http://127.0.0.1:{server.server_port}"
        pdf = html_to_pdf(
            f'<link rel=stylesheet href="{address}/a.css"><p>Comments<img src="{address}/a.png">'
            f'<img src="{picture.as_uri()}"><link rel=attachment href="{picture.as_uri()}">'
        )
        server.shutdown()
    assert page_texts(pdf) == ["Comments"] and asked == []
    # A browser draws a sign of its own for a picture that it may not load.
    assert (8, 8) not in [each.image.size for each in read_pdf(pdf).pages[0].images]
    assert not read_pdf(pdf).attachments


def test_the_logo_is_on_the_cover_and_attached_and_a_changed_input_is_refused(tmp_path):
    Image.new("CMYK", (60, 20), (200, 0, 0, 0)).save(tmp_path / "logo.jpg")
    result = shellproof.check(roof(tmp_path, project={"name": "Roof", "logo": "logo.jpg"}))
    reader = read_pdf(render_pdf(result, "summary"))
    (drawn,) = reader.pages[0].images
    assert drawn.image.size == (60, 20) and drawn.image.mode.startswith("RGB")
    assert reader.attachments["logo.jpg"] == [(tmp_path / "logo.jpg").read_bytes()]
    (tmp_path / "forces.csv").write_text("edited")
    with pytest.raises(
        ShellproofError, match=r"forces\.csv: this has changed since it was checked"
    ):
        render_pdf(result, "summary")


@pytest.mark.parametrize(("name", "said"), [("logo.svg", "not a PNG"), ("lost.png", "cannot read")])
def test_an_unusable_logo_is_an_error_at_its_line(tmp_path, name, said):
    (tmp_path / "logo.svg").write_text("<svg xmlns='http://www.w3.org/2000/svg'/>")
    with pytest.raises(ShellproofError, match=rf"design\.yaml:4: .*{said}"):
        shellproof.check(roof(tmp_path, project={"name": "Roof", "logo": name}))


def test_attachment_names_are_flat_unique_and_safe():
    names = ["forces.csv", "a/forces.csv", "a-forces.csv", "../a/forces.csv", "result.json"]
    names += ["nul.csv", "C:\\x.csv", "..", ".hidden", "kräfte.csv", "kröfte.csv", "x" * 300]
    found = [attachment_name(InputFile(role="forces", name=name, sha256="")) for name in names]
    assert found[0] == "forces.csv" and len({*found, "result.json"}) == len(names) + 1
    for name in found:
        assert name.isascii() and name[0].isalnum() and len(name) <= 80
        assert not set(name) & set("/\\: ") and not name.startswith("nul.")


WITHOUT_PANGO = """
import sys, cffi
from shellproof.cli import main
from shellproof.reports.figures import choice
from shellproof.reports.printing import browser

def refuse(self, name, *flags):
    raise OSError(f"cannot load library {name!r}")

cffi.FFI.dlopen = refuse
browser.find = lambda: None
main(sys.argv[1:])
"""


def test_with_no_printer_the_other_outputs_are_written_and_the_message_says_what_to_install(
    tmp_path,
):
    outputs = {kind: tmp_path / f"out.{kind}" for kind in ("pdf", "html", "json", "xlsx", "csv")}
    options = [word for kind, path in outputs.items() for word in (f"--{kind}", path)]
    command = [sys.executable, "-c", WITHOUT_PANGO, "check", roof(tmp_path), "--depth", "summary"]
    ended = subprocess.run(command + options, capture_output=True, encoding="utf-8")
    said = " ".join(ended.stderr.split())
    assert ended.returncode == 2 and "Traceback" not in said and "WeasyPrint" not in ended.stdout
    assert all(
        how in said for how in ("Edge", "apt install libpango", "brew install pango", "pacman -S")
    )
    assert [kind for kind, path in outputs.items() if not path.exists()] == ["pdf"]
