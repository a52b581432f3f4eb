"""A reviewer finds the way through a generated source, and meets nothing that its material does not need."""

import re
from functools import cache

import pytest
from support import contents_of

from umatgen import Material, Network
from umatgen.codegen.interface.status import Status
from umatgen.hosts import NAMES, find_host

MATERIALS = {
    "yeoh": "yeoh",
    "ageing": "neo-hookean",
    "elastic": Material("elastic", [Network.from_model("neo-hookean", {"mu": 1.0, "lam": 2.0})]),
}
pytestmark = pytest.mark.parametrize(
    ("host", "language"), [(host, language) for host in NAMES for language in find_host(host).languages]
)


@cache
def contents(name):
    return contents_of(MATERIALS[name])


@cache
def source(name, host, language):
    output = find_host(host).write(contents(name), language)
    return output.files[output.source]


def statements(text):
    """Without comments, and each on one line."""
    joined = re.sub(r" *&\n {5}& *", " ", text)
    return [line.strip() for line in joined.splitlines() if not line.strip().startswith(("!", "//"))]


def test_the_table_of_contents_has_every_routine_at_its_line(host, language):
    lines = source("yeoh", host, language).splitlines()
    table = [re.fullmatch(r"(?:!|//) +(\d+)  ( *)(.*)", line) for line in lines]
    first = next(place for place, line in enumerate(lines) if line.endswith("Contents, by line")) + 1
    entries = table[first : table.index(None, first)]
    for entry in entries:
        assert entry[3].split(":")[0].removesuffix(" ...") in lines[int(entry[1]) - 1] or "entry point" in entry[3]
    listed = {entry[3].split(":")[0] for entry in entries}
    routines = re.findall(r"(?m)^(?: +(?:recursive )?(?:subroutine|function)|static \w+) (\w+)\(", "\n".join(lines))
    assert listed >= {*routines, "umatgen1_point", "History of N3", "Cauchy stress"}


def test_a_file_speaks_of_just_the_statuses_that_can_occur(host, language):
    thermal = {Status.TEMPERATURE, Status.COLD}
    never = {Status.SCALE, Status.EXPANSION, Status.SOFTENING, Status.NO_FIELD, Status.OPTION, Status.NOT_ORIENTED}
    for name, absent in (("ageing", never), ("yeoh", never | thermal), ("elastic", {*never, *thermal, Status.TIME})):
        text = source(name, host, language)
        assert [status for status in absent if f"STATUS_{status.name}" in text or status.cause[:30] in text] == []
    code = "\n".join(statements(source("ageing", host, language)))
    assert all(f"if (status == STATUS_{status.name})" in code for status in (*thermal, Status.CONSTANTS))


def test_the_kernel_has_no_bare_threshold_and_no_flag_that_is_always_set(host, language):
    code = statements(source("yeoh", host, language))
    point = next(place for place, line in enumerate(code) if re.search(r"(subroutine|int) umatgen1_point", line))
    rest = "\n".join(code[point:])
    body = rest[rest.index("K_N1 = props") : rest.index("= energy_N3")]
    assert set(re.findall(r"\b\d+\.\d+(?![\d_]*/\d)", body)) <= {"0.5"}
    assert "N3_NEWEST" in body
    assert ("want_tangent" in body) == (host in ("abaqus-explicit", "calculix", "ls-dyna", "mgis", "c", "code-aster"))


@pytest.mark.parametrize("name", MATERIALS)
def test_there_is_no_bare_status_no_choice_among_one_material_and_no_old_word(name, host, language):
    code = "\n".join(statements(source(name, host, language)))
    assert re.findall(r"(?:status (?:=|==|<=|>)|return) [1-9]\d*\b(?<!return 1)|jstep.\d.(?!,)|\.false\.\)", code) == []
    assert host == "c" or "material_number =" not in code or host in ("ansys", "ls-dyna")  # which check a key
    assert re.findall(r"\b(which|wanted|across|ambient\d|steered|loss)\b[^'\"]*$", code, re.MULTILINE) == []
