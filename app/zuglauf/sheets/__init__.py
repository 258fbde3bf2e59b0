"""Printed sheets: laid out once, in millimetres, for preview, printer and file alike."""
