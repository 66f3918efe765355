"""Commands that need no database, beside importing pandas and SQLAlchemy.

python benchmarks/start_up.py
"""

from statistics import median

from commands import YARDSTICK, precast, yardstick

AIM = 0.5
COMMANDS = (
    "--help",
    "calc tolerance group=linear measure=length length_m=12",
    "calc handling kind=beam phase=transport length_m=12 weight_kn=60 overhang_m=2",
    "calc bearing-pad a_mm=150 b_mm=250 layer_mm=10 shore=60 ng_kn=120 nq_kn=60",
    "calc flexure b_cm=20 h_cm=50 d_cm=45 fck_mpa=30 md_knm=120",
)

if __name__ == "__main__":
    base = yardstick()
    print(f"{YARDSTICK}: {base:.2f} s (aim: under {AIM} of that)")
    for command in COMMANDS:
        seconds = median(precast(*command.split()).seconds for _ in range(5))
        print(f"{seconds:.2f} s, ratio {seconds / base:.2f}: {' '.join(command.split()[:2])}")
