"""Each constant is one such unit in SI: multiply to come in, divide to go out."""

G = 9.80665
KM = 1000.0
MM = 0.001
KMH = 1 / 3.6
FOOT = 0.3048
INCH = 0.0254
YARD = 0.9144
CHAIN = 66 * FOOT
MILE = 80 * CHAIN
MPH = MILE / 3600
TONNE = 1000.0
POUND = 0.45359237
LONG_TON = 2240 * POUND
KN = 1000.0
KW = 1000.0
KWH = 3.6e6
PS = 75 * G
HP = 550 * FOOT * POUND * G
AT = G * 1e4
PSI = POUND * G / INCH**2
GALLON = 0.00454609
PERCENT = 0.01
MINUTE = 60
HOUR = 3600
DAY = 86_400
