"""Tables, saved the way that programs save them."""

import csv
import io

import xlsxwriter
import xlwt
from django.core.files.uploadedfile import SimpleUploadedFile
from odf import opendocument, table, text
from python_calamine import CalamineWorkbook


def as_text(rows, delimiter=",", encoding="utf-8"):
    file = io.StringIO()
    csv.writer(file, delimiter=delimiter).writerows(rows)
    return file.getvalue().encode(encoding)


def as_xlsx(*sheets):
    file = io.BytesIO()
    with xlsxwriter.Workbook(file) as workbook:
        for rows in sheets:
            sheet = workbook.add_worksheet()
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    return file.getvalue()


def as_xls(rows):
    file, workbook = io.BytesIO(), xlwt.Workbook()
    sheet = workbook.add_sheet("List")
    for y, row in enumerate(rows):
        for x, cell in enumerate(row):
            sheet.write(y, x, cell)
    workbook.save(file)
    return file.getvalue()


def as_ods(rows):
    file, document = io.BytesIO(), opendocument.OpenDocumentSpreadsheet()
    sheet = table.Table(name="List")
    for row in rows:
        sheet.addElement(line := table.TableRow())
        for value in row:
            kind = (
                {"valuetype": "string"}
                if isinstance(value, str)
                else {"valuetype": "float", "value": value}
            )
            line.addElement(cell := table.TableCell(**kind))
            cell.addElement(text.P(text=str(value)))
    document.spreadsheet.addElement(sheet)
    document.write(file)
    return file.getvalue()


def upload(content, name="list.csv"):
    return SimpleUploadedFile(name, content.encode() if isinstance(content, str) else content)


def sheets_of(xlsx):
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(xlsx))
    return {name: workbook.get_sheet_by_name(name).to_python() for name in workbook.sheet_names}
