"""Times as clocks show them, and a clock that ran before the test."""

from datetime import datetime, time, timedelta

import openpyxl
import pytest

from umatgen.errors import UmatgenError
from umatgen.labdata import Reading, read_table


@pytest.fixture
def read(tmp_path):
    def run(header, cells, **reading):
        rows = [f"{header};pk1 (MPa)", *(f"{cell};{number}" for number, cell in enumerate(cells.split("|")))]
        (tmp_path / "a.csv").write_text("\n".join(rows))
        return read_table(tmp_path / "a.csv", ["time", "stress"], Reading(**reading))

    return run


@pytest.mark.parametrize(
    ("header", "cells", "reading", "seconds"),
    [
        ("Time", "0:00:00|0:01:30|100:00:00", {}, [0, 90, 360000]),
        ("Time (hh:mm:ss)", "00:00:00,5|00:01:30,25|1 day, 1:00:00", {}, [0.5, 90.25, 90000]),
        ("Time [mm:ss]", "0:00|1:30.5|75:00", {}, [0, 90.5, 4500]),
        ("Time", "0:00|1:30", {"units": {"time": "h"}}, [0, 5400]),
        ("Time", "23:59:00|23:59:40|00:00:20", {"start_time": "23:58:30"}, [30, 70, 110]),
        ("Time", "11:59:00 AM|12:01:00 PM|1:00:00 PM", {"start_time": "first"}, [0, 120, 3660]),
        ("Timestamp", "2024-02-28 12:00:00|2024-03-01T12:00:01", {"start_time": "2024-02-28 11:00"}, [3600, 176401]),
        ("Time (min)", "16|17", {"start_time": 15}, [60, 120]),
        ("Time (min)", "16|17", {"start_time": "900 s"}, [60, 120]),
        ("Time (min)", "16|17", {"start_time": "0:15:00"}, [60, 120]),
    ],
)
def test_times(read, header, cells, reading, seconds):
    assert read(header, cells, **reading).values("time", "s") == pytest.approx(seconds)


def test_rows_before_the_start_are_left_out_and_counted(read):
    table = read("t (s)", "0|5|10|15", start_time=8)
    assert (table.values("time").tolist(), table.values("stress").tolist()) == ([2, 7], [2, 3])
    assert "2 earlier row(s) are left out" in table.describe()


@pytest.mark.parametrize(
    ("cells", "reading", "message"),
    [
        ("0:00|1:30", {}, "h:mm or mm:ss"),
        ("0:00:01|0:61:00|0:00:03", {}, "row 3.*not a time"),
        ("2024-02-28 12:00:00|2024-02-29 12:00:00", {}, "--start-time"),
        ("2024-02-28 12:00:00|2024-02-29 12:00:00", {"start_time": "12:00:00"}, "as the column's cells"),
        ("1|2", {"start_time": 5}, "no row is later"),
        ("1|2", {"start_time": "1 s"}, "--units time="),
    ],
)
def test_refusals(read, cells, reading, message):
    with pytest.raises(UmatgenError, match=message):
        read("Time", cells, **reading)


def test_a_workbook_s_times(tmp_path):
    book = openpyxl.Workbook()
    for row in [("Time", "pk1"), (time(0, 1, 30), 1), (timedelta(hours=30), 2), (datetime(1900, 1, 2, 6), 3)]:
        book.active.append(row)
    book.save(tmp_path / "a.xlsx")
    assert read_table(tmp_path / "a.xlsx", ["time"]).values("time", "h") == pytest.approx([0.025, 30, 54])


def test_the_first_row_starts_each_specimen_that_a_column_names(tmp_path):
    rows = [f"{name},{hour}:0{minute}:00,1" for name, hour in (("A", 9), ("B", 14)) for minute in range(3)]
    (tmp_path / "a.csv").write_text("\n".join(["specimen,time,pk1", *rows]))
    table = read_table(tmp_path / "a.csv", ["time"], Reading(start_time="first"))
    assert table.values("time", "min").tolist() == [0, 1, 2, 0, 1, 2]
