"""Finding slot loads: by the limits that stand whatever the engines do, and by the booked times."""
