"""The peak memory of `precast audit verify` as the record grows tenfold.

python benchmarks/audit.py [POSTGRESQL_URL]
"""

import json
from contextlib import closing

from commands import precast
from ten_years import finish_a_project, scratch_databases

from precast.plant.transaction import Plant

FEW, MANY = 2, 20


def main() -> None:
    peaks = []
    with scratch_databases(1) as (database,), closing(Plant(database)) as plant:
        for number in range(1, MANY + 1):
            finish_a_project(plant, f"Finished {number}")
            if number in (FEW, MANY):
                seconds, megabytes, output = precast("--db", database, "audit", "verify", "--json")
                found = json.loads(output)
                print(f"{found['events']:7} events: {found['status']}, {seconds:.1f} s of CPU, {megabytes:.0f} MB")
                peaks.append(megabytes)
    print(f"ten times the events take {peaks[1] / peaks[0]:.2f} times the memory")


if __name__ == "__main__":
    main()
