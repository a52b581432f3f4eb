"""What each effect costs in the UMAT, with stress and tangent at -O2, over the same Yeoh material without it."""

from dataclasses import dataclass, replace

from timing import STEP, best, report, umat_timer

from umatgen import Arrhenius, Expansion, Eyring, Material, Mullins, PowerLaw, Umat, load
from umatgen.hosts.common.caller import PLANE_STRESS, SOLID, Increment

YEOH = load("yeoh")
SOFTENED = {"mullins": Mullins(2.0, 5.0, 0.1)}


@dataclass(frozen=True)
class Case:
    material: Material
    target: float | None
    step: Increment = STEP
    shape: str = SOLID
    unloading: bool = False
    coupled: bool = False
    over: str = "yeoh"


def yeoh(permanent=None, transient=None, **keys):
    bulk, first, second = YEOH.networks
    return replace(YEOH, networks=[bulk, replace(first, **permanent or {}), replace(second, **transient or {})], **keys)


AGEING = yeoh(transient={"rate": Arrhenius(1e13, 8e4)})
DOSED = yeoh(transient={"rate": [0.1, "0.01*dose_rate"], "fields": ["dose_rate"]})
STEADY = "an Arrhenius rate, steady"
CASES = {
    "accuracy": Case(yeoh(accuracy=0.01), 1.1),
    "expansion": Case(yeoh(expansion=Expansion(2e-4, 296.0)), 1.15),
    "scale": Case(yeoh({"scale": "T/296"}, {"scale": "T/296"}), 1.15),
    "a steady field": Case(DOSED, 1.15, replace(STEP, fields0=(1.0,), fields1=(1.0,))),
    "a changing field": Case(DOSED, 1.15, replace(STEP, fields0=(1.0,), fields1=(2.0,))),
    "the same over a relaxation time": Case(DOSED, None, replace(STEP, dt=10.0, fields0=(1.0,), fields1=(2.0,))),
    "Mullins, the permanent network": Case(yeoh(SOFTENED), 1.3),
    "Mullins, the permanent network, unloading": Case(yeoh(SOFTENED), 1.3, unloading=True),
    "Mullins, both networks": Case(yeoh(SOFTENED, SOFTENED), 1.3),
    "Mullins, both networks, unloading": Case(yeoh(SOFTENED, SOFTENED), 1.3, unloading=True),
    "Eyring's rule": Case(yeoh(transient={"rate": Eyring(10.0, 5.0)}), 3),
    "a power law": Case(yeoh(transient={"rate": PowerLaw(10.0, 10.0, 3.0)}), 2.5),
    "a power law that falls steeply": Case(yeoh(transient={"rate": PowerLaw(10.0, 10.0, 3.0)}), 2.5, unloading=True),
    STEADY: Case(AGEING, None),
    "a ramp of 5 K": Case(AGEING, 1.8, replace(STEP, T1=305.0), over=STEADY),
    "the same in a coupled step": Case(AGEING, None, replace(STEP, T1=305.0), coupled=True, over=STEADY),
    "a ramp of 150 K": Case(AGEING, 6, replace(STEP, T0=200.0, T1=350.0), over=STEADY),
    "plane stress": Case(YEOH, 2.8, shape=PLANE_STRESS),
}

if __name__ == "__main__":
    contestants = {
        name: umat_timer(
            Umat.from_material(case.material), 128, (), case.step, case.shape, case.unloading, case.coupled
        )
        for name, case in {"yeoh": Case(YEOH, None), **CASES}.items()
    }
    times = best(contestants, 600)
    for name, case in CASES.items():
        ratio = times[name] / times[case.over]
        verdict = ("", None) if case.target is None else (f"<= {case.target}", ratio <= case.target)
        report(f"{name} / {case.over}", ratio, *verdict, f"{times[name]:.0f} ns")
