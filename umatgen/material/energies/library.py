"""The library. A model is an energy, its parameters and their bounds, and nothing else."""

from __future__ import annotations

import difflib
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from umatgen.errors import UmatgenError, unknown
from umatgen.formats.bounds import ANY, NOT_NEGATIVE, NOT_ZERO, POSITIVE, Bounds


@dataclass(frozen=True)
class Parameter:
    example: float
    unit: str = ""
    bounds: Bounds = ANY


@dataclass(frozen=True)
class LibraryModel:
    """The order of `parameters` is their order in the deck, and never changes.

    A series has `terms`, of which a network takes those that it gives values. Its `energy` and `parameters` are then
    a usual choice. So it is with the `families` of a model with fibres, whose energy for any others is `of_fibres`.
    """

    summary: str
    energy: str
    parameters: Mapping[str, Parameter]
    terms: Mapping[str, tuple[str, Parameter]] = field(default_factory=dict)
    families: tuple[int, ...] = ()
    of_fibres: Callable[..., str] | None = None

    def of_families(self, families: Any) -> LibraryModel:
        if families is None:
            return self
        if self.of_fibres is None:
            raise UmatgenError("this model has no fibres. Remove the key, or choose another model.")
        is_list = isinstance(families, list | tuple) and all(type(n) is int for n in families)
        if not (is_list and families and len(set(families)) == len(families)):
            raise UmatgenError("it is not a list of different fibres' numbers. Write families = [1, 2].")
        return replace(self, energy=self.of_fibres(*families), families=tuple(families))

    @property
    def known(self) -> Mapping[str, Parameter]:
        return {name: about for name, (_, about) in self.terms.items()} or self.parameters

    def choose(self, model: str, given: Collection[str]) -> tuple[str, list[str]]:
        """The energy of a network with these parameters, and their names in the deck's order."""
        further = [name for name in given if name not in self.known]
        if names := [name for name in self.terms if name in given]:
            return " + ".join(self.terms[name][0] for name in names), names + further
        if lacking := [name for name in self.parameters if name not in given]:
            for name in further:  # a near miss is more likely a mistake than a parameter of a rate
                if difflib.get_close_matches(str(name).lower(), [each.lower() for each in lacking]):
                    raise unknown(f"{model} parameter", name, self.known)
            raise UmatgenError(f"the model {model} lacks {', '.join(lacking)}. Give each a value under `parameters`.")
        return self.energy, [*self.parameters, *further]


def _series(
    summary: str, terms: Mapping[str, str], usual: Mapping[str, float], unit: str, bounds: Bounds = ANY
) -> LibraryModel:
    table = {
        name: (term, Parameter(usual.get(name, 0.0), unit, POSITIVE if name == "D1" else bounds))
        for name, term in terms.items()
    }
    return LibraryModel(
        summary, " + ".join(terms[name] for name in usual), {name: table[name][1] for name in usual}, table
    )


def _rivlin_term(i: int, j: int) -> str:
    factors = [f"({name} - 3)^{n}".removesuffix("^1") for name, n in (("I1bar", i), ("I2bar", j)) if n]
    return "*".join([f"C{i}{j}", *factors])


def _with_fibres(
    summary: str, energy: Callable[..., str], families: tuple[int, ...], parameters: Mapping[str, Parameter]
) -> LibraryModel:
    return LibraryModel(summary, energy(*families), parameters, families=families, of_fibres=energy)


def _each(term: str, matrix: str = "") -> Callable[..., str]:
    """The energy with this term in n for each family."""
    return lambda *families: " + ".join(filter(None, [matrix, *(term.format(n=n) for n in families)]))


def _holzapfel_ogden(*families: int) -> str:
    if len(families) != 2:
        raise UmatgenError("this model has two: the fibre and then the sheet. Write families = [1, 2].")
    f, s = families
    return (
        f"a/(2*b)*(exp(b*(I1bar - 3)) - 1) + af/(2*bf)*(exp(bf*max(I4bar({f}) - 1, 0)^2) - 1)"
        f" + as/(2*bs)*(exp(bs*max(I4bar({s}) - 1, 0)^2) - 1) + afs/(2*bfs)*(exp(bfs*I8bar({f}, {s})^2) - 1)"
    )


_ORDERS = range(1, 7)
# The energy of Van der Waals has roots of this sum, whose slopes are infinite at birth. So all but its linear part
# takes a sum that is rounded off there.
_MIXED = "((1 - beta)*I1bar + beta*I2bar - 3)"
_ROUNDED = f"sqrt({_MIXED}^2 + 1e-10)"
_LOCKING = f"sqrt({_ROUNDED}/(lambda_m^2 - 3))"
_BULK = {"K": Parameter(1000.0, "stress", POSITIVE)}


