"""Calibrating a channel with a resistor across one gauge."""

from typing import Annotated

from demahc.core.declare import (
    NOT_ZERO,
    POSITIVE,
    Case,
    Expr,
    Group,
    Input,
    Variable,
    check,
    formula,
    optional,
    rule,
)
from demahc.elements.gauge import sketches
from demahc.elements.gauge.shared import BridgeFactor, GaugeFactor, GaugeResistance

ShuntResistance = Annotated[Expr, Variable("shunt_resistance", "R_s", "Shunt resistance", "ohm", valid=POSITIVE)]
TargetStrain = Annotated[
    Expr,
    Variable("target_strain", "ε_t", "Strain that you want to simulate", "microstrain", valid=POSITIVE, default=1000),
]
IndicatedStrain = Annotated[
    Expr,
    Variable(
        "indicated_strain",
        "ε_i",
        "Indicated strain",
        "microstrain",
        valid=NOT_ZERO,
        hint="The change in the reading when the shunt is connected. Its sign is ignored.",
    ),
]
Tolerance = Annotated[Expr, Variable("tolerance", "δ_max", "Acceptable error", "%", valid=POSITIVE, default=2)]

SimulatedStrain = Annotated[Expr, Variable("simulated_strain", "ε_s", "Simulated strain", "microstrain")]
ShuntRatio = Annotated[Expr, Variable("shunt_ratio", "V_s", "Bridge output, without leads", "mV/V")]
RequiredShunt = Annotated[Expr, Variable("required_shunt", "R_t", "Shunt for the wanted strain", "ohm")]
CalibrationFactor = Annotated[Expr, Variable("calibration_factor", "k_c", "Calibration factor")]
AdjustedGaugeFactor = Annotated[Expr, Variable("adjusted_gauge_factor", "GF'", "Adjusted gauge factor")]
CalibrationError = Annotated[Expr, Variable("calibration_error", "δ", "Error of the channel", "%")]


@formula
def simulated_strain(Rs: ShuntResistance, Rg: GaugeResistance, GF: GaugeFactor, N: BridgeFactor) -> SimulatedStrain:
    return Rg / (GF * N * (Rg + Rs))


@formula
def shunt_ratio(Rs: ShuntResistance, Rg: GaugeResistance) -> ShuntRatio:
    return Rg / (4 * Rs + 2 * Rg)


@formula
def required_shunt(et: TargetStrain, Rg: GaugeResistance, GF: GaugeFactor, N: BridgeFactor) -> RequiredShunt:
    return Rg / (GF * N * et) - Rg


@formula
def calibration_factor(es: SimulatedStrain, ei: IndicatedStrain) -> CalibrationFactor:
    return es / abs(ei)


@formula
def adjusted_gauge_factor(GF: GaugeFactor, kc: CalibrationFactor) -> AdjustedGaugeFactor:
    return GF / kc


@formula
def calibration_error(kc: CalibrationFactor) -> CalibrationError:
    return 1 / kc - 1


@rule(TargetStrain)
def a_shunt_can_simulate_it(et: TargetStrain, GF: GaugeFactor, N: BridgeFactor) -> Expr:
    """No resistor can simulate it: it must be less than 1/(GF·N)."""
    return et < 1 / (GF * N)


@check("The channel reads true", essential=False)
def calibration_ok(error: CalibrationError, tolerance: Tolerance) -> Expr:
    """Go over the gauge factor, the configuration and the leads. If they are right, apply the calibration factor."""
    return abs(error) <= tolerance


SHUNT = Case(
    "gauge.shunt",
    "Shunt calibration",
    summary="The strain that a resistor across one gauge simulates, and the correction that the channel needs.",
    inputs=[
        Group(
            "Bridge",
            [
                ShuntResistance,
                Input(GaugeFactor, hint="The value that is set in the instrument."),
                GaugeResistance,
                Input(BridgeFactor, default=1, hint="1 for a quarter bridge; gauge.bridge gives the others."),
            ],
        ),
        Group("Calibration", [TargetStrain, optional(IndicatedStrain), Tolerance]),
    ],
    steps=[
        Group("Shunt resistor", [simulated_strain, shunt_ratio, required_shunt]),
        Group("Calibration", [calibration_factor, adjusted_gauge_factor, calibration_error]),
    ],
    rules=[a_shunt_can_simulate_it],
    checks=[calibration_ok],
    highlights=[SimulatedStrain, CalibrationFactor, CalibrationError],
    example={"shunt_resistance": 59_880, "gauge_factor": 2, "indicated_strain": -990},
    sketch=sketches.shunt,
    sources=[
        "Micro-Measurements Tech Note TN-514. Confirmed against tables in Yokogawa and Measurement Computing manuals."
    ],
    limits=[
        "Either multiply later readings by the calibration factor or set the adjusted gauge factor in the "
        "instrument. Never do both.",
        "Connect the shunt at the gauge itself. The calibration factor then includes the loss in the leads, "
        "so give gauge.bridge a lead resistance of 0.",
        "The simulated strain and the output are magnitudes: a shunt on the active gauge reads as "
        "compression. With a bridge factor above 1, simulate less than about 2000 µε. A shunt tests the "
        "electronics, not the bond.",
    ],
    keywords="strain gauge, strain gage, calibration resistor, parallel resistor",
)
