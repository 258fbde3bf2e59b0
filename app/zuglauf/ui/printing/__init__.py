"""The Sheets dialog: choosing, previewing, printing and exporting.

The `options` edit the sheet settings, and the `preview` paints the pages that `zuglauf.sheets`
composes from them.
"""
