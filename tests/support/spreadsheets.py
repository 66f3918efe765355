"""Workbooks in each format, written by other libraries than the one that reads them."""

from io import BytesIO


def xlsx(sheets, merged=(), hidden=()):
    from openpyxl import Workbook

    book = Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
        for top, bottom, column in merged:
            sheet.merge_cells(start_row=top, end_row=bottom, start_column=column, end_column=column)
        if name in hidden:
            sheet.sheet_state = "hidden"
    return saved(book)


def xls(sheets, merged=()):
    import xlwt

    book = xlwt.Workbook()
    for name, rows in sheets.items():
        sheet = book.add_sheet(name, cell_overwrite_ok=True)
        for top, bottom, column in merged:
            sheet.merge(top - 1, bottom - 1, column - 1, column - 1)
        for number, row in enumerate(rows):
            for position, cell in enumerate(row):
                sheet.write(number, position, cell)
    return saved(book)


def ods(sheets, merged=()):
    from odf.opendocument import OpenDocumentSpreadsheet
    from odf.table import CoveredTableCell, Table, TableCell, TableRow
    from odf.text import P

    def made(number, position, cell):
        if any(top < number <= bottom and column == position for top, bottom, column in merged):
            return CoveredTableCell()
        rows = next((end - top + 1 for top, end, at in merged if (top, at) == (number, position)), None)
        spans = {"numberrowsspanned": rows} if rows else {}
        if isinstance(cell, int | float):
            return TableCell(valuetype="float", value=cell, **spans)
        text = TableCell(valuetype="string", **spans)
        text.addElement(P(text=cell or ""))
        return text

    book = OpenDocumentSpreadsheet()
    for name, rows in sheets.items():
        book.spreadsheet.addElement(table := Table(name=name))
        for number, row in enumerate(rows, 1):
            table.addElement(line := TableRow())
            for position, cell in enumerate(row, 1):
                line.addElement(made(number, position, cell))
    return saved(book)


def saved(book):
    book.save(output := BytesIO())
    return output.getvalue()
