#!/usr/bin/env python3
"""Estimates how long a route takes, by Naismith's rule."""

import json
import math
import sys
from itertools import pairwise

EARTH_RADIUS_KM = 6371
KM_AN_HOUR = 5
CLIMB_AN_HOUR = 600  # metres


def distance(start, end):
    """Returns the kilometres between two points that are close together."""
    north = math.radians(end["lat"] - start["lat"])
    east = math.radians(end["lon"] - start["lon"]) * math.cos(math.radians(start["lat"]))
    return EARTH_RADIUS_KM * math.hypot(north, east)


def main(path):
    with open(path, encoding="utf-8") as file:
        route = json.load(file)

    legs = list(pairwise(route["points"]))
    km = sum(distance(start, end) for start, end in legs)
    climb = sum(max(end["height"] - start["height"], 0) for start, end in legs)
    hours = km / KM_AN_HOUR + climb / CLIMB_AN_HOUR
    print(f"{route['name']}: {km:.1f} km, {climb} m up, about {hours:.1f} hours")


if __name__ == "__main__":
    main(sys.argv[1])
