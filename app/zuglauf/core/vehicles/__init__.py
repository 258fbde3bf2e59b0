"""What a train can pull and what holds it back, on any line.

A locomotive's definition gives its effort by speed (`traction`, `steam`), and formulas give its
resistance and that of wagons. A `Makeup` is the engines and their load as one body. Load tables are
worked out from these (`loads`), or a locomotive is fitted to a printed one (`load_fit`).
"""
