"""What can be hauled: load tables, slot loads and brakes.

A load table is a locomotive's, by speed and gradient. A slot load is the most that a train can take
and still keep its times.
"""
