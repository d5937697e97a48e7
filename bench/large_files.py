"""Large instance files, and files past a limit."""

import io
import struct
import zipfile
from collections.abc import Callable
from functools import partial
from string import ascii_uppercase

RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def fjs(jobs: int, options: int = 40) -> bytes:
    operation = f" {options}" + "".join(f" {m} {1 + m % 9}" for m in range(1, options + 1))
    return (f"{jobs} {options} 1\n" + f"10{operation * 10}\n" * jobs).encode()


def wide(jobs: int, machines: int = 40, cell: str = ",7") -> bytes:
    head = "Job,Op" + "".join(f",M{m}" for m in range(1, machines + 1))
    rows = (f"\n{j},{o},3{cell * (machines - 1)}" for j in range(1, jobs + 1) for o in range(1, 11))
    return (head + "".join(rows)).encode()


def long(jobs: int) -> bytes:
    rows = (f"\n{j},{o},{m},7" for j in range(1, jobs + 1) for o in range(1, 11) for m in range(1, 33))
    return ("job,op,machine,time" + "".join(rows)).encode()


def json(jobs: int, options: int = 40) -> bytes:
    operation = "[" + ",".join(f"[{m},7]" for m in range(options)) + "]"
    return ("[" + ",".join(["[" + ",".join([operation] * 10) + "]"] * jobs) + "]").encode()


def archive(parts: dict[str, str]) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as packed:
        for name, text in parts.items():
            packed.writestr(name, text)
    return buffer.getvalue()


def workbook(sheet: str) -> bytes:
    def link(kind: str, target: str) -> str:
        attributes = f'Id="a" Type="{RELATIONS}/{kind}" Target="{target}"'
        return f"<Relationships><Relationship {attributes}/></Relationships>"

    sheets = '<sheets><sheet name="Shop" sheetId="1" r:id="a"/></sheets>'
    return archive(
        {
            "xl/worksheets/sheet1.xml": f"<worksheet>{sheet}</worksheet>",
            "_rels/.rels": link("officeDocument", "xl/workbook.xml"),
            "xl/_rels/workbook.xml.rels": link("worksheet", "worksheets/sheet1.xml"),
            "xl/workbook.xml": f'<workbook xmlns:r="{RELATIONS}">{sheets}</workbook>',
        }
    )


def xlsx(jobs: int, machines: int = 40, claim: str = "") -> bytes:
    def cell(text: str) -> str:
        return f"<c><v>{text}</v></c>" if text.isdigit() else f'<c t="inlineStr"><is><t>{text}</t></is></c>'

    lines = wide(jobs, machines).decode().splitlines()
    rows = "".join(f"<row>{''.join(map(cell, line.split(',')))}</row>" for line in lines)
    return workbook(f"{claim}<sheetData>{rows}</sheetData>")


def placed_xlsx(text: bytes) -> bytes:
    """With each row's and cell's place, as spreadsheets write them."""
    letters = [first + second for first in ["", *ascii_uppercase] for second in ascii_uppercase]

    def cell(place: str, value: str) -> str:
        if value.isdigit():
            return f'<c r="{place}"><v>{value}</v></c>'
        return f'<c r="{place}" t="inlineStr"><is><t>{value}</t></is></c>'

    def row(number: int, line: str) -> str:
        cells = (cell(f"{letters[column]}{number}", value) for column, value in enumerate(line.split(",")))
        return f'<row r="{number}">{"".join(cells)}</row>'

    rows = "".join(row(number, line) for number, line in enumerate(text.decode().splitlines(), 1))
    return workbook(f"<sheetData>{rows}</sheetData>")


def ods(text: bytes) -> bytes:
    def cell(value: str) -> str:
        number = f' office:value-type="float" office:value="{value}"' if value.isdigit() else ""
        return f"<table:table-cell{number}><text:p>{value}</text:p></table:table-cell>"

    rows = ("".join(map(cell, line.split(","))) for line in text.decode().splitlines())
    content = "".join(f"<table:table-row>{row}</table:table-row>" for row in rows)
    return archive({"content.xml": f"<table:table>{content}</table:table>"})


def routes(jobs: int, options: int = 40) -> bytes:
    operation = "\t" + ",".join(f"M{m}(7)" for m in range(1, options + 1))
    return "".join(f"J{j}{operation * 10}\n" for j in range(1, jobs + 1)).encode()


def named(jobs: int) -> bytes:
    steps = ["Saw", "Mill", "Turn", "Bore", "Tap", "Sand", "Wash", "Coat", "Dry", "Pack"]
    rows = (f"\n{j},{step},{m},7" for j in range(1, jobs + 1) for step in steps for m in range(1, 27))
    return ("job,op,machine,time" + "".join(rows)).encode()


def bomb(honest: bool) -> bytes:
    packed = bytearray(workbook(" " * (300 << 20)))
    if not honest:
        struct.pack_into("<I", packed, packed.rindex(b"xl/worksheets/sheet1.xml") - 22, 1000)
    return bytes(packed)


def repeated_ods() -> bytes:
    cell = '<table:table-cell table:number-columns-repeated="1000" office:value="1"/>'
    row = f'<table:table-row table:number-rows-repeated="1000000">{cell}</table:table-row>'
    return archive({"content.xml": f"<table:table>{row}</table:table>"})


LAYOUTS: dict[str, Callable[[int], bytes]] = {
    ".fjs": fjs,
    "Wide CSV": wide,
    "Long CSV": long,
    "JSON": json,
    "XLSX": xlsx,
}
READ: dict[str, Callable[[], bytes]] = {
    f"{name}, {10 * jobs:,} operations": partial(make, jobs)
    for name, make in LAYOUTS.items()
    for jobs in (500, 5000)
} | {
    "Wide CSV with 9 million zeros": lambda: wide(5000, 190, ",0"),
    "XLSX that claims a million rows": lambda: xlsx(1, claim='<dimension ref="A1:XFD1048576"/>'),
}
REFUSED: dict[str, Callable[[], bytes]] = {
    "A header that claims a billion jobs": lambda: b"1000000000 5\n1 1 1 3\n",
    "21 MB of text": lambda: b"1 " * (21 << 19),
    "20 MB of numbers on one line": lambda: b"1 " * (10 << 20),
    "20 MB of lines of one number": lambda: b"1\n" * (10 << 20),
    ".fjs past the limit of options": lambda: fjs(5000, 80),
    "Wide CSV past the limit of options": lambda: wide(5000, 190),
    "Wide CSV past the limit of operations": lambda: wide(120_000, 2),
    "Long CSV of named operations, past a limit in its last rows": lambda: named(5001),
    "Routes past the limit of options": lambda: routes(5000, 50),
    "JSON past the limit of options": lambda: json(5000, 58),
    "XLSX past the limit of operations": lambda: xlsx(100_000, 2),
    "XLSX past the limit of options": lambda: xlsx(5000, 120),
    "XLSX of 90 MB unpacked, past a limit in its last rows": lambda: placed_xlsx(wide(5001, 64)),
    "ODS past the limit of operations": lambda: ods(wide(20_000, 2)),
    "XLSX that unpacks to 300 MB": lambda: bomb(honest=True),
    "The same, stating 1 KB": lambda: bomb(honest=False),
    "ODS that repeats a cell a billion times": repeated_ods,
}
