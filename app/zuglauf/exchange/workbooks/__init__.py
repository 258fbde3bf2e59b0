"""Spreadsheet files as plain cells.

`xlsx`, `xls` and `ods` each give a file's sheets in one form, the `Sheet`. `workbook` is the way
in, and writes XLSX.
"""