MODELS = {
    "bulk": LibraryModel(
        "Quadratic volumetric energy",
        "K/2*(J - 1)^2",
        _BULK,
    ),
    "neo-hookean": LibraryModel(
        "Compressible neo-Hookean, with Lame's constants",
        "mu/2*(I1 - 3 - 2*log(J)) + lam/2*log(J)^2",
        {"mu": Parameter(1.5, "stress", POSITIVE), "lam": Parameter(0.03, "stress")},
    ),
    "blatz-ko": LibraryModel(
        "Blatz-Ko foam; beta = 2 nu/(1 - 2 nu)",
        "f*mu/2*(I1 - 3 - 2*boxcox(J, -beta)) + (1 - f)*mu/2*(I2/I3 - 3 + 2*boxcox(J, beta))",
        {
            "f": Parameter(0.5, "", Bounds(0, 1)),
            "mu": Parameter(2.0, "stress", POSITIVE),
            "beta": Parameter(0.05, "", Bounds(-2 / 3, open_lower=True)),
        },
    ),
    "yeoh": LibraryModel(
        "Isochoric Yeoh; add a volumetric network",
        "C10*(I1bar - 3) + C20*(I1bar - 3)^2 + C30*(I1bar - 3)^3",
        {
            "C10": Parameter(0.5, "stress", NOT_NEGATIVE),
            "C20": Parameter(-0.01, "stress"),
            "C30": Parameter(0.002, "stress"),
        },
    ),
    "ogden-hill": LibraryModel(
        "One Ogden-Hill foam term in the paper's convention; alpha is half of Ogden's exponent",
        "mu/(2*alpha)*(trC(alpha) - 3) - mu*boxcox(J, -2*alpha*beta)",
        {
            "mu": Parameter(1.0, "stress"),
            "alpha": Parameter(2.0, "", NOT_ZERO),
            "beta": Parameter(0.0, "", Bounds(-1 / 3, open_lower=True)),
        },
    ),
    "neo-hookean-isochoric": LibraryModel(
        "Isochoric neo-Hookean, as Abaqus's NEO HOOKE; add a volumetric network",
        "C10*(I1bar - 3)",
        {"C10": Parameter(0.5, "stress", POSITIVE)},
    ),
    "mooney-rivlin": LibraryModel(
        "Isochoric Mooney-Rivlin; add a volumetric network",
        "C10*(I1bar - 3) + C01*(I2bar - 3)",
        {"C10": Parameter(0.4, "stress"), "C01": Parameter(0.1, "stress")},
    ),
    "polynomial": _series(
        "Isochoric polynomial: any of the terms Cij with i + j up to 6; add a volumetric network",
        {f"C{order - j}{j}": _rivlin_term(order - j, j) for order in _ORDERS for j in range(order + 1)},
        {"C10": 0.4, "C01": 0.1, "C20": 0.01, "C11": 0.002, "C02": 0.001},
        "stress",
    ),
    "reduced-polynomial": _series(
        "Isochoric polynomial in I1bar: any of the terms C10 to C60; add a volumetric network",
        {f"C{order}0": _rivlin_term(order, 0) for order in _ORDERS},
        {"C10": 0.5, "C20": 0.01},
        "stress",
    ),
    "ogden": LibraryModel(
        "One isochoric Ogden term as in Abaqus, where mu is its shear modulus; add a volumetric network",
        "2*mu/alpha^2*(trCbar(alpha/2) - 3)",
        {"mu": Parameter(1.0, "stress"), "alpha": Parameter(2.5, "", NOT_ZERO)},
    ),
    "hyperfoam": LibraryModel(
        "One term of Abaqus's elastomeric foam; mu is its shear modulus and nu its Poisson's ratio",
        "2*mu/alpha^2*(trC(alpha/2) - 3) - 2*mu/alpha*boxcox(J, -alpha*nu/(1 - 2*nu))",
        {
            "mu": Parameter(1.0, "stress"),
            "alpha": Parameter(4.0, "", NOT_ZERO),
            "nu": Parameter(0.1, "", Bounds(-1, 0.5, open_lower=True, open_upper=True)),
        },
    ),
    "arruda-boyce": LibraryModel(
        "Isochoric eight-chain model, in Abaqus's five terms; add a volumetric network",
        "mu*((I1bar - 3)/2 + (I1bar^2 - 9)/(20*lambda_m^2) + 11*(I1bar^3 - 27)/(1050*lambda_m^4)"
        " + 19*(I1bar^4 - 81)/(7000*lambda_m^6) + 519*(I1bar^5 - 243)/(673750*lambda_m^8))",
        {"mu": Parameter(1.0, "stress", POSITIVE), "lambda_m": Parameter(5.0, "", POSITIVE)},
    ),
    "gent": LibraryModel(
        "Isochoric Gent, which locks at I1bar - 3 = Jm; permanent, or transient with `approximate`",
        "-mu*Jm/2*log(1 - (I1bar - 3)/Jm)",
        {"mu": Parameter(1.0, "stress", POSITIVE), "Jm": Parameter(60.0, "", POSITIVE)},
    ),
    "hencky": LibraryModel(
        "Isochoric Hencky, quadratic in the logarithmic strain; permanent, or transient with `approximate`",
        "mu*hencky",
        {"mu": Parameter(1.0, "stress", POSITIVE)},
    ),
    "van-der-waals": LibraryModel(
        "Isochoric Van der Waals as in Abaqus, which locks at the stretch lambda_m; permanent only",
        f"mu*(({_MIXED} - {_ROUNDED})/2 - (lambda_m^2 - 3)*(log(1 - {_LOCKING}) + {_LOCKING})"
        f" - 2/3*a*({_ROUNDED}/2)^(3/2))",
        {
            "mu": Parameter(1.0, "stress", POSITIVE),
            "lambda_m": Parameter(7.0, "", Bounds(3**0.5, open_lower=True)),
            "a": Parameter(0.1),
            "beta": Parameter(0.0, "", Bounds(0, 1)),
        },
    ),
    "bulk-polynomial": _series(
        "Abaqus's volumetric series: any of the terms D1 to D6; the bulk modulus is 2/D1",
        {f"D{order}": f"(J - 1)^{2 * order}/D{order}" for order in _ORDERS},
        {"D1": 0.002, "D2": 0.01},
        "1/stress",
        NOT_ZERO,
    ),
    "bulk-arruda-boyce": LibraryModel(
        "The volumetric energy of Abaqus's ARRUDA-BOYCE; the bulk modulus is 2/D",
        "((J^2 - 1)/2 - log(J))/D",
        {"D": Parameter(0.002, "1/stress", POSITIVE)},
    ),
    "bulk-log": LibraryModel("Volumetric energy that is quadratic in ln J", "K/2*log(J)^2", _BULK),
    "bulk-simo-taylor": LibraryModel(
        "Convex volumetric energy, unbounded both ways", "K/4*(J^2 - 1 - 2*log(J))", _BULK
    ),
    "bulk-miehe": LibraryModel(
        "Volumetric energy whose Kirchhoff pressure is linear in J", "K*(J - 1 - log(J))", _BULK
    ),
    "holzapfel-gasser-ogden": _with_fibres(
        "Isochoric, as Abaqus's HOLZAPFEL: dispersed fibres that bear only tension; permanent; add bulk-arruda-boyce",
        _each(
            "k1/(2*k2)*(exp(k2*max(kappa*(I1bar - 3) + (1 - 3*kappa)*(I4bar({n}) - 1), 0)^2) - 1)",
            "C10*(I1bar - 3)",
        ),
        (1, 2),
        {
            "C10": Parameter(0.05, "stress", POSITIVE),
            "k1": Parameter(1.0, "stress", NOT_NEGATIVE),
            "k2": Parameter(2.0, "", POSITIVE),
            "kappa": Parameter(0.1, "", Bounds(0, 0.33334)),
        },
    ),
    "holzapfel-ogden": _with_fibres(
        "Isochoric heart muscle, with a fibre and a sheet direction; permanent only; add a volumetric network",
        _holzapfel_ogden,
        (1, 2),
        {
            name + part: Parameter(value, unit, bounds)
            for part, a, b in (("", 0.06, 2.0), ("f", 1.8, 3.0), ("s", 0.25, 2.0), ("fs", 0.2, 2.0))
            for name, value, unit, bounds in (("a", a, "stress", NOT_NEGATIVE), ("b", b, "", POSITIVE))
        },
    ),
    "cord": _with_fibres(
        "Cords whose force per original area is E times their strain, in compression too; add a matrix",
        _each("E/2*(sqrt(I4({n})) - 1)^2"),
        (1,),
        {"E": Parameter(100.0, "stress", NOT_NEGATIVE)},
    ),
    "cord-tension-only": _with_fibres(
        "The same cords, slack in compression; permanent only; add a matrix",
        _each("E/2*max(sqrt(I4({n})) - 1, 0)^2"),
        (1,),
        {"E": Parameter(100.0, "stress", NOT_NEGATIVE)},
    ),
}
