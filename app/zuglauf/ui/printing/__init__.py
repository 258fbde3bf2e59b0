"""The Sheets dialog: choosing, previewing, printing and exporting."""
