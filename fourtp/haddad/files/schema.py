"""The keys of resistor files, connector sets and fitted files."""

from typing import Annotated

from fourtp.core import AT_THE_VNA, FitRecord, Origin, Quantity
from fourtp.core.constants import AIR_PERMITTIVITY
from fourtp.io.dependencies import Dependency
from fourtp.io.toml import (
    Capacitance,
    Conductance,
    Conductivity,
    Date,
    Frequency,
    Inductance,
    InputTable,
    Length,
    Number,
    Resistance,
    Schema,
    Temperature,
    with_unit,
)


class WireTable(Schema):
    length: Length
    radius: Length
    conductivity: Conductivity | None = None


class TubeTable(Schema):
    inner_radius: Length
    outer_radius: Length
    conductivity: Conductivity


class DielectricTable(Schema):
    relative_permittivity: Number = Quantity(AIR_PERMITTIVITY)
    conductivity: Conductivity = Quantity(5e-15, 1e-15)


class ConnectorTable(Schema):
    Rc: Resistance
    Lc: Inductance
    Gc: Conductance
    Cc: Capacitance
    Rs: Resistance
    Ls: Inductance
    Rc_skin: Resistance | None = None
    Rs_skin: Resistance | None = None


class PortTable(Schema):
    line: Length | None = None
    dLc: Inductance | None = None
    dCc: Capacitance | None = None
    dRs: Resistance | None = None
    dLs: Inductance | None = None
    dRs_skin: Resistance | None = None


class EndTable(Schema):
    C1: ConnectorTable
    C2: ConnectorTable
    Cn: Capacitance = Quantity(0.0)
    M: Inductance | None = None


class OrdersTable(Schema):
    order1: Number | None = None
    order2: Number | None = None
    order3: Number | None = None
    order4: Number | None = None


class MisfitTable(Schema):
    config1: OrdersTable | None = None
    config2: OrdersTable | None = None
    config3: OrdersTable | None = None
    config4: OrdersTable | None = None


class FitTable(Schema):
    method: str
    band: tuple[Frequency, Frequency]
    program: str
    uncertainty: str
    checksum: str
    notes: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    plane: str = AT_THE_VNA
    inputs: tuple[InputTable, ...] = ()

    def record(self) -> FitRecord:
        inputs = tuple(Origin(**vars(item)) for item in self.inputs)
        return FitRecord(
            self.method, self.band, self.program, self.uncertainty, inputs, self.notes, self.warnings, self.plane
        )


class ConnectorFile(Schema):
    name: str | None = None
    identity: str | None = None
    saved_as: str | None = None
    simulated: bool = False
    C1: ConnectorTable | None = None
    C2: ConnectorTable | None = None
    Cn: Capacitance | None = None
    M: Inductance | None = None
    dCn: Capacitance | None = None
    dM: Inductance | None = None
    B: EndTable | None = None
    P1: PortTable | None = None
    P2: PortTable | None = None
    P3: PortTable | None = None
    P4: PortTable | None = None
    misfit: MisfitTable | None = None
    fit: FitTable | None = None
    depends_on: tuple[Dependency, ...] = ()

    def quantities(self) -> dict[str, Quantity]:
        """Every quantity, by names such as "wire.radius"."""
        return _quantities(self)


def _quantities(table: Schema) -> dict[str, Quantity]:
    found = {}
    for name, item in table:
        if isinstance(item, Quantity):
            found[name] = item
        elif isinstance(item, Schema) and not isinstance(item, DcTable):
            found |= {f"{name}.{key}": value for key, value in _quantities(item).items()}
    return found


class DcTable(Schema):
    date: Date | None = None
    temperature: Temperature | None = None
    alpha: Annotated[Quantity, with_unit("1/K")] | None = None
    beta: Annotated[Quantity, with_unit("1/K^2")] | None = None
    drift: Annotated[Quantity, with_unit("1/year")] | None = None
    certificate: str | None = None


class ResistorFile(ConnectorFile):
    serial_number: str | None = None
    dc_resistance: Resistance | None = None
    connectors: str | None = None
    wire: WireTable
    tube: TubeTable
    dielectric: DielectricTable | None = None
    dc_calibration: DcTable | None = None

    def quantities(self) -> dict[str, Quantity]:
        air = {f"dielectric.{key}": field.default for key, field in DielectricTable.model_fields.items()}
        return air | super().quantities()
