"""Trucks to the site: the fleet, the plan of loads, and shipping."""
