"""Printed sheets: laid out once, in millimetres, for preview, printer and file alike.

A `Job` says what is to be printed, and `compose` turns it into pages. Each kind of sheet has a
folder, and `book` binds several. They share `particulars` about trains, the `wording` of figures,
and the page machinery in `paper`.
"""
