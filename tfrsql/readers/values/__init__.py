"""From text to numbers, dates, ages and orders."""
